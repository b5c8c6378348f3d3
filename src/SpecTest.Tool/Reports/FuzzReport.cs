using SpecTest.Tool.Foundation;
using SpecTest.Tool.Results;
using SpecTest.Tool.Verdicts;
using Spectre.Console;

namespace SpecTest.Tool.Reports;

/// <summary>What <c>fuzz</c> did, for a person: a line for each test, then the failures.</summary>
internal static class FuzzReport
{
    public static void Write(Report report, Terminal output, Terminal errors)
    {
        var tests = report.Fuzzed ?? [];
        var namesakes = tests.ToLookup(test => test.Result.Test.Name.Short);
        var names = tests.ToDictionary(test => test, test => test.Result.Test.Name.Short is var name && namesakes[name].Count() > 1 ? $"{name} ({test.Result.Target.Name})" : name);
        var width = names.Values.Select(name => name.Length).DefaultIfEmpty().Max() + 2;
        foreach (var test in tests)
        {
            var mark = test.Result.Outcome == TestOutcome.Failed ? new Styled("failed  ", Color.Red) : "        ";
            output.Line(mark, Styled.Bold(names[test].PadRight(width)), Describe(test));
        }

        var rest = new TerminalReport(report, output, errors, showAllTests: false);
        output.Line();
        rest.WriteFailures();
        rest.WriteProblems();
        if (tests.Count > 0)
        {
            output.Line(Styled.Strong(ReportText.Verdict(report), report.ExitCode == ExitCode.Verified ? Color.Green : Color.Red));
        }
    }

    private static string Describe(FuzzResult test) => test switch
    {
        { IsExhausted: true } when test.Result.Properties.Any(property => property.LeftValuesOut) =>
            "all that its strategies can build was tried, though other values exist",
        { IsExhausted: true } => "every possible input was tried",
        { Examples: 0, Result.Outcome: TestOutcome.Failed } => "as soon as it began",
        { Examples: 0 } => "not fuzzed",
        _ => $"{Wording.Count(test.Examples, "example")} in {Wording.Duration(TimeSpan.FromSeconds(test.Seconds))}, {Wording.Count(test.Edges, "edge")}, "
            + $"{Wording.Count(test.Corpus, "input")} kept{(test.Resumed > 0 ? $" (resumed from {test.Resumed})" : "")}"
            + (test.Result.Outcome == TestOutcome.Failed
                ? ""
                : test.SecondsSinceDiscovery < 1 ? ", still finding more"
                : $", nothing new for {Wording.Duration(TimeSpan.FromSeconds(test.SecondsSinceDiscovery))}"),
    };
}
