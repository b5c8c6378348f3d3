using System.Globalization;
using SpecTest.Coverage;
using SpecTest.Tool.Discovery;
using SpecTest.Tool.Foundation;
using SpecTest.Tool.Results;
using SpecTest.Tool.Verdicts;
using Spectre.Console;
using Status = SpecTest.Tool.Verdicts.Status;

namespace SpecTest.Tool.Reports;

/// <summary>The report for a person: the requirements, then the failures, then the problems, and the verdict last.</summary>
/// <param name="report">What to show.</param>
/// <param name="output">Takes the report.</param>
/// <param name="errors">Takes the warnings and errors.</param>
/// <param name="showAllTests">Whether to list every requirement, however many, with all its tests.</param>
internal sealed class TerminalReport(Report report, Terminal output, Terminal errors, bool showAllTests)
{
    /// <summary>Past this many requirements, a line for each would bury what needs attention.</summary>
    private const int MostListedInFull = 80;

    private const int MostListedOfOneConcern = 20;
    private const int StatusWidth = 9;

    /// <summary>Whether to list each file's related issues under its name.</summary>
    public bool ShowsIssues { get; init; }

    public void Write()
    {
        if (report.Requirements.Count > MostListedInFull && !showAllTests && !report.IsListing)
        {
            WriteFileTallies();
            WriteConcerns();
        }
        else
        {
            WriteEveryRequirement();
        }

        WriteFailures();
        WriteProblems();
        WriteSummary();
    }

    private void WriteFileTallies()
    {
        var files = report.Requirements.GroupBy(spec => spec.Requirement.Location.File);
        foreach (var file in files)
        {
            output.Line([Styled.Bold(Paths.Show(report.Root, file.Key)), .. TallyOf([.. file])]);
        }

        output.Line();
    }

    private void WriteConcerns()
    {
        foreach (var concern in Attention.NeededBy(report))
        {
            output.Line(Styled.Bold(concern.Key switch
            {
                Concern.LostEvidence => "Lost evidence",
                Concern.NewGap => "New gaps",
                var other => other.ToString(),
            }));
            var shown = concern.Take(MostListedOfOneConcern).ToList();
            var width = shown.Max(spec => spec.Name.Length) + 2;
            foreach (var spec in shown)
            {
                WriteRequirement(spec, width);
            }

            if (concern.Count() - shown.Count is > 0 and var more)
            {
                output.Line(Styled.Dim(string.Create(CultureInfo.InvariantCulture, $"  and {more:N0} more; --verbose shows all")));
            }

            output.Line();
        }
    }

    private void WriteEveryRequirement()
    {
        foreach (var file in report.Requirements.GroupBy(spec => spec.Requirement.Location.File))
        {
            output.Line(Styled.Bold(Paths.Show(report.Root, file.Key)));
            foreach (var issue in ShowsIssues ? file.First().Requirement.RelatedIssues : [])
            {
                var title = issue.Title == issue.Target ? "" : issue.Title + "  ";
                output.Line(Styled.Dim("  issue: "), title, Styled.Dim(issue.Target), new Styled(issue.IsBroken ? " (broken)" : "", Color.Olive));
            }

            var width = file.Max(spec => spec.Name.Length) + 2;
            foreach (var spec in file)
            {
                WriteRequirement(spec, width);
            }

            output.Line();
        }
    }

    public void WriteFailures()
    {
        foreach (var failure in FailureSection.Of(report))
        {
            output.Line(Styled.Strong(failure.Headline, Color.Red));
            output.Line();
            output.Line(failure.Details);
            output.Line();
        }
    }

