using System.Globalization;

namespace SpecTest.Tool.Observations;

/// <summary>Exact counts of numbers: by value while they are few, then in bins whose width doubles as the range grows.</summary>
internal sealed class Histogram
{
    private const int MostBins = 16;

    private Dictionary<double, long> _counts = [];
    private (double Least, double Most) _range = (double.MaxValue, double.MinValue);
    private bool _areWhole = true;

    /// <summary>Zero while each value is counted apart.</summary>
    private double _width;

    /// <summary>From the least value up, with the empty bins between.</summary>
    public IReadOnlyList<Bar> Bars => _width == 0
        ? [.. _counts.OrderBy(bin => bin.Key).Select(bin => new Bar(bin.Key.ToString(CultureInfo.InvariantCulture), bin.Value))]
        : [.. Enumerable.Range(0, (int)(BinOf(_range.Most) - BinOf(_range.Least)) + 1)
            .Select(index => BinOf(_range.Least) + index).Distinct().Select(bin => new Bar(Label(bin), _counts.GetValueOrDefault(bin)))];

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
    }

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

    private string Label(double bin)
    {
        var from = Math.Max(bin * _width, _range.Least);
        var to = Math.Min(((bin + 1) * _width) - (_areWhole ? 1 : 0), _range.Most);
        return from >= to ? Show(from) : $"{Show(from)} to {Show(to)}";
    }

    private string Show(double value) => value.ToString(_areWhole && Math.Abs(value) < 1e10 ? "F0" : "G4", CultureInfo.InvariantCulture);
}
