using System.Globalization;
using SpecTest.Tool.Discovery;
using SpecTest.Tool.Execution;
using SpecTest.Tool.Verdicts;
using Spectre.Console;
using Status = SpecTest.Tool.Verdicts.Status;

namespace SpecTest.Tool.Reports;

/// <summary>The report for a person: the requirements, then the failures, then the problems, and the verdict last.</summary>
/// <param name="report">What to show.</param>
/// <param name="output">Takes the report.</param>
/// <param name="errors">Takes the warnings and errors.</param>
/// <param name="showAllTests">Whether to list the tests that passed, too.</param>
internal sealed class TerminalReport(Report report, Terminal output, Terminal errors, bool showAllTests)
{
    private const int StatusWidth = 9;

    public void Write()
    {
        foreach (var file in report.Requirements.GroupBy(spec => spec.Requirement.Location.File))
        {
            output.Line(Styled.Bold(Paths.Show(report.Root, file.Key)));
            var width = file.Max(spec => spec.Name.Length) + 2;
            foreach (var spec in file)
            {
                WriteRequirement(spec, width);
            }

            output.Line();
        }

        new FailureSection(report, output).Write();
        WriteProblems();
        WriteSummary();
    }

    private void WriteRequirement(RequirementReport spec, int idWidth)
    {
        var status = spec.Status is { } known ? new Styled(Word(known).PadRight(StatusWidth), ColorOf(known)) : "";
        var marks = spec.Requirement.Tags
            .Concat(report.IsListing && spec.Tests.Any(test => test.Kind == TestKind.Property) ? ["property"] : [])
            .Concat(report.IsListing && spec.Contracts.Count > 0 ? ["contract"] : []);
        var tags = new Styled(string.Concat(marks.Distinct().Select(tag => $" [{tag}]")), Color.Teal);
        output.Line("  ", status, Styled.Bold(spec.Name.PadRight(idWidth)), spec.Requirement.Description, tags, Styled.Dim(EvidenceCount(spec)));

        var indent = new string(' ', 2 + status.Text.Length + idWidth);
        foreach (var test in spec.Tests.Where(test => showAllTests || (!report.IsListing && IsNotable(test))))
        {
            var outcome = report.IsListing ? "" : " " + Word(test.Outcome);
            var cause = test.ViolatedContracts.Count > 0 ? $" by the contract of {Wording.List([.. test.ViolatedContracts.Select(contract => contract.Method).Distinct()])}" : "";
            output.Line(indent, Evidence(FailureSection.NameOf(test) + outcome + cause + Details(test), test.Outcome == TestOutcome.Failed));
        }

        foreach (var contract in spec.Contracts.Where(_ => showAllTests || !report.IsListing))
        {
            // Overloads differ only in their place.
            var isLocated = report.IsListing || spec.Contracts.Count(other => other.Contract.Method == contract.Contract.Method) > 1;
            var place = isLocated && contract.Contract.Location is { } location ? "  " + Show(location) : "";
            var summary = report.IsListing ? "" : " " + ContractText.Summary(contract);
            output.Line(indent, Evidence($"contract of {contract.Contract.Method}{summary}{place}", contract.Outcome == ContractOutcome.Violated));
        }
    }

    private static Styled Evidence(string text, bool failed) => failed ? new Styled(text, Color.Red) : Styled.Dim(text);

    private static bool IsNotable(TestResult test) => test.Outcome != TestOutcome.Passed || test.Kind == TestKind.Property;

    private static string EvidenceCount(RequirementReport spec) => (spec.Tests.Count, spec.Contracts.Count) switch
    {
        (0, 0) => spec.Status == Status.Missing ? " (no test cites it)" : "",
        (var tests, 0) => $" ({Wording.Count(tests, "test")})",
        (0, var contracts) => $" ({Wording.Count(contracts, "contract")})",
        var (tests, contracts) => $" ({Wording.Count(tests, "test")}, {Wording.Count(contracts, "contract")})",
    };

    private string Details(TestResult test)
    {
        if (test.Properties.Count > 0)
        {
            return ": " + DescribeProperties(test);
        }

        return test is { Outcome: TestOutcome.Skipped, Message: { } reason } ? ": " + reason.ReplaceLineEndings(" ")
            : report.IsListing && test.Test.Location is { } location ? "  " + Show(location)
            : "";
    }

