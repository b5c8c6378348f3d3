using System.Runtime.CompilerServices;
using SpecTest.Choices;

namespace SpecTest.Sampling;

/// <summary>How large an example has become.</summary>
internal readonly record struct Growth(int Size, int Branches);

/// <summary>The random state of one example, and what the distributions remember of the values drawn so far.</summary>
internal sealed class Sampler
{
    /// <summary>How many values of each kind are remembered; a power of two.</summary>
    public const int Memory = 8;

    public readonly long[] Integers = new long[Memory];
    public readonly double[] Floats = new double[Memory];
    public readonly string[] Texts = new string[Memory];

    public Prng Random;
    public Swarm Swarm;
    public int IntegerCount;
    public int FloatCount;
    public int TextCount;
    public int DecimalCount;
    public int InstantCount;
    public decimal LastDecimal;
    public long LastInstant;

    /// <summary>Collection elements, characters and deep recursive steps so far.</summary>
    public int Size;

    /// <summary>How many collections are open.</summary>
    public int Nesting;

    /// <summary>How many recursive strategies are open.</summary>
    public int Depth;

    /// <summary>The steps that the current recursive value has taken.</summary>
    public int Branches;

    /// <summary>How many of the user's functions are open, each of which could be calling itself.</summary>
    public int Calls;

    public Literals Literals = Literals.None;

    private char[] _buffer = [];

    public Growth Growth => new(Size, Branches);

    /// <summary>Whether a recursive value should now take the shortest way out.</summary>
    public bool MustEndRecursion =>
        (Depth > 0 && (Branches >= Swarm.BranchBudget || Depth > 24 || (Depth > 2 && Size > 2000))) || Calls > 40 || (Calls > 8 && Size > 2000);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Start(ulong seed)
    {
        Random = new Prng(seed);
        Swarm = new Swarm(Random.Next());
        IntegerCount = FloatCount = TextCount = DecimalCount = InstantCount = 0;
        Size = Nesting = Depth = Branches = Calls = 0;
    }

    /// <summary>The features that led to a refused value could do so for ever, so the next try has new ones.</summary>
    public void TryAgain(Growth before)
    {
        Size = before.Size;
        Branches = before.Branches;
        Swarm = new Swarm(Random.Next());
    }

    /// <summary>Whether the next value is special. Long inputs have fewer, or the ordinary ones would drown.</summary>
    /// <param name="dice">A random number from 0 to 255.</param>
    /// <param name="drawn">How many values of this kind the example has already.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsSpecial(int dice, int drawn) => dice < Swarm.SpecialChance >> (drawn < 6 ? 0 : 3);

    /// <summary>The slot of a remembered value, given how many were drawn.</summary>
    public int Recall(int drawn) => Random.Below(Math.Min(drawn, Memory));

    /// <summary>Scratch space for building a string.</summary>
    public char[] Buffer(int length) => _buffer.Length >= length ? _buffer : _buffer = new char[Math.Max(length, 256)];
}
