using SpecTest.Tool.Observations;
using SpecTest.Tool.Tests.Support;
using static SpecTest.Tool.Tests.Support.ObservationSamples;

namespace SpecTest.Tool.Tests.Observations;

public class RunSummaryTests
{
    [Fact, Spec("PAGE-005")]
    public void Many_discards_get_a_hint() =>
        Assert.StartsWith("Mostly discarded: only 1 example of 21", Assert.Single(Summarise(Case() + Cases(20, _ => Case("gave_up"))).Warnings));

    [Fact, Spec("PAGE-005")]
    public void Many_duplicates_get_a_hint() =>
        Assert.StartsWith("Mostly duplicates: only 2 distinct inputs in 20", Assert.Single(Summarise(Cases(20, index => Case(input: $"{index % 2}"))).Warnings));

    [Fact, Spec("PAGE-005")]
    public void Only_the_engine_calls_a_run_weak()
    {
        const string Message = """
            {"type": "info", "property": "Sorts", "run_start": 1, "title": "Weak evidence", "content": "    No refund."}
            """;

        Assert.Empty(Summarise(Cases(20, _ => Case())).WeakReasons);
        Assert.Equal(["No refund."], Summarise(Case() + Message).WeakReasons);
    }

    [Fact, Spec("PAGE-005")]
    public void Shrinking_is_not_held_against_the_strategy() => Assert.Empty(Summarise(
        Cases(10, index => Case(input: $"{index}")) + Cases(50, _ => Case("gave_up", more: "\"how_generated\": \"during shrink phase\""))).Warnings);

    [Fact, Spec("PAGE-004")]
    public void A_failure_mode_shows_its_minimal_input()
    {
        var mode = Assert.Single(Summarise(Case("failed", "9") + Case("failed", "1", "\"how_generated\": \"minimal failing example\"") + Case("failed", "5")).Failures);

        Assert.Equal(("1", 3L), (mode.Input, mode.Count));
    }

    [Fact, Spec("PAGE-012")]
    public void Coverage_grows_only_with_new_lines() => Assert.Equal(
        [new CoveragePoint(1, 2), new CoveragePoint(3, 3)],
        Summarise(Case(more: "\"coverage\": {\"a\": [1, 2]}") + Case(more: "\"coverage\": {\"a\": [2]}") + Case(more: "\"coverage\": {\"b\": [2]}")).CoverageGrowth);

    [Fact, Spec("PAGE-003")]
    public void A_long_run_keeps_a_bounded_summary()
    {
        var run = new RunSummary("Sorts", 1);

        foreach (var index in Enumerable.Range(0, 100_000))
        {
            run.Add(new Example("Sorts", 1, ExampleStatus.Failed) { Reason = $"{index}", InputHash = DistinctCounter.Hash($"{index / 2}"), Features = [($"{index}", "", null)] });
        }

        Assert.Equal((21, 100), (run.Failures.Count, run.Features.Count));
        Assert.InRange(run.Samples.Count, 5, 11);
        Assert.InRange(run.Distinct, 48_000, 52_000);
    }

    [Fact, Spec("PAGE-004")]
    public void Whole_numbers_fall_into_even_bins() => Assert.Equal(
        [new Bar("0 to 7", 8), new Bar("96 to 99", 4)], HistogramOf(Enumerable.Range(0, 100).Select(value => (double)value)).Where((_, index) => index is 0 or 12));

    [Fact, Spec("PAGE-004")]
    public void One_huge_size_does_not_hide_the_small_ones() => Assert.Equal(
        [new Bar("0", 1), new Bar("1", 1), new Bar("2 to 3", 2), new Bar("4 to 7", 4), new Bar("8 to 15", 8), new Bar("16 to 31", 4), new Bar("512 to 1000", 1)],
        HistogramOf(Enumerable.Range(0, 20).Append(1000).Select(value => (double)value)).Where(bar => bar.Value > 0));

    [Fact, Spec("PAGE-003")]
    public void A_histogram_counts_every_number_in_a_few_bins() => Property.Check(
        Strategy.Lists(Strategy.Floats(allowNaN: false, allowInfinity: false), minLength: 20, maxLength: 80),
        values => HistogramOf(values) is { Count: <= 18 } bars && bars.Sum(bar => bar.Value) == values.Count,
        ReportSamples.Seeded);

    private static IReadOnlyList<Bar> HistogramOf(IEnumerable<double> values)
    {
        var histogram = new Histogram();
        values.ToList().ForEach(histogram.Add);
        return histogram.Bars;
    }
}