    private static string DescribeProperties(TestResult test)
    {
        var discarded = test.Discarded > 0 ? string.Create(CultureInfo.InvariantCulture, $", {test.Discarded:N0} discarded") : "";
        var examples = Wording.Count(test.ExamplesRun, "example") + discarded;
        var subject = test.Properties.Count == 1 ? "its property" : "its properties";
        return test switch
        {
            _ when test.Properties.Any(property => property.Failures.Count > 0) => $"{examples}, {Wording.Count(test.ShrinkCount, "shrink")}",
            _ when test.Properties.All(property => !property.Passed) => $"{subject} could not run",
            _ when test.Properties.Any(property => !property.Passed) => $"a property could not run, and the rest held for {examples}",
            { Outcome: TestOutcome.Failed } => $"{subject} held for {examples}, but {test.Fault?.Brief ?? "the test failed elsewhere"}",
            _ => examples,
        };
    }

    private void WriteProblems()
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
        output.Line([total, .. Tally(report.Requirements.Select(spec => spec.Status!.Value), ColorOf), coverage]);
        var examples = report.Tests.Sum(test => test.ExamplesRun);
        output.Line([
            Wording.Count(report.Tests.Count, "test"), .. Tally(report.Tests.Select(test => test.Outcome), ColorOf),
            examples > 0 ? $" ({Wording.Count(examples, "example")})" : ""]);
        output.Line(Verdict());
    }

    private static IEnumerable<Styled> Tally<T>(IEnumerable<T> values, Func<T, Color> color)
        where T : struct, Enum =>
        values.GroupBy(value => value).OrderBy(same => same.Key).SelectMany(IEnumerable<Styled> (same, index) =>
            [index == 0 ? ": " : ", ", new Styled(string.Create(CultureInfo.InvariantCulture, $"{same.Count():N0} {Word(same.Key)}"), color(same.Key))]);

    private Styled Verdict()
    {
        var unproven = $"no evidence for {Wording.Count(report.Count(Status.Missing), "requirement")}";
        return report.ExitCode switch
        {
            ExitCode.Verified when report.Count(Status.Missing) > 0 => Styled.Strong($"Nothing failed, but there is {unproven}.", Color.Olive),
            ExitCode.Verified when report.Count(Status.Passing) == 0 => Styled.Strong("Nothing failed, and nothing needed a test.", Color.Olive),
            ExitCode.Verified => Styled.Strong("Verified.", Color.Green),
            ExitCode.MissingEvidence => Styled.Strong($"Not verified: {unproven}. {AdviceOnMissing()}", Color.Olive),
            _ when report.Count(Status.Failing) > 0 => Styled.Strong($"Failed: {Wording.Count(report.Count(Status.Failing), "requirement")} did not hold.", Color.Red),
            _ when report.OtherFailures.Any() => Styled.Strong($"Failed: {Wording.Count(report.OtherFailures.Count(), "test")} failed, citing no requirement.", Color.Red),
            _ => Styled.Strong("Failed: the test run had errors.", Color.Red),
        };
    }

    private string AdviceOnMissing()
    {
        var missing = report.Requirements.Where(spec => spec.Status == Status.Missing).ToList();
        var skipped = missing.Count(spec => spec.Tests.Count > 0);
        return missing.All(spec => spec.Contracts.Count > 0) ? "A contract is evidence only once a test has called its member with valid arguments."
            : skipped == 0 ? "Link a test with [Spec(\"ID\")], or tag the requirement [manual]."
            : skipped == missing.Count ? "Every linked test was skipped: let one run, or tag the requirement [skip]."
            : "Let the skipped tests run, and link a test with [Spec(\"ID\")] where none is, or tag the requirement [manual].";
    }

    private string Show(Location location) => Paths.Show(report.Root, location.File) + (location.Line is { } line ? $":{line}" : "");

    private static string Word(Enum value) => value is Status.NotRun or TestOutcome.NotRun ? "not run" : value.ToString().ToLowerInvariant();

    private static Color ColorOf<T>(T value)
        where T : Enum => value switch
        {
            Status.Passing or TestOutcome.Passed => Color.Green,
            Status.Failing or TestOutcome.Failed => Color.Red,
            Status.Missing => Color.Olive,
            _ => Color.Grey,
        };
}
