using SpecTest.Tool.Tests.Support;

namespace SpecTest.Tool.Tests.Commands;

/// <summary>The commands on a real project, through MSBuild and VSTest.</summary>
public class BuiltProjectTests(SampleProject project) : IClassFixture<SampleProject>
{
    [Theory, Spec("HYP-050", "HYP-061", "TOOL-010", "TOOL-020", "TOOL-030")]
    [InlineData("PAY-001", "passing")]
    [InlineData("PAY-002", "failing")]
    [InlineData("PAY-003", "passing")]
    [InlineData("PAY-004", "missing")]
    [InlineData("PAY-005", "failing")]
    public void Verify_runs_properties_along_with_other_tests(string id, string status) => Assert.Equal(status, project.Verified.StatusOf(id));

    [Theory, Spec("HYP-060", "TOOL-022")]
    [InlineData("PAY-001", 25)]
    [InlineData("PAY-009", 30)]
    public void Properties_report_their_examples(string id, int examples) =>
        Assert.Equal(examples, (int?)project.Verified.Spec(id)["tests"]![0]!["property"]!["examples_run"]);

    [Fact, Spec("PAGE-011")]
    public async Task Asking_for_the_page_observes_the_properties()
    {
        using var root = new TempFolder();

        var run = await project.RunFromAsync(root, "check", "PAY-001", "--html", "-");

        Assert.Contains("\"passed\":25,\"failed\":0,", run.Output);
    }

    [Fact, Spec("TOOL-041")]
    public void The_minimal_input_is_shown_under_a_headline() =>
        Assert.Matches(@"PAY-002 is falsified by MoneyTests.Breaks after \d+ examples? and \d+ shrinks?\s+Breaks\(\s*cents: 1000\)", project.Verified.Error);

    [Fact, Spec("TOOL-041")]
    public void The_runners_copy_of_a_counterexample_is_not_shown() => Assert.DoesNotContain("PAY-002 fails in", project.Verified.Error);

    [Fact, Spec("TOOL-023")]
    public void A_property_that_is_not_awaited_fails() => Assert.Equal("failing", project.Verified.StatusOf("PAY-006"));

    [Theory, Spec("TOOL-023")]
    [InlineData("LOST-01")]
    [InlineData("LOST-02")]
    [InlineData("LOST-03")]
    [InlineData("LOST-04")]
    [InlineData("LOST-05")]
    public void A_failure_that_the_test_lost_fails_it(string id) =>
        Assert.StartsWith("A property failed, but the test passed.", (string?)project.Verified.Spec(id)["tests"]![0]!["message"]);

    [Fact, Spec("TOOL-023")]
    public void A_failure_that_the_test_expects_fails_nothing() => Assert.Equal(
        ("passing", "passing", "[]"), (project.Verified.StatusOf("SEEN-01"), project.Verified.StatusOf("SEEN-02"), project.Verified.Json["problems"]!.ToJsonString()));

    [Fact, Spec("TOOL-041")]
    public void Stack_frames_are_relative_to_the_root()
    {
        var reports = project.Verified.Error + project.Verified.Output;

        Assert.Contains(" in tests/MoneyTests.cs:line ", reports);
        Assert.DoesNotContain(project.Folder.Path, reports);
    }

    [Fact, Spec("TOOL-027")]
    public void Tests_are_given_the_root() => Assert.True(File.Exists(project.Folder.PathOf("mark")));

    [Theory, Spec("TOOL-026", "HYP-054")]
    [InlineData("PAY-001", 0)]
    [InlineData("PAY-002", 1)]
    public async Task Check_runs_only_the_tests_of_its_requirement(string id, int exitCode)
    {
        using var root = new TempFolder();

        var run = await project.RunFromAsync(root, "check", id);

        Assert.Equal((exitCode, false), (run.ExitCode, File.Exists(root.PathOf("mark"))));
    }

