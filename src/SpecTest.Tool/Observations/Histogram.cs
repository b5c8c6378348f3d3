using System.Globalization;

namespace SpecTest.Tool.Observations;

/// <summary>Exact counts of numbers: by value while they are few, then in bins whose width doubles as the range grows.</summary>
internal sealed class Histogram
{
    private const int MostBins = 16;

    private readonly long[] _byBits = new long[MostBins + 1];
    private Dictionary<double, long> _counts = [];
    private (double Least, double Most) _range = (double.MaxValue, double.MinValue);
    private bool _areWhole = true;

    /// <summary>Zero while each value is counted apart.</summary>
    private double _width;

    /// <summary>From the least value up, with the empty bins between.</summary>
    public IReadOnlyList<Bar> Bars =>
        _width == 0 ? [.. _counts.OrderBy(bin => bin.Key).Select(bin => new Bar(bin.Key.ToString(CultureInfo.InvariantCulture), bin.Value))]
        : IsLongTailed ? [.. Between(BitsOf(_range.Least), BitsOf(_range.Most)).Select(bits => BarOf((1 << bits) / 2, 1 << bits, _byBits[bits]))]
        : [.. Between(0, (int)(BinOf(_range.Most) - BinOf(_range.Least)))
            .Select(index => BinOf(_range.Least) + index).Distinct().Select(bin => BarOf(bin * _width, (bin + 1) * _width, _counts.GetValueOrDefault(bin)))];

    /// <summary>Sizes are mostly small and now and then huge, so even bins would put nearly all of them in the first.</summary>
    private bool IsLongTailed => _areWhole && _range.Least >= 0 && _range.Most < 1 << MostBins && 2 * _counts.GetValueOrDefault(0) > _counts.Values.Sum();

    public void Add(double value)
    {
        _range = (Math.Min(_range.Least, value), Math.Max(_range.Most, value));
        _areWhole &= double.IsInteger(value);
        var needed = (_range.Most / MostBins) - (_range.Least / MostBins);
        if (_width > 0 ? needed > _width : _counts.Count == MostBins && !_counts.ContainsKey(value))
        {
            Widen(Math.Pow(2, Math.Ceiling(Math.Log2(Math.Max(needed, 1e-300)))));
        }

        var bin = _width == 0 ? value : BinOf(value);
        _counts[bin] = _counts.GetValueOrDefault(bin) + 1;
        _byBits[BitsOf(value)]++;
    }

    private static int BitsOf(double value) => value < 1 ? 0 : Math.Min(MostBins, Math.ILogB(value) + 1);

    private static IEnumerable<int> Between(int first, int last) => Enumerable.Range(first, last - first + 1);

    private double BinOf(double value) => value < 0 ? Math.Min(-1, Math.Floor(value / _width)) : Math.Floor(value / _width);

    /// <summary>Widths are powers of two, so that each old bin lies inside one new bin.</summary>
    private void Widen(double width)
    {
        var former = _width;
        _width = width;
        _counts = _counts
            .GroupBy(bin => BinOf(former == 0 ? bin.Key : Math.Max(bin.Key * former, double.MinValue)))
            .ToDictionary(bins => bins.Key, bins => bins.Sum(bin => bin.Value));
    }

    private Bar BarOf(double start, double end, long count)
    {
        var (from, to) = (Math.Max(start, _range.Least), Math.Min(end - (_areWhole ? 1 : 0), _range.Most));
        return new Bar(from >= to ? Show(from) : $"{Show(from)} to {Show(to)}", count);
    }

    private string Show(double value) => value.ToString(_areWhole && Math.Abs(value) < 1e10 ? "F0" : "G4", CultureInfo.InvariantCulture);
}
