using System.Text.Json.Nodes;
using SpecTest.Tool.Tests.Support;

namespace SpecTest.Tool.Tests.Commands;

/// <summary>The commands on real projects with contracts.</summary>
public class ContractCommandTests(ContractProject project) : IClassFixture<ContractProject>
{
    [Theory, Spec("TOOL-051", "TOOL-052")]
    [InlineData("HELD-01", "passing", 3, 0)]
    [InlineData("HELD-02", "passing", 4000, 0)]
    [InlineData("HELD-03", "passing", 2, 0)]
    [InlineData("IDLE-01", "missing", 0, 0)]
    [InlineData("IDLE-02", "missing", 1, 1)]
    [InlineData("IDLE-03", "missing", 0, 0)]
    public void A_contract_is_evidence_once_a_call_has_held(string id, string status, int checks, int violations) =>
        Assert.Equal((status, checks, violations), Summary(project.Verified, id));

    [Fact, Spec("TOOL-053")]
    public void A_swallowed_postcondition_fails_its_requirement()
    {
        Assert.Equal(("failing", 2, 1), Summary(project.Verified, "POST-01"));
        Assert.Matches(@"POST-01 fails in the contract of Money.Swallowed, during MoneyTests.Swallows\s+.*result > 0", project.Verified.Error);
    }

    [Fact, Spec("TOOL-053")]
    public void A_swallowed_postcondition_that_cites_nothing_is_warned_of() =>
        Assert.Contains("Money.Uncited", (string?)Assert.Single(project.Verified.Json["problems"]!.AsArray())!["message"]);

    [Theory, Spec("TOOL-054")]
    [InlineData("PRE-01", "passing")]
    [InlineData("PRE-02", "failing")]
    [InlineData("PRE-03", "passing")]
    [InlineData("PRE-04", "failing")]
    [InlineData("PRE-06", "passing")]
    public void A_precondition_fails_its_requirement_only_through_a_test(string id, string status) => Assert.Equal(status, project.Verified.StatusOf(id));

    [Fact, Spec("TOOL-054")]
    public void A_failed_CheckContract_fails_the_requirement_though_its_discards_violate_nothing() => Assert.Equal(
        ("failing", "held"), (project.Verified.StatusOf("PRE-05"), (string?)project.Verified.Spec("PRE-05")["contracts"]![0]!["outcome"]));

    [Fact, Spec("HYP-062")]
    public void A_violation_is_told_from_an_assertion() => Assert.Equal(
        ("""["Money.Falsified"]""", "contract", "[]"),
        (TestOf("POST-02")["violated_contracts"]!.ToJsonString(), (string?)TestOf("POST-02")["property"]!["failures"]![0]!["kind"], TestOf("TEST-01")["violated_contracts"]!.ToJsonString()));

    [Fact, Spec("HYP-062", "TOOL-041")]
    public void A_test_that_cites_nothing_is_shown_under_the_requirement_of_the_contract_it_broke() =>
        Assert.Contains("PRE-02 fails in MoneyTests.Misuses", project.Verified.Error);

    [Fact, Spec("TOOL-050")]
    public void A_contract_has_its_place() => Assert.Equal("src/Money.cs", (string?)project.Verified.Spec("HELD-01")["contracts"]![0]!["file"]);

    [Fact, Spec("TOOL-050")]
    public async Task List_specs_marks_the_requirements_that_have_a_contract()
    {
        var run = await project.RunAsync("list-specs");

        Assert.Equal(["TEST-01"], run.Output.Split('\n').Where(line => line.StartsWith("  ", StringComparison.Ordinal) && !line.Contains("[contract]")).Select(line => line[2..9]));
    }

    [Theory, Spec("TOOL-026")]
    [InlineData("HELD-01", 0)]
    [InlineData("POST-01", 1)]
    public async Task Check_runs_the_tests_that_reach_a_contract_and_judges_only_its_requirement(string id, int exitCode) =>
        Assert.Equal(exitCode, (await project.RunAsync("check", id)).ExitCode);

    [Fact, Spec("TOOL-051")]
    public async Task Counts_outlast_a_killed_test_process()
    {
        using var root = new TempFolder(("kill", ""));

        var run = await ToolRun.InAsync(
            root.Path, "check", "KILL-01", "--root", ".", "--specs", project.Folder.PathOf("specs"), "--tests", project.Folder.PathOf("tests"), "--no-build", "--json", "-");

        // The test is run again to find what killed the process, and each run makes two checks, of which one is violated.
        var (status, checks, violations) = Summary(run, "KILL-01");
        Assert.Equal(("failing", 2 * violations, true), (status, checks, violations > 0));
    }

    private JsonNode TestOf(string id) => project.Verified.Spec(id)["tests"]![0]!;

    private static (string?, int, int) Summary(ToolRun run, string id)
    {
        var contract = Assert.Single(run.Spec(id)["contracts"]!.AsArray())!;
        return (run.StatusOf(id), (int)contract["checks"]!, (int)contract["violations"]!);
    }
}
