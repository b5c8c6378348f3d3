using System.Globalization;

namespace SpecTest.Running;

/// <summary>All that one run of a property found.</summary>
internal sealed class RunReport(RunState run, List<FailureReport> failures)
{
    private readonly Observing.ObservationSink? _sink = run.Runner.Observer?.Sink;

    public TestIdentity Identity { get; } = run.Subject.Identity;

    public IReadOnlyList<FailureReport> Failures { get; } = failures;

    public bool Passed => Failures.Count == 0;

    /// <summary>Valid examples, up to and including the first that failed.</summary>
    public int ExamplesRun { get; } = run.ExamplesToFirstFailure > 0 ? run.ExamplesToFirstFailure : run.Examples;

    public int Discarded { get; } = run.Discarded;

    public int ShrinkCount { get; init; }

    public Dictionary<string, int>? Events { get; } = run.Events;

    public IReadOnlyList<string> Warnings { get; } = run.Log.Warnings;

    /// <summary>With line coverage, the lines that its examples ran.</summary>
    public Dictionary<string, int[]>? Lines { get; } = run.Runner.Coverage?.OfAllExamples;

    /// <summary>Where this run's observations were written, if they were.</summary>
    public Journal.JournalObservations? Observations => _sink is { File: { } file } sink ? new(file.Path, sink.Property, sink.RunStart) : null;

    private bool IsExhausted { get; } = run.IsExhausted;

    /// <summary>The line that a pass prints, and the share of examples that raised each event.</summary>
    public string DescribePass()
    {
        var line = Identity.Name + " passed " + Count(ExamplesRun, "example")
            + (IsExhausted ? ", which is every possible input" : "")
            + (Discarded > 0 ? " (" + Discarded.ToString(CultureInfo.InvariantCulture) + " more discarded)" : "");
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

    private static string Count(int count, string noun) => count.ToString(CultureInfo.InvariantCulture) + " " + noun + (count == 1 ? "" : "s");

    private string DescribeEvents(Dictionary<string, int> events) => string.Concat(events
        .OrderByDescending(entry => entry.Value).ThenBy(entry => entry.Key, StringComparer.Ordinal).Take(20)
        .Select(entry => string.Create(CultureInfo.InvariantCulture, $"\n  {100.0 * entry.Value / ExamplesRun,5:0.0}%  {entry.Key}")));
}
