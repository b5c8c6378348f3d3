namespace SpecTest.Tool.Observations;

/// <summary>Counts different values in bounded memory: exactly at first, then from an ever smaller share of their hashes.</summary>
internal sealed class DistinctCounter
{
    private const int Capacity = 10_000;

    private readonly HashSet<ulong> _hashes = [];
    private int _halvings;

    public long Count => (long)_hashes.Count << _halvings;

    public bool IsEstimate => _halvings > 0;

    /// <summary>FNV-1a, mixed so that its high bits are even. Unlike a string's own hash, it is the same in every process.</summary>
    public static ulong Hash(string text)
    {
        var hash = 14695981039346656037;
        foreach (var character in text)
        {
            hash = (hash ^ character) * 1099511628211;
        }

        hash = (hash ^ (hash >> 32)) * 0x9E3779B97F4A7C15;
        return (hash ^ (hash >> 29)) * 0x9E3779B97F4A7C15;
    }

    public void Add(ulong hash)
    {
        if (IsKept(hash) && _hashes.Add(hash) && _hashes.Count > Capacity)
        {
            _halvings++;
            _hashes.RemoveWhere(kept => !IsKept(kept));
        }
    }

    private bool IsKept(ulong hash) => hash <= ulong.MaxValue >> _halvings;
}
