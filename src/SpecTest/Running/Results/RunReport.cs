using System.Globalization;
using SpecTest.Context;

namespace SpecTest.Running;

/// <summary>All that one run of a property found.</summary>
internal sealed class RunReport(TestIdentity identity, RunStatistics statistics, List<FailureReport> failures, IReadOnlyList<string> warnings)
{
    public TestIdentity Identity { get; } = identity;

    public IReadOnlyList<FailureReport> Failures { get; } = failures;

    public bool Passed => Failures.Count == 0;

    /// <summary>Valid examples, up to and including the first that failed.</summary>
    public int ExamplesRun { get; } = statistics.ExamplesToFirstFailure > 0 ? statistics.ExamplesToFirstFailure : statistics.Examples;

    public int Discarded { get; } = statistics.Discarded;

    public int ShrinkCount { get; init; }

    public Dictionary<string, int>? Events { get; } = statistics.Events;

    /// <summary>Null unless it passed, and left something out.</summary>
    public WeakPass? LeftOut { get; init; }

    /// <summary>Why the pass is weak evidence. Empty when it is not.</summary>
    public IReadOnlyList<Weakness> Weaknesses => LeftOut?.Weaknesses ?? [];

    /// <summary>Trouble that is no weakness, such as a database that cannot be written.</summary>
    public IReadOnlyList<string> OtherWarnings { get; } = warnings;

    /// <summary>All that the user should hear of, weaknesses too.</summary>
    public IReadOnlyList<string> Warnings =>
        LeftOut is null ? OtherWarnings : [.. OtherWarnings, .. Weaknesses.Select(weakness => weakness.Text)];

    /// <summary>
    /// Whether values are known to exist that its strategies cannot build, whether or not the test accepts that.
    /// </summary>
    public bool LeftValuesOut => LeftOut is not null || TriedOnlySamples;

    private bool TriedOnlySamples { get; } = statistics.TriedOnlySamples;

    private bool IsExhausted { get; } = statistics.IsExhausted;

    /// <summary>
    /// The line that a pass prints, what it left out, and the share of examples that raised each event.
    /// </summary>
    public string DescribePass()
    {
        var line = Identity.Name + " passed " + Count(ExamplesRun, "example")
            + (IsExhausted && !LeftValuesOut ? ", which is every possible input" : "")
            + (Discarded > 0 ? " (" + Discarded.ToString(CultureInfo.InvariantCulture) + " more discarded)" : "");
        if (LeftOut is not null)
        {
            line += DescribeLimits(LeftOut);
        }

        return Events is null ? line : line + DescribeEvents(Events);
    }

    public string DescribeFailure()
    {
        var (name, cited) = (Identity.Name, Identity.Requirements);
        var examples = Count(ExamplesRun, "example");
        var headline = Failures[0].Kind switch
        {
            FailureKind.HealthCheck or FailureKind.Unsatisfiable => $"{name} could not be tested; {examples} ran",
            _ when Failures.All(failure => failure.Kind == FailureKind.Flaky) => $"{name} is flaky; it failed after {examples}",
            _ => (cited.Length == 0 ? $"{name} is falsified" : $"{string.Join(", ", cited)} {(cited.Length == 1 ? "is" : "are")} falsified by {name}")
                + $" after {examples} and {Count(ShrinkCount, "shrink")}",
        };
        return Failures.Count == 1
            ? $"{headline}\n\n{Failures[0].Text}"
            : $"{headline}, with {Failures.Count} distinct failures"
                + string.Concat(Failures.Select((failure, index) => $"\n\n--- Failure {index + 1} of {Failures.Count} ---\n\n{failure.Text}"));
    }

    private static string DescribeLimits(WeakPass pass) =>
        (pass.Weaknesses.Count > 0 ? ", but is weak evidence" : "") + string.Concat(
            pass.Lines.Select(line => "\n  " + line));

    private static string Count(int count, string noun) => count.ToString(CultureInfo.InvariantCulture) + " " + noun + (count == 1 ? "" : "s");

    private string DescribeEvents(Dictionary<string, int> events) => string.Concat(events
        .OrderByDescending(entry => entry.Value).ThenBy(entry => entry.Key, StringComparer.Ordinal).Take(20)
        .Select(entry => string.Create(CultureInfo.InvariantCulture, $"\n  {100.0 * entry.Value / ExamplesRun,5:0.0}%  {entry.Key}")));
}