    private void WriteRequirement(RequirementReport spec, int idWidth)
    {
        var status = spec.Status is { } known ? new Styled(ReportText.Word(known).PadRight(StatusWidth), ColorOf(known)) : "";
        var marks = spec.Requirement.Tags
            .Concat(report.IsListing && spec.Tests.Any(test => test.Kind == TestKind.Property) ? ["property"] : [])
            .Concat(report.IsListing && spec.Contracts.Count > 0 ? ["contract"] : []);
        var tags = new Styled(string.Concat(marks.Distinct().Select(tag => $" [{tag}]")), Color.Teal);
        var standing = new Styled(string.Concat(ReportText.Marks(spec).Select(mark => $" [{mark}]")), Color.Olive);
        output.Line("  ", status, Styled.Bold(spec.Name.PadRight(idWidth)), spec.Requirement.Description, tags, standing, Styled.Dim(EvidenceCount(spec)));

        var indent = new string(' ', 2 + status.Text.Length + idWidth);
        foreach (var line in showAllTests ? ReportText.Particulars(spec) : [])
        {
            output.Line(indent, line);
        }

        foreach (var test in spec.Tests.Where(test => showAllTests || (!report.IsListing && IsNotable(test))))
        {
            var outcome = report.IsListing ? "" : " " + ReportText.Word(test.Outcome);
            var cause = test.ViolatedContracts.Count > 0
                ? $" by the contract of {Wording.List([.. test.ViolatedContracts.Select(contract => contract.Method).Distinct()])}"
                : "";
            var remarks = Details(test) + ReportText.Doubt(test) + ReportText.LinkedBy(spec, test);
            output.Line(indent, Evidence(FailureSection.NameOf(test) + outcome + cause + remarks, test.Outcome == TestOutcome.Failed));
        }

        foreach (var contract in spec.Contracts.Where(_ => showAllTests || !report.IsListing))
        {
            // Overloads differ only in their place.
            var isLocated = report.IsListing || spec.Contracts.Count(other => other.Contract.Method == contract.Contract.Method) > 1;
            var place = isLocated && contract.Contract.Location is { } location ? "  " + Show(location) : "";
            var summary = report.IsListing ? "" : " " + ContractText.Summary(contract);
            output.Line(indent, Evidence($"contract of {contract.Contract.Method}{summary}{place}", contract.Outcome == ContractOutcome.Violated));
        }

        foreach (var reason in WeakText.Reasons(spec))
        {
            output.Line(indent, new Styled(reason, Color.Olive));
        }

        foreach (var aside in WeakText.Asides(spec))
        {
            output.Line(indent, Styled.Dim(aside));
        }

        if (report.Lines is not null && spec.Tests.Any(test => test.Properties.Count > 0))
        {
            var reached = spec.LinesReached;
            var place = reached.Files switch { [] => "", [var only] => " of " + only.Path, var files => " of " + Wording.Count(files.Count, "file") };
            output.Line(indent, Styled.Dim($"its properties reached {Wording.Count(reached.Covered, "line")}{place}"));
            foreach (var file in showAllTests ? reached.Files : [])
            {
                output.Line(indent, Styled.Dim($"  {file.Path}:{LineMap.Ranges(file.Covered)}"));
            }
        }
    }

    private static Styled Evidence(string text, bool failed) => failed ? new Styled(text, Color.Red) : Styled.Dim(text);

    // Most of a shard's tests are some other shard's.
    private bool IsNotable(TestResult test) =>
        test.Outcome == TestOutcome.NotRun ? report.Shard is null : test.Outcome != TestOutcome.Passed || test.Kind == TestKind.Property || test.IsHollowPass;

    private static string EvidenceCount(RequirementReport spec) => (spec.Tests.Count, spec.Contracts.Count) switch
    {
        (0, 0) => spec.Status == Status.Missing ? " (no test cites it)" : "",
        (var tests, 0) => $" ({Wording.Count(tests, "test")})",
        (0, var contracts) => $" ({Wording.Count(contracts, "contract")})",
        var (tests, contracts) => $" ({Wording.Count(tests, "test")}, {Wording.Count(contracts, "contract")})",
    };

