using System.Text.Json;
using System.Text.Json.Nodes;
using SpecTest.Tool.Tests.Support;
using static SpecTest.Tool.Tests.Support.CoverageProject;

namespace SpecTest.Tool.Tests.Coverage;

/// <summary>Line coverage of a real project.</summary>
public class MeasuredProjectTests(CoverageProject project) : IClassFixture<CoverageProject>
{
    private const string Source = "src/Money.cs";

    [Fact, Spec("COV-001")]
    public void Only_the_projects_own_handwritten_files_are_measured() => Assert.Equal(Source, (string?)OnlyFile(project.Verified)["file"]);

    [Fact, Spec("COV-001", "COV-003")]
    public void The_lines_missed_are_those_that_no_test_of_any_kind_ran() => Assert.Equal(Lines("fatal", "unused"), Numbers(OnlyFile(project.Verified)["missed"]));

    [Fact, Spec("COV-002")]
    public void The_build_output_has_no_probes() =>
        Assert.Equal(File.ReadAllBytes(project.Folder.PathOf("shop/src/bin/Debug/net10.0/Shop.dll")), File.ReadAllBytes(project.Folder.PathOf("shop/tests/bin/Debug/net10.0/Shop.dll")));

    [Fact, Spec("COV-002")]
    public void The_copy_is_deleted() => Assert.Empty(Directory.GetDirectories(project.Folder.PathOf("shop/tests/obj"), "spec-test-*"));

    [Fact, Spec("COV-002")]
    public void A_woven_contract_of_a_signed_assembly_is_still_checked() => Assert.Equal("passing", project.Verified.StatusOf("HELD-01"));

    [Fact, Spec("COV-004")]
    public void Each_example_of_a_property_has_its_own_lines() =>
        Assert.Equal([Lines("compares", "large"), Lines("compares", "small")], DistinctCoverage(example => OnlyArgument(example) == JsonValueKind.Number).OrderBy(lines => lines[^1]));

    [Fact, Spec("COV-003")]
    public async Task Hits_outlast_a_process_that_is_killed_where_no_property_runs()
    {
        project.Folder.Write("shop/kill", "");
        var run = await project.RunAsync("verify", "--coverage", "--no-properties");
        File.Delete(project.Folder.PathOf("shop/kill"));

        Assert.Contains(Lines("fatal")[0], Numbers(OnlyFile(run)["covered"]));
    }

    [Fact, Spec("COV-004")]
    public void An_example_has_the_lines_after_an_await_and_none_that_ran_alongside() =>
        Assert.Equal([Lines("awaits", "chooses", "filters", "catches")], DistinctCoverage(example => OnlyArgument(example) == JsonValueKind.False));

    [Fact, Spec("COV-004")]
    public void An_example_has_the_lines_of_a_task_that_it_starts() =>
        Assert.Contains(Lines("pooled")[0], Assert.Single(DistinctCoverage(example => OnlyArgument(example) == JsonValueKind.True)));

    [Fact, Spec("COV-005")]
    public void A_requirement_has_the_lines_that_its_properties_reached() =>
        Assert.Equal(Lines("compares", "large", "small"), Numbers(project.Verified.Spec("FEE-01")["lines_reached"]![Source]));

    [Fact, Spec("COV-005")]
    public void The_terminal_shows_the_lines_of_a_requirement_and_of_the_run() =>
        Assert.Matches(@"(?s)its properties reached 3 lines of src/Money.cs.*Line coverage: 85.7% \(12 of 14 lines\)", project.Verified.Error);

    [Fact, Spec("COV-005")]
    public void The_Markdown_report_lists_the_lines_of_a_requirement() =>
        Assert.Contains($"| FEE-01 | {Source} | {string.Join(", ", Lines("compares", "large", "small"))} |", File.ReadAllText(project.Folder.PathOf("report.md")));

    [Fact, Spec("COV-007")]
    public void A_failure_names_the_lines_that_only_failing_examples_ran() =>
        Assert.Matches($@"no passing one did:\s+{Source}:{Lines("large")[0]}\n", project.Verified.Error);

    [Fact, Spec("TOOL-050")]
    public void A_contract_of_another_authors_assembly_is_no_evidence() => Assert.Equal("missing", project.Verified.StatusOf("FR-001"));

    private static JsonNode OnlyFile(ToolRun run) => Assert.Single(run.Json["line_coverage"]!["files"]!.AsArray())!;

    private static JsonValueKind OnlyArgument(JsonNode example) => example["arguments"]!.AsObject().Single().Value!.GetValueKind();

    private static int[] Numbers(JsonNode? array) => array.Deserialize<int[]>()!;

    private IEnumerable<int[]> DistinctCoverage(Func<JsonNode, bool> wanted) =>
        project.Examples.Where(wanted).Select(example => example["coverage"]![Source]!).DistinctBy(lines => lines.ToJsonString()).Select(Numbers);
}
