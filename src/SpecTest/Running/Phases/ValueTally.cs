namespace SpecTest.Running;

/// <summary>How often each value of one argument or draw came up, until it is plain that they vary.</summary>
internal sealed class ValueTally
{
    /// <summary>How many valid examples are compared.</summary>
    public const int MostCompared = 100;

    /// <summary>How many of them may differ from the commonest value, if they are to be nearly all the same.</summary>
    public const int MostOthers = MostCompared * (100 - SamePercent) / 100;

    /// <summary>With fewer, one value may well prevail by chance.</summary>
    private const int FewestCompared = 20;

    private const int SamePercent = 80;

    /// <summary>A short run must show more.</summary>
    private const int ShortRun = 30;
    private const int SamePercentInShortRun = 90;

    // Room for the commonest value, the others, and the one that is too many.
    private readonly ulong[] _digests = new ulong[MostOthers + 2];
    private readonly int[] _counts = new int[MostOthers + 2];
    private int _distinct;
    private int _commonest;

    public int Compared { get; private set; }

    /// <summary>How often null or the commonest other value came up. Null is no more telling than that value.</summary>
    public int Same => _commonest + Nulls;

    public int Nulls { get; private set; }

    /// <summary>The seed of an example that had the commonest value.</summary>
    public ulong SeedOfCommonest { get; private set; }

    /// <summary>Whether no further example can make the values nearly all the same.</summary>
    public bool Varies => Compared - Same > MostOthers;

    public bool IsNearlyAllTheSame => Compared >= FewestCompared
        && 100 * Same >= (Compared < ShortRun ? SamePercentInShortRun : SamePercent) * Compared;

    public void Add(ulong digest, ulong seed)
    {
        if (Varies)
        {
            return;
        }

        Compared++;
        if (digest == ValueDigest.OfNull)
        {
            Nulls++;
            SeedOfCommonest = _commonest == 0 ? seed : SeedOfCommonest;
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
        if (_counts[slot] > _commonest)
        {
            _commonest = _counts[slot];
            SeedOfCommonest = seed;
        }
    }
}
