using System.Text.Json;
using SpecTest.Tool.Observations;

namespace SpecTest.Tool.Tests.Support;

/// <summary>Lines of observations, as any producer might write them.</summary>
internal static class ObservationSamples
{
    /// <param name="status">The outcome.</param>
    /// <param name="input">The representation.</param>
    /// <param name="more">Further members, as JSON.</param>
    /// <param name="start">The run.</param>
    public static string Case(string status = "passed", string input = "x", string more = "\"how_generated\": null", double start = 1) => FormattableString.Invariant(
        $$"""{"type": "test_case", "property": "Sorts", "run_start": {{start}}, "status": "{{status}}", "representation": {{JsonSerializer.Serialize(input)}}, {{more}}}""") + "\n";

    public static string Cases(int count, Func<int, string> line) => string.Concat(Enumerable.Range(0, count).Select(line));

    public static ObservedRuns Read(string lines)
    {
        using var folder = new TempFolder(("a.jsonl", lines));
        return ObservedRuns.Latest([folder.PathOf("a.jsonl")]);
    }

    public static RunSummary Summarise(string lines) => Assert.Single(Read(lines).Runs);
}
