using System.Runtime.CompilerServices;
using SpecTest.Choices;

namespace SpecTest.Sampling;

internal enum NumberStyle
{
    /// <summary>Every order of magnitude is as likely as any other.</summary>
    AnyMagnitude,
    Uniform,

    /// <summary>Near the origin, where values collide and serve as indices.</summary>
    Small,

    /// <summary>Each value a short step from the one before, all in one direction: sorted lists, runs, clusters.</summary>
    Trend,
}

/// <summary>Each kind of value reads its own stretch of <see cref="Swarm"/>'s pattern of special positions.</summary>
internal enum ValueKind
{
    Integer = 0,
    Float = 12,
    Decimal = 24,
    Text = 36,
    Instant = 48,
}

/// <summary>
/// The mix of features that an example leans towards (Groce et al., "Swarm Testing", 2012). Faults that need many
/// things alike, or one thing absent, are out of reach when every example has the same blend.
/// </summary>
internal readonly struct Swarm
{
    public readonly NumberStyle Numbers;

    /// <summary>The width of a small number, or of a trend's step: 1 to 8 bits.</summary>
    public readonly int SmallBits;

    /// <summary>Whether the parts of a tuple, where they have one strategy, are equal.</summary>
    public readonly bool RepeatsParts;

    // Each feature reads its own bits of this.
    private readonly ulong _bits;
    private readonly ulong _specialAmongFirst;
    private readonly ulong _specialAmongLater;

    public Swarm(ulong seed)
    {
        var random = new Prng(seed);
        _bits = random.Next();

        // In sixteenths: six of any magnitude, four uniform, four small and two with a trend.
        Numbers = (NumberStyle)((0b11_11_10_10_10_10_01_01_01_01_00_00_00_00_00_00u >> (2 * ((int)_bits & 15))) & 3);
        SmallBits = 1 + (int)((_bits >> 4) & 7);
        RepeatsParts = ((_bits >> 19) & 31) == 0;
        var (a, b, c, d) = (random.Next(), random.Next(), random.Next(), random.Next());
        _specialAmongFirst = SpecialChance switch { 16 => a & b & c & d, 96 => a & (b | c), 128 => a, _ => a | b };
        _specialAmongLater = ulong.RotateLeft(_specialAmongFirst, 7) & b & c & d;
    }

    /// <summary>Whether a repeated collection of integers comes back in another order.</summary>
    public bool ReordersRepeats => SmallBits > 5;

    public bool Descends => ((_bits >> 7) & 3) == 0;

    /// <summary>The chance in 256 that one of the first values is a boundary, a literal or an echo of an earlier one.</summary>
    public int SpecialChance => (int)((0xC0_80_60_10u >> (8 * (int)((_bits >> 9) & 3))) & 0xFF);

    /// <summary>How far past its minimum a collection may grow.</summary>
    public int LengthCap => ((_bits >> 11) & 15) switch
    {
        < 3 => 3,
        < 10 => 10,
        < 14 => 32,
        _ => 160,
    };

    /// <summary>Whether collections are made of a few values, repeated.</summary>
    public bool RepeatsElements => ((_bits >> 15) & 15) == 0;

    /// <summary>Whether some options of each choice are switched off.</summary>
    public bool DropsOptions => ((_bits >> 24) & 3) == 0;

    /// <summary>The steps that a recursive value may take before it has to end: 4 to 64.</summary>
    public int BranchBudget => 4 << (int)((((_bits >> 26) & 15) * 5) >> 4);

    /// <summary>The kind of text, from 0 to 15.</summary>
    public int Text => (int)((_bits >> 30) & 15);

    public bool Drops(int option, int count) => ((_bits >> (34 + ((option + (7 * count)) % 30))) & 1) == 0;

    /// <summary>Whether the next value is special. After the first eight an eighth as many are, or the ordinary ones would drown.</summary>
    /// <param name="kind">The kind of value.</param>
    /// <param name="drawn">How many of that kind the example has already.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsSpecial(ValueKind kind, int drawn) => (((drawn < 8 ? _specialAmongFirst : _specialAmongLater) >> ((int)kind + drawn)) & 1) != 0;
}