    [Fact, Spec("TOOL-021")]
    public async Task A_test_that_ends_the_process_fails_though_it_passed_before()
    {
        using var root = new TempFolder(("exit", ""));

        var run = await project.RunFromAsync(root, "check", "PAY-008", "--json", "-");

        Assert.Equal(("passing", "failing", 1), (project.Verified.StatusOf("PAY-008"), run.StatusOf("PAY-008"), run.ExitCode));
    }

    [Fact, Spec("TOOL-060")]
    public async Task A_stack_overflow_is_traced_to_its_input_and_spares_the_other_tests()
    {
        using var root = new TempFolder(("overflow", ""));

        var tests = (await project.RunFromAsync(root, "check", "DEAD-01", "--json", "-")).Spec("DEAD-01")["tests"]!;

        Assert.Equal(("crash", "passed"), ((string?)tests[0]!["property"]!["failures"]![0]!["kind"], (string?)tests[1]!["outcome"]));
        Assert.Contains("size: 13", (string?)tests[0]!["property"]!["failures"]![0]!["counterexample"]);
    }

    [Fact, Spec("HYP-051")]
    public async Task Properties_alone_run_when_asked_for()
    {
        using var root = new TempFolder();

        var run = await project.RunFromAsync(root, "verify", "--properties", "--json", "-");

        Assert.Equal(("passing", "not_run", false), (run.StatusOf("PAY-001"), run.StatusOf("PAY-007"), File.Exists(root.PathOf("mark"))));
    }

    [Fact, Spec("HYP-052")]
    public async Task No_property_runs_when_they_are_left_out()
    {
        using var root = new TempFolder(("overflow", ""));

        var run = await project.RunFromAsync(root, "verify", "--no-properties", "--json", "-");

        Assert.Equal(("not_run", "passing", "[]"), (run.StatusOf("PAY-002"), run.StatusOf("DEAD-01"), run.Json["problems"]!.ToJsonString()));
    }

    [Fact, Spec("HYP-053")]
    public async Task The_flag_for_examples_wins_over_the_file_and_the_test()
    {
        using var root = new TempFolder(("spec-test.toml", "[hypothesis]\nmax_examples = 50"));

        var run = await project.RunFromAsync(root, "check", "PAY-001", "--max-examples", "7", "--json", "-");

        Assert.Equal(7, (int?)run.Spec("PAY-001")["tests"]![0]!["property"]!["examples_run"]);
    }

    [Fact, Spec("HYP-055")]
    public async Task List_specs_marks_the_requirements_that_have_a_property()
    {
        using var root = new TempFolder();

        var run = await project.RunFromAsync(root, "list-specs");

        Assert.Equal(["PAY-001", "PAY-002", "PAY-006", "PAY-009"], run.Output.Split('\n').Where(line => line.Contains("PAY-") && line.Contains("[property]")).Select(line => line[2..9]));
    }

    [Fact, Spec("TOOL-020")]
    public async Task A_configuration_that_was_not_built_is_refused()
    {
        using var root = new TempFolder();

        var run = await project.RunFromAsync(root, "verify", "--configuration", "Release");

        Assert.Equal(5, run.ExitCode);
        Assert.Contains("has not been built", run.Error);
    }

    [Theory, Spec("TOOL-020", "TOOL-043")]
    [InlineData("verify", 0)]
    [InlineData("list-specs", 1)]
    public async Task A_build_error_is_shown_with_its_place(string command, int listed)
    {
        using var root = new TempFolder(
            ("specs/a.md", "**A-1**: a"), ("A.csproj", SampleProject.ProjectFile()), ("Broken.cs", "class Broken {\n Nowhere Field; }"));

        var run = await ToolRun.InAsync(root.Path, command, "--root", ".", "--json", "-");

        Assert.Equal((5, listed), (run.ExitCode, run.Specs.Count()));
        Assert.Contains("Broken.cs:2: error: CS0246", run.Error);
    }
}
