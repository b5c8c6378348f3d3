using System.Text.Json.Nodes;
using SpecTest.Tool.Commands;
using SpecTest.Tool.Lint;
using SpecTest.Tool.Tests.Support;
using SpecTest.Tool.Verdicts;

namespace SpecTest.Tool.Tests.Reports;

[Spec("LINT-030")]
public class SarifReportTests
{
    [Fact]
    public void A_finding_has_its_rule_level_and_a_relative_escaped_place()
    {
        var finding = Problem.Warning("advice", new Location(Path.Combine(Samples.Root, "my tests", "A#.cs"), 7)) with { Finding = new Finding("STG004", "title", FindingLevel.Suggestion, 3) };

        var result = RunOf(finding)["results"]![0]!;

        var place = result["locations"]![0]!["physicalLocation"]!;
        Assert.Equal("STG004 note my%20tests/A%23.cs 7 3", $"{result["ruleId"]} {result["level"]} {place["artifactLocation"]!["uri"]} {place["region"]!["startLine"]} {place["region"]!["startColumn"]}");
    }

    [Fact]
    public void A_run_that_could_not_check_says_that_it_failed() =>
        Assert.False((bool)RunOf(Problem.Error("no build"))["invocations"]![0]!["executionSuccessful"]!);

    private static JsonNode RunOf(Problem problem) =>
        JsonNode.Parse(ReportSamples.Write(ReportFormat.Sarif, new Report { Root = Samples.Root, Problems = [problem] }))!["runs"]![0]!;
}
