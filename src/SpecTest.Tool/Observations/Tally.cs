namespace SpecTest.Tool.Observations;

/// <summary>One bar of a chart.</summary>
internal sealed record Bar(string Label, double Value);

/// <summary>Sums by label. Labels that come after it is full are summed as one.</summary>
internal sealed class Tally(int capacity = 50)
{
    public const string Others = "(others)";

    private readonly Dictionary<string, double> _sums = [];

    /// <summary>The largest first.</summary>
    public IReadOnlyList<Bar> Bars =>
        [.. _sums.OrderByDescending(sum => sum.Value).ThenBy(sum => sum.Key, StringComparer.Ordinal).Select(sum => new Bar(sum.Key, sum.Value))];

    public void Add(string label, double amount = 1)
    {
        label = _sums.Count < capacity || _sums.ContainsKey(label) ? label : Others;
        _sums[label] = _sums.GetValueOrDefault(label) + amount;
    }
}
