namespace SpecTest.Running;

/// <summary>How often each value of one argument or draw came up, until it is plain that they vary.</summary>
internal sealed class ValueTally
{
    /// <summary>How many valid examples are compared.</summary>
    public const int MostCompared = 100;

    /// <summary>How many of them may differ from the commonest value, if they are to be nearly all the same.</summary>
    public const int MostOthers = MostCompared * (100 - SamePercent) / 100;

    /// <summary>With fewer, one value may well prevail by chance.</summary>
    private const int FewestCompared = 30;

    private const int SamePercent = 80;

    // Room for the commonest value, the others, and the one that is too many.
    private readonly ulong[] _digests = new ulong[MostOthers + 2];
    private readonly int[] _counts = new int[MostOthers + 2];
    private int _distinct;

    public int Compared { get; private set; }

    /// <summary>How often the commonest value came up.</summary>
    public int Same { get; private set; }

    /// <summary>The seed of an example that had the commonest value.</summary>
    public ulong SeedOfCommonest { get; private set; }

    /// <summary>Whether no further example can make the values nearly all the same.</summary>
    public bool Varies => Compared - Same > MostOthers;

    public bool IsNearlyAllTheSame => Compared >= FewestCompared && 100 * Same >= SamePercent * Compared;

    public void Add(ulong digest, ulong seed)
    {
        if (Varies)
        {
            return;
        }

        var slot = 0;
        while (slot < _distinct && (_digests[slot] != digest || digest == ValueDigest.Unknown))
        {
            slot++;
        }

        _distinct = Math.Max(_distinct, slot + 1);
        _digests[slot] = digest;
        _counts[slot]++;
        Compared++;
        if (_counts[slot] > Same)
        {
            Same = _counts[slot];
            SeedOfCommonest = seed;
        }
    }
}