    private string Details(TestResult test)
    {
        if (test.Properties.Count > 0 && test.Outcome != TestOutcome.Skipped)
        {
            return ": " + ReportText.Properties(test);
        }

        return test is { Outcome: TestOutcome.Skipped, Message: { } reason } ? ": " + reason.ReplaceLineEndings(" ")
            : report.IsListing && test.Test.Location is { } location ? "  " + Show(location)
            : "";
    }

    public void WriteProblems()
    {
        foreach (var problem in report.Problems.OrderBy(problem => problem.Severity))
        {
            var label = problem.Severity == Severity.Warning ? Styled.Strong("warning", Color.Olive) : Styled.Strong("error", Color.Red);
            var message = StackFrames.RelativeTo(report.Root, problem.Message).Replace("\n", "\n    ", StringComparison.Ordinal);
            errors.Line(problem.Location is { } location ? Show(location) + ": " : "", label, ": ", message);
        }

        if (report.Problems.Count > 0 && report.Requirements.Count > 0)
        {
            errors.Line();
        }
    }

    private void WriteSummary()
    {
        if (report.Requirements.Count == 0)
        {
            return;
        }

        var total = Wording.Count(report.Requirements.Count, "requirement");
        if (report.IsListing)
        {
            output.Line($"{total} in {Wording.Count(report.Requirements.DistinctBy(spec => spec.Requirement.Location.File).Count(), "file")}");
            return;
        }

        var coverage = report.CoveragePercent is { } percent ? string.Create(CultureInfo.InvariantCulture, $" ({percent}% coverage)") : "";
        output.Line([total, .. TallyOf(report.Requirements), coverage]);
        var examples = report.Tests.Sum(test => test.ExamplesRun);
        output.Line([
            Wording.Count(report.Tests.Count, "test"), .. Tally(report.Tests.Select(test => test.Outcome), ColorOf),
            examples > 0 ? $" ({Wording.Count(examples, "example")})" : ""]);
        if (report.Lines is { } lines)
        {
            output.Line("Line coverage: " + lines.Summary);
            foreach (var file in lines.Files.Where(file => showAllTests && file.Missed.Count > 0))
            {
                output.Line(Styled.Dim($"  not run: {file.Path}:{LineMap.Ranges(file.Missed)}"));
            }
        }

        var isClean = report.Count(Status.Missing) == 0 && report.Count(Status.Passing) > 0 && !report.Requirements.Any(spec => spec.IsWeak);
        output.Line(Styled.Strong(ReportText.Verdict(report), report.ExitCode switch
        {
            ExitCode.Verified when isClean => Color.Green,
            ExitCode.Verified or ExitCode.MissingEvidence or ExitCode.LowLineCoverage => Color.Olive,
            _ => Color.Red,
        }));
    }

    /// <summary>": 3 passing, 9 missing; 8 gaps accepted".</summary>
    private static List<Styled> TallyOf(IReadOnlyList<RequirementReport> specs)
    {
        List<Styled> pieces = [.. Tally(specs.Select(spec => spec.Status!.Value), ColorOf)];
        if (specs.Count(spec => spec.Gap == Gap.Accepted) is > 0 and var accepted)
        {
            pieces.Add($"; {Wording.Count(accepted, "gap")} accepted");
        }

        return pieces;
    }

    private static IEnumerable<Styled> Tally<T>(IEnumerable<T> values, Func<T, Color> color)
        where T : struct, Enum =>
        values.GroupBy(value => value).OrderBy(same => same.Key).SelectMany(IEnumerable<Styled> (same, index) =>
            [index == 0 ? ": " : ", ", new Styled(string.Create(CultureInfo.InvariantCulture, $"{same.Count():N0} {ReportText.Word(same.Key)}"), color(same.Key))]);

    private string Show(Location location) => location.Show(report.Root);

    private static Color ColorOf<T>(T value)
        where T : Enum => value switch
        {
            Status.Passing or TestOutcome.Passed => Color.Green,
            Status.Failing or TestOutcome.Failed => Color.Red,
            Status.Missing => Color.Olive,
            _ => Color.Grey,
        };
}
