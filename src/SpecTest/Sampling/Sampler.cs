using System.Reflection;
using System.Runtime.CompilerServices;
using SpecTest.Choices;

namespace SpecTest.Sampling;

/// <summary>How large an example has become.</summary>
internal readonly record struct Growth(int Size, int Branches);

/// <summary>The last few values of one kind, as a ring.</summary>
[InlineArray(Sampler.Memory)]
internal struct Recent<T>
{
    private T _first;
}

/// <summary>The random state of one example, and what the distributions remember of the values drawn so far.</summary>
internal sealed class Sampler
{
    /// <summary>How many values of each kind are remembered; a power of two.</summary>
    public const int Memory = 8;

    /// <summary>Seeds that differ only in these bits give the same <see cref="Swarm"/>.</summary>
    public const ulong SameSwarmBits = 63;

    public Recent<long> Integers;
    public Recent<double> Floats;
    public Recent<string> Texts;

    public Prng Random;

    /// <summary>Set it through <see cref="Use"/>.</summary>
    public Swarm Swarm;
    public int IntegerCount;
    public int FloatCount;
    public int TextCount;
    public int DecimalCount;
    public int InstantCount;
    public decimal LastDecimal;
    public long LastInstant;

    /// <summary>Null until the example has a time zone, or a time that waits for one.</summary>
    public ZoneAim? ZoneAim;

    /// <summary>Collection elements, characters and deep recursive steps so far.</summary>
    public int Size;

    /// <summary>How many collections are open.</summary>
    public int Nesting;

    /// <summary>How many calls in objects' histories are having their arguments drawn.</summary>
    public int OpenHistories;

    /// <summary>How many recursive strategies are open.</summary>
    public int Depth;

    /// <summary>The steps that the current recursive value has taken.</summary>
    public int Branches;

    /// <summary>How many of the user's functions are open, each of which could be calling itself.</summary>
    public int Calls;

    /// <summary>How often a <see cref="Repeater"/> has gone back in this example.</summary>
    public int Rewinds;

    /// <summary>Changes whenever a refused value has changed the swarm.</summary>
    public int Retries;

    public Literals Literals = Literals.None;

    // The seed that the swarm was made from, or zero, which is no such seed.
    private ulong _swarmSeed;
    private char[] _buffer = [];

    /// <summary>The latest value of each member that another must equal. It is written before it is read.</summary>
    public Dictionary<PropertyInfo, object?> ComparedValues => field ??= [];

    public Growth Growth => new(Size, Branches);

    /// <summary>Whether a recursive value should now take the shortest way out.</summary>
    public bool MustEndRecursion =>
        (Depth > 0 && (Branches >= Swarm.BranchBudget || Depth > 24 || (Depth > 2 && Size > 2000))) || Calls > 40 || (Calls > 8 && Size > 2000);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Start(ulong seed)
    {
        Random = new Prng(seed);
        if ((seed | SameSwarmBits) != _swarmSeed)
        {
            Swarm = new Swarm(~(_swarmSeed = seed | SameSwarmBits));
        }

        ForgetValues();
        Size = Nesting = Depth = Branches = Calls = Rewinds = 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void ForgetValues()
    {
        IntegerCount = FloatCount = TextCount = DecimalCount = InstantCount = 0;
        ZoneAim = null;
    }

    /// <summary>The features that led to a refused value could do so for ever, so the next try has new ones.</summary>
    public void TryAgain(Growth before)
    {
        Size = before.Size;
        Branches = before.Branches;
        Retries++;
        Use(new Swarm(Random.Next()));
    }

    /// <summary>Changes the features for the rest of this example.</summary>
    public void Use(in Swarm swarm)
    {
        Swarm = swarm;
        _swarmSeed = 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Remember(long value) => Integers[IntegerCount++ & (Memory - 1)] = value;

    /// <summary>The slot of a remembered value, given how many were drawn.</summary>
    public int Recall(int drawn) => Random.Below(Math.Min(drawn, Memory));

    /// <summary>Scratch space for building a string.</summary>
    public char[] Buffer(int length) => _buffer.Length >= length ? _buffer : _buffer = new char[Math.Max(length, 256)];
}
