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

/// <summary>
/// The mix of features that one example leans towards (Groce et al., "Swarm Testing", 2012). Faults that need many
/// things alike, or one thing absent, are out of reach when every example has the same blend. Each feature reads its
/// own bits of one random word, so choosing the mix costs nothing.
/// </summary>
internal readonly struct Swarm(ulong bits)
{
    public NumberStyle Numbers => (bits & 15) switch
    {
        < 6 => NumberStyle.AnyMagnitude,
        < 10 => NumberStyle.Uniform,
        < 14 => NumberStyle.Small,
        _ => NumberStyle.Trend,
    };

    /// <summary>The width of a small number, or of a trend's step: 1 to 8 bits.</summary>
    public int SmallBits => 1 + (int)((bits >> 4) & 7);

    public bool Descends => ((bits >> 7) & 3) == 0;

    /// <summary>The chance in 256 that a value is a boundary, a literal or an echo of an earlier one.</summary>
    public int SpecialChance => (int)((0xC0_80_60_10u >> (8 * (int)((bits >> 9) & 3))) & 0xFF);

    /// <summary>How far past its minimum a collection may grow.</summary>
    public int LengthCap => ((bits >> 11) & 15) switch
    {
        < 3 => 3,
        < 10 => 10,
        < 14 => 32,
        _ => 160,
    };

    /// <summary>Whether collections are made of a few values, repeated.</summary>
    public bool RepeatsElements => ((bits >> 15) & 15) == 0;

    /// <summary>Whether the parts of a tuple, where they have one strategy, are equal.</summary>
    public bool RepeatsParts => ((bits >> 19) & 31) == 0;

    /// <summary>Whether some options of each choice are switched off.</summary>
    public bool DropsOptions => ((bits >> 24) & 3) == 0;

    /// <summary>The steps that a recursive value may take before it has to end: 4 to 64.</summary>
    public int BranchBudget => 4 << (int)((((bits >> 26) & 15) * 5) >> 4);

    /// <summary>The kind of text, from 0 to 15.</summary>
    public int Text => (int)((bits >> 30) & 15);

    public bool Drops(int option, int count) => ((bits >> (34 + ((option + (7 * count)) % 30))) & 1) == 0;
}
