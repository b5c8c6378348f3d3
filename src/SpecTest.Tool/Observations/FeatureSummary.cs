namespace SpecTest.Tool.Observations;

/// <summary>The values that one feature took. An event without a value has the category "".</summary>
internal sealed class FeatureSummary(string name)
{
    private readonly Histogram _numbers = new();
    private readonly Tally _categories = new();

    public string Name => name;

    public IReadOnlyList<Bar> Numbers => _numbers.Bars;

    public IReadOnlyList<Bar> Categories => _categories.Bars;

    public void Add(string text, double? number)
    {
        if (number is { } value)
        {
            _numbers.Add(value);
        }
        else
        {
            _categories.Add(text);
        }
    }
}
