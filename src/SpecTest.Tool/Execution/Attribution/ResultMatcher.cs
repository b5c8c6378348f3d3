using SpecTest.Journal;
using SpecTest.Tool.Discovery;
using SpecTest.Tool.Execution.Runners;
using SpecTest.Tool.Foundation;
using SpecTest.Tool.Results;
using SpecTest.Tool.Targets;

namespace SpecTest.Tool.Execution.Attribution;

/// <summary>Joins the tests that should have run, the runner's results and the journal into one result for each test.</summary>
internal static class ResultMatcher
{
    /// <param name="target">What ran.</param>
    /// <param name="expected">The tests that should have run.</param>
    /// <param name="runner">The runner's results. A test that is among them but was not expected is reported too.</param>
    /// <param name="journal">The properties that started.</param>
    public static RunResults Match(TestTarget target, IReadOnlyList<DiscoveredTest> expected, RunnerReport runner, IReadOnlyList<JournalEntry> journal)
    {
        var rows = runner.Rows.Where(row => runner.IsComplete || !row.IsCancelled).ToLookup(row => row.Test);
        var tests = expected.Concat(rows.Select(group => new DiscoveredTest(group.Key))).DistinctBy(test => test.Name).ToList();
        var attribution = new JournalAttribution(tests, rows, journal);
        var results = tests.Select(test => Decide(new TestResult(target, test), [.. rows[test.Name]], attribution.Of(test), runner.IsComplete))
            .Select(result => target.HasOwnFilter && runner.RunInPart.Contains(result.Test.Name) ? OwnFilter.RanInPart(result) : result)
            .ToList();

        var project = new Location(target.Project);
        var errors = runner.Errors.Concat(attribution.Strays.Select(DescribeStray).Distinct());
        var warnings = WarningsOf(journal, results);
        return new RunResults(
            results,
            [.. errors.Select(error => new Problem(Severity.Failure, error, project)), .. warnings.Select(warning => Problem.Warning(warning, project))]);
    }

    public static TestResult Explicit(TestTarget target, DiscoveredTest test) => new(target, test, TestOutcome.Skipped) { Message = DiscoveredTest.WhyExplicitIsSkipped };

    /// <summary>
    /// A weak property is shown under the requirements that its test cites. Where there are none, it is a warning.
    /// </summary>
    private static IEnumerable<string> WarningsOf(IReadOnlyList<JournalEntry> journal, List<TestResult> results)
    {
        var shown = results
            .Where(test => test.Outcome == TestOutcome.Passed)
            .SelectMany(
                test => test.Properties.Where(property => test.Test.Citations.Any() || property.Cites.Count > 0))
            .ToHashSet(ReferenceEqualityComparer.Instance);
        return journal.SelectMany(WarningsOfOne).Distinct();

        IEnumerable<string> WarningsOfOne(JournalEntry entry)
        {
            if (entry.Result is not { } result)
            {
                return [];
            }

            var name = entry.Callers is [var caller, ..] ? $"{caller.Class}.{caller.Method}" : "A property";
            var unshown = shown.Contains(result) ? [] : result.WeakReasons;
            return result.Warnings.Except(result.WeakReasons)
                .Concat(unshown.Select(reason => $"{name} is weak evidence: {reason}"));
        }
    }

    private static string DescribeStray(JournalEntry entry)
    {
        var fault = entry.Result is null ? TestFault.Unfinished : TestFault.Unnoticed(entry.Result);
        var starter = entry.Callers is [var caller, ..] ? $"{caller.Class}.{caller.Method}" : "no known method";
        var reports = entry.Result?.Failures.Select(failure => "\n" + failure.Report.TrimEnd()) ?? [];
        return $"{fault.Explanation} It was started by {starter}.{string.Concat(reports)}";
    }

    private static TestResult Decide(TestResult result, List<ResultRow> rows, IReadOnlyList<JournalEntry> properties, bool runIsComplete)
    {
        if (result.Test.IsExplicit && properties.Count == 0 && rows.All(row => row.Outcome == TestOutcome.Skipped))
        {
            return Explicit(result.Target, result.Test);
        }

        if (result.Target.HasOwnFilter && runIsComplete && rows.Count == 0 && properties.Count == 0 && !result.Test.IsBareOverride)
        {
            return OwnFilter.LeftOut(result);
        }

        var failed = rows.Where(row => row.Outcome == TestOutcome.Failed).ToList();
        var skipped = rows.Where(row => row.Outcome == TestOutcome.Skipped).ToList();
        var fault = failed.Count > 0 ? null : FindFault(result.Test, rows, properties, runIsComplete);

        // A skipped overload might be the one that cites a requirement, so the other's pass is no evidence.
        var outcome = failed.Count > 0 || fault is not null ? TestOutcome.Failed
            : skipped.Count == rows.Count || (skipped.Count > 0 && result.Test.IsOverloaded) ? TestOutcome.Skipped
            : TestOutcome.Passed;
        return result with
        {
            Test = outcome == TestOutcome.Passed && skipped.Count > 0 ? WithoutLinksOfSkippedRows(result.Test, rows) : result.Test,
            Outcome = outcome,
            Fault = fault,
            FailedRows = failed,
            RowNames = [.. rows.Select(row => row.DisplayName)],
            Properties = [.. properties.Select(entry => entry.Result).OfType<JournalResult>()],
            LeftPropertyRunning = runIsComplete && properties.Any(entry => entry.Result is null),
            Observed = [.. properties.Select(entry => entry.Observations).OfType<JournalObservations>()],
            Message = outcome switch
            {
                TestOutcome.Failed => fault?.Explanation
                    ?? string.Join("\n\n", failed.Select(row => rows.Count > 1 ? $"{row.DisplayName}: {row.Message}" : row.Message).Distinct()),
                TestOutcome.Skipped when skipped.Count < rows.Count => $"An overload of it was skipped, and runners give overloads one name. {skipped[0].Message}",
                TestOutcome.Skipped => skipped[0].Message,
                _ => null,
            },
        };
    }

    /// <summary>The other rows' pass is no evidence for what only a skipped row cites.</summary>
    private static DiscoveredTest WithoutLinksOfSkippedRows(DiscoveredTest test, List<ResultRow> rows)
    {
        // If a row skipped itself as it ran, it might be any that has no name.
        var skipsAreKnown = rows.Count(row => row.Outcome == TestOutcome.Skipped) == test.RowsMarkedToSkip;
        return test with { Citations = [.. test.Citations.Where(citation => citation.Row is not { } row || Passed(row.DisplayName))] };

        bool Passed(string? name) => name is null
            ? skipsAreKnown
            : rows.FindAll(row => row.DisplayName.Contains(name, StringComparison.Ordinal)) is [_, ..] named
                && named.TrueForAll(row => row.Outcome == TestOutcome.Passed);
    }

    private static TestFault? FindFault(DiscoveredTest test, List<ResultRow> rows, IReadOnlyList<JournalEntry> properties, bool runIsComplete) =>
        (rows.Count, runIsComplete) switch
        {
            _ when properties.Any(entry => entry.Result is null) => TestFault.Unfinished,
            (0, false) => TestFault.NotReached,
            (0, true) => test.IsBareOverride ? TestFault.BareOverride : TestFault.LeftOut,
            (_, false) when test.HasRows => TestFault.CutShort,
            _ when rows.Any(row => row.Outcome == TestOutcome.Passed)
                && properties.Select(entry => entry.Result!).FirstOrDefault(result => !result.Passed && !test.Expects(result)) is { } failed => TestFault.Unnoticed(failed),
            _ => null,
        };
}
