using System.Xml.Linq;
using SpecTest.Tool.Foundation;
using SpecTest.Tool.Results;
using SpecTest.Tool.Verdicts;

namespace SpecTest.Tool.Reports;

/// <summary>A suite for each spec file and a case for each requirement. Whatever else fails the run is a case too, so a red run never reads as green.</summary>
internal sealed class JUnitReport(Report report)
{
    private const string RunSuite = "spec-test";

    public void Write(TextWriter writer)
    {
        var failures = FailureSection.Of(report);
        var ofSpec = FailureSection.ByRequirement(failures);
        var suites = report.Requirements
            .GroupBy(spec => Paths.Show(report.Root, spec.Requirement.Location.File))
            .Select(file => Suite(file.Key, file.Select(spec => Requirement(file.Key, spec, [.. ofSpec[spec.Name]]))))
            .Append(Suite(RunSuite, OfTheRun(failures)))
            .Where(suite => suite.HasElements);
        writer.WriteLine("""<?xml version="1.0" encoding="utf-8"?>""");
        writer.WriteLine(Counted(new XElement("testsuites", Attribute("name", RunSuite), suites)));
    }

    private XElement Requirement(string file, RequirementReport spec, List<FailureBlock> failures) => Case(
        file,
        $"{spec.Name}: {spec.Requirement.Description}",
        spec.Requirement.Location,
        Properties(spec),
        spec.Status switch
        {
            Status.Passing => null,
            Status.Failing => Result("failure", "failing", failures.FirstOrDefault()?.Headline ?? $"{spec.Name} does not hold", ReportText.Failures(failures)),
            Status.Missing when report.FailOnMissing && spec.IsUnacceptedGap =>
                Result("failure", "missing", ReportText.Missing(spec), ReportText.Missing(spec)),
            Status.Missing => Skipped(ReportText.Missing(spec)),
            Status.NotRun => Skipped("Its tests were left out of this run."),
            _ => Skipped($"Tagged [{string.Join(", ", spec.Requirement.Tags)}]."),
        },
        Output(spec));

    private static XElement? Properties(RequirementReport spec)
    {
        XElement?[] properties =
        [
            spec.IsWeak ? Property("weak", "true") : null,
            spec.Gap is { } gap ? Property("gap", ReportText.Word(gap)) : null,
        ];
        return properties.Any(property => property is not null) ? new XElement("properties", properties) : null;

        static XElement Property(string name, string value) => new("property", Attribute("name", name), Attribute("value", value));
    }

    private static XElement? Output(RequirementReport spec)
    {
        List<string> lines = [.. ReportText.Particulars(spec), .. ReportText.Evidence(spec), .. WeakText.Asides(spec)];
        if (spec.IsWeak)
        {
            lines.Add(ReportText.Weak(spec));
        }

        return lines.Count > 0 ? new XElement("system-out", Terminal.Defuse(string.Join('\n', lines))) : null;
    }

    private IEnumerable<XElement> OfTheRun(IEnumerable<FailureBlock> failures)
    {
        foreach (var failure in failures.Where(failure => failure.Requirements.Count == 0))
        {
            yield return Case(RunSuite, failure.Headline, failure.Location, Result("failure", "failing", failure.Headline, failure.Details));
        }

        if (report.ExitCode == ExitCode.LowLineCoverage)
        {
            yield return Case(RunSuite, "Line coverage", null, Result("failure", "coverage", ReportText.Verdict(report), ReportText.Verdict(report)));
        }

        foreach (var problem in report.Problems.Where(problem => problem.Severity != Severity.Warning))
        {
            var message = StackFrames.RelativeTo(report.Root, problem.Message);
            var headline = message.Split('\n')[0].TrimEnd();
            yield return Case(RunSuite, headline, problem.Location, Result("error", "error", headline, message));
        }
    }

    private XElement Case(string suite, string name, Location? location, params XElement?[] contents) => new(
        "testcase",
        Attribute("classname", suite),
        Attribute("name", name),
        location is null ? null : Attribute("file", Paths.Show(report.Root, location.File)),
        location?.Line is { } line ? new XAttribute("line", line) : null,
        contents);

    private static XElement Suite(string name, IEnumerable<XElement> cases) => Counted(new XElement("testsuite", Attribute("name", name), cases));

    private static XElement Result(string element, string type, string message, string details) =>
        new(element, Attribute("type", type), Attribute("message", message), Terminal.Defuse(details));

    private static XElement Skipped(string message) => new("skipped", Attribute("message", message));

    private static XElement Counted(XElement parent)
    {
        parent.Add(Count("tests", "testcase"), Count("failures", "failure"), Count("errors", "error"), Count("skipped", "skipped"));
        return parent;

        XAttribute Count(string name, string element) => new(name, parent.Descendants(element).Count());
    }

    private static XAttribute Attribute(string name, string text) => new(name, Terminal.Defuse(text));
}
