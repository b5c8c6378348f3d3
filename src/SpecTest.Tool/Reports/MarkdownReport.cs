using System.Globalization;
using SpecTest.Coverage;
using SpecTest.Tool.Foundation;
using SpecTest.Tool.Results;
using SpecTest.Tool.Verdicts;

namespace SpecTest.Tool.Reports;

/// <summary>The report as a document. The spec reader knows its title, so a copy in the specs folder defines nothing.</summary>
internal sealed class MarkdownReport(Report report, TextWriter writer)
{
    private readonly MarkdownWriter _page = new(writer);

    public void Write()
    {
        WriteSummary();
        WriteProblems();
        Section("Failures", FailureSection.Of(report), failure =>
        {
            _page.Heading(3, failure.Headline);
            _page.Code(failure.Details);
        });
        Section("Requirements", [.. report.Requirements.GroupBy(spec => spec.Requirement.Location.File)], WriteFile);
        WriteProperties();
        WriteContractViolations();
        WriteLineCoverage();
    }

    /// <summary>The opening alone, whose size does not grow with the project.</summary>
    public void WriteSummary()
    {
        _page.Heading(1, Wording.ReportTitle);
        _page.Paragraph(ReportText.Verdict(report));
        if (report.Requirements.Count > 0)
        {
            _page.Table(["Requirements", "Passing", "Failing", "Missing", "Skipped", "Not run", "Coverage"], [[
                Number(report.Requirements.Count),
                .. new[] { Status.Passing, Status.Failing, Status.Missing, Status.Skipped, Status.NotRun }.Select(status => Number(report.Count(status))),
                report.CoveragePercent is { } percent ? string.Create(CultureInfo.InvariantCulture, $"{percent}%") : "none needed"]]);
        }
    }

    private void WriteProblems() => Section("Problems", [.. report.Problems.OrderByDescending(problem => problem.Severity)], problem =>
    {
        _page.Paragraph((problem.Severity == Severity.Warning ? "Warning" : "Error") + (problem.Location is { } location ? $" in {location.Show(report.Root)}" : ""));
        _page.Code(StackFrames.RelativeTo(report.Root, problem.Message));
    });

    private void WriteFile(IGrouping<string, RequirementReport> file)
    {
        _page.Heading(3, Paths.Show(report.Root, file.Key));
        _page.Table(["ID", "Status", "Description", "Tags", "Evidence"], file.Select(spec => new[]
        {
            spec.Name,
            string.Join(", ", ReportText.Marks(spec).Prepend(ReportText.Word(spec.Status!))),
            $"{spec.Requirement.Description}\n{spec.Requirement.Body}".TrimEnd('\n'),
            string.Join(", ", spec.Requirement.Tags),
            string.Join('\n', ReportText.Evidence(spec).Concat(WeakText.Reasons(spec)).Concat(WeakText.Asides(spec))),
        }));
        foreach (var spec in file.Where(spec => spec.Requirement.Scenarios.Count > 0))
        {
            _page.Heading(4, "Scenarios of " + spec.Name);
            _page.Table(
                ["Scenario", "Steps"],
                spec.Requirement.Scenarios.Select(scenario => new[] { scenario.Title, string.Join('\n', scenario.Steps) }));
        }
    }

    private void WriteProperties()
    {
        var tests = report.Tests.Where(test => test.Properties.Count > 0).ToList();
        if (tests.Count == 0)
        {
            return;
        }

        var cited = report.Requirements.SelectMany(spec => spec.Tests, (spec, test) => (test, spec.Name)).ToLookup(link => link.test, link => link.Name);
        _page.Heading(2, "Property tests");
        _page.Table(["Property", "Requirements", "Outcome", "Examples", "Discarded", "Shrinks"], tests.Select(test => new[]
        {
            FailureSection.NameOf(test),
            string.Join(", ", cited[test]),
            ReportText.Word(test.Outcome) + (test.IsWeakPass ? ", weak" : ""),
            Number(test.ExamplesRun),
            Number(test.Discarded),
            Number(test.ShrinkCount),
        }));
        foreach (var test in tests.Where(test => PropertyStatistics.Events(test).Any()))
        {
            _page.Heading(3, "Events of " + FailureSection.NameOf(test));
            _page.Table(["Event", "Examples", "Share"], PropertyStatistics.Events(test).Select(seen => new[] { seen.Name, Number(seen.Count), Share(seen.Count, test) }));
        }

        Section("Failures by type and message", [.. PropertyStatistics.Groups(report).Where(group => group.Kind != FailureKind.Contract)], WriteGroup, level: 3);
    }

    /// <summary>Those that a property found, with their inputs, and then every violated contract, whatever called it.</summary>
    private void WriteContractViolations()
    {
        var found = PropertyStatistics.Groups(report).Where(group => group.Kind == FailureKind.Contract).ToList();
        var violated = report.Requirements
            .SelectMany(spec => spec.Contracts.Where(contract => contract.Outcome == ContractOutcome.Violated), (spec, contract) => (contract, spec.Name))
            .GroupBy(link => link.contract, link => link.Name).ToList();
        if (found.Count + violated.Count > 0)
        {
            _page.Heading(2, "Contract violations");
        }

        Section("Found by properties", found, WriteGroup, level: 3);
        if (violated.Count > 0)
        {
            _page.Heading(3, "Violated contracts");
            _page.Table(["Contract", "Requirements", "Checks", "Violations", "First violation"], violated.Select(ids => new[]
            {
                ids.Key.Contract.Method, string.Join(", ", ids), Number(ids.Key.Checks), Number(ids.Key.Violations), ids.Key.Breaches[0].Violation.Message,
            }));
        }
    }

    private void WriteLineCoverage()
    {
        if (report.Lines is not { } lines)
        {
            return;
        }

        _page.Heading(2, "Line coverage");
        _page.Paragraph($"The whole run covered {lines.Summary}.");
        _page.Table(["File", "Lines", "Covered", "Not run"], lines.Files.Select(file => new[]
        {
            file.Path, Number(file.Covered.Count + file.Missed.Count), Number(file.Covered.Count), LineMap.Ranges(file.Missed),
        }));
        var reached = report.Requirements.SelectMany(spec => spec.LinesReached.Files, (spec, file) =>
            new[] { spec.Name, file.Path, LineMap.Ranges(file.Covered) }).ToList();
        if (reached.Count > 0)
        {
            _page.Heading(3, "Lines that each requirement's properties reached");
            _page.Table(["Requirement", "File", "Lines"], reached);
        }
    }

    private void WriteGroup(FailureGroup group)
    {
        _page.Heading(4, $"{group.ExceptionType ?? "No exception"} ({ReportText.Word(group.Kind)}, {Wording.Count(group.Cases.Count, "failure")})");
        _page.Code(group.Message);
        foreach (var (test, failure) in group.Cases)
        {
            _page.Paragraph("In " + FailureSection.NameOf(test));
            if (failure.Counterexample.Length > 0)
            {
                _page.Code(failure.Counterexample, "csharp");
            }
        }
    }

    private void Section<T>(string title, IReadOnlyList<T> items, Action<T> write, int level = 2)
    {
        if (items.Count > 0)
        {
            _page.Heading(level, title);
        }

        foreach (var item in items)
        {
            write(item);
        }
    }

    private static string Share(long count, TestResult test) =>
        test.ExamplesRun == 0 ? "" : string.Create(CultureInfo.InvariantCulture, $"{100.0 * count / test.ExamplesRun:0.#}%");

    private static string Number(long number) => number.ToString("N0", CultureInfo.InvariantCulture);
}
