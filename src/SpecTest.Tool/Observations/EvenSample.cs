namespace SpecTest.Tool.Observations;

/// <summary>A few items of a long sequence, in order: the first, the last, and evenly spaced ones between.</summary>
internal sealed class EvenSample<T>(int capacity)
{
    private List<T> _kept = [];
    private long _stride = 1;
    private T? _last;

    public long Seen { get; private set; }

    public IReadOnlyList<T> Items => Seen == 0 || (Seen - 1) % _stride == 0 ? _kept : [.. _kept, _last!];

    public void Add(T item)
    {
        _last = item;
        if (Seen++ % _stride == 0)
        {
            _kept.Add(item);
        }

        if (_kept.Count > capacity)
        {
            _kept = [.. _kept.Where((_, index) => index % 2 == 0)];
            _stride *= 2;
        }
    }
}
