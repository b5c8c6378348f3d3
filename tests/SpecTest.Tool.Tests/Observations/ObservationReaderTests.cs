using SpecTest.Journal;
using SpecTest.Tool.Observations;
using SpecTest.Tool.Tests.Support;
using static SpecTest.Tool.Tests.Support.ObservationSamples;

namespace SpecTest.Tool.Tests.Observations;

public class ObservationReaderTests
{
    [Theory, Spec("PAGE-002")]
    [InlineData("{")]
    [InlineData("[1]")]
    [InlineData("""{"type": "test_case", "property": "Sorts", "run_start": 1, "status": "odd"}""")]
    [InlineData("""{"type": "info", "property": "Sorts", "run_start": NaN}""")]
    public void A_bad_line_is_reported_by_number_and_the_rest_is_read(string bad)
    {
        var observed = Read(Case() + "\r\n" + bad + "\n" + Case());

        Assert.Equal((2L, (int?)3), (observed.Runs[0].Passed, Assert.Single(observed.Problems).Location!.Line));
    }

    [Fact, Spec("PAGE-002")]
    public void A_torn_last_line_is_named_as_such() => Assert.Contains("It has no end", Assert.Single(Read(Case() + Case()[..30]).Problems).Message);

    [Fact, Spec("PAGE-002")]
    public void Warnings_past_twenty_are_counted() => Assert.Equal("Left out 80 more bad lines.", Read(Cases(100, _ => "x\n")).Problems[20].Message);

    [Fact, Spec("PAGE-003")]
    public void A_line_past_the_limit_is_left_out()
    {
        using var folder = new TempFolder(("a.jsonl", Case(input: new string('a', 200_000)) + Case(input: new string('a', 90_000))));
        var lines = new List<Observation>();
        var reader = new ObservationReader(lines.Add, longestLine: 100_000);

        reader.Read(folder.PathOf("a.jsonl"));

        Assert.Equal((1, (int?)1), (lines.Count, Assert.Single(reader.Problems).Location!.Line));
    }

    [Theory, Spec("PAGE-001")]
    [InlineData("NaN", "NaN")]
    [InlineData("-Infinity", "-Infinity")]
    [InlineData("""
        "NaN \" \ud83d \ud83d\ude00"
        """, "NaN \" \\ud83d \U0001F600")]
    public void What_Python_writes_beyond_JSON_is_text(string value, string label) =>
        Assert.Equal(label, Summarise(Case(more: $"\"features\": {{\"f\": {value}}}")).Features[0].Categories[0].Label);

    [Fact, Spec("PAGE-001")]
    public void An_error_may_have_an_object_as_content() => Assert.Equal(
        """{"a": 1}""", Summarise("\uFEFF" + """{"type": "error", "property": "Sorts", "run_start": 1, "title": "T", "content": {"a": 1}}""").Messages[0].Content);

    [Fact, Spec("PAGE-004")]
    public void Only_the_latest_run_counts()
    {
        var run = Summarise(Case("failed") + Case(start: 2) + Case("failed") + Case(start: 2));

        Assert.Equal((2L, 0L), (run.Passed, run.Failed));
    }

    [Fact, Spec("PAGE-011")]
    public void A_verdict_takes_its_own_run_though_there_is_a_later_one()
    {
        using var folder = new TempFolder(("a.jsonl", Case("failed") + Case(start: 2)));

        var run = Assert.Single(ObservedRuns.Named([new JournalObservations(folder.PathOf("a.jsonl"), "Sorts", 1)]).Runs);

        Assert.Equal((0L, 1L), (run.Passed, run.Failed));
    }
}
