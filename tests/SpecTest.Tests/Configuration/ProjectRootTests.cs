using SpecTest.Configuration;
using SpecTest.Tests.Configuration.Support;

namespace SpecTest.Tests.Configuration;

public class ProjectRootTests
{
    [Theory, Spec("HYP-040")]
    [InlineData("a/b", "spec-test.toml", "a/b/spec-test.toml")]
    [InlineData(".", "spec-test.toml", "a/App.sln", "a/b/.git")]
    [InlineData(".", "spec-test.toml", "a/pyproject.toml")]
    [InlineData("a", ".git/HEAD", "a/App.slnx")]
    [InlineData("a", "App.sln", "a/.git")]
    [InlineData(".", ".git/HEAD", "a/App.sln.DotSettings")]
    [InlineData(".", ".git/HEAD", "design/specs/a.md", "a/App.sln")]
    [InlineData("a", ".git/HEAD", "design/specs/a.md", "a/App.sln", "a/specs/a.md")]
    public void The_root_is_the_nearest_settings_file_or_else_the_solution_or_repository(string expected, params string[] files)
    {
        using var project = WithEmptyFiles([.. files, "a/b/c/Tests.csproj"]);

        var root = ProjectRoot.Find(project.PathOf("a/b/c/"));

        Assert.Equal(project.PathOf(expected), root.Directory);
    }

    [Fact, Spec("HYP-040")]
    public void A_pyproject_with_our_table_marks_the_root()
    {
        using var project = new ScratchProject(("spec-test.toml", ""), ("a/pyproject.toml", "[tool.spec-test]"), ("a/b/T.csproj", ""));

        var root = ProjectRoot.Find(project.PathOf("a/b"));

        Assert.Equal(project.PathOf("a/pyproject.toml"), root.File?.Path);
    }

    [Fact]
    public void Our_own_file_wins_over_a_pyproject_beside_it()
    {
        using var project = new ScratchProject(("spec-test.toml", ""), ("pyproject.toml", "[tool.spec-test]"));

        var root = ProjectRoot.Find(project.Directory);

        Assert.Equal(project.PathOf("spec-test.toml"), root.File?.Path);
    }

    [Fact]
    public void A_root_given_outright_ignores_the_folders_above_it()
    {
        using var project = WithEmptyFiles("spec-test.toml", "a/T.csproj");

        var root = ProjectRoot.OfTests(project.PathOf("a"), project.Directory, project.Directory);

        Assert.Equal((project.PathOf("a"), null), (root.Directory, root.File));
    }

    [Fact, Spec("HYP-071")]
    public void A_root_variable_that_names_no_folder_is_refused()
    {
        using var project = new ScratchProject();

        var error = Assert.Throws<ConfigurationException>(() => ProjectRoot.OfTests(project.PathOf("gone"), null, project.Directory));

        Assert.Contains("SPEC_TEST_ROOT must be a folder that exists", error.Message);
    }

    [Fact, Spec("HYP-040")]
    public void The_search_starts_at_the_test_project_wherever_its_output_is()
    {
        using var project = WithEmptyFiles("App.sln", "tests/spec-test.toml", "artifacts/bin/Tests/debug/Tests.dll");

        var root = ProjectRoot.OfTests(null, project.PathOf("tests"), project.PathOf("artifacts/bin/Tests/debug"));

        Assert.Equal(project.PathOf("tests"), root.Directory);
    }

    [Fact, Spec("HYP-044")]
    public void Without_the_project_folder_the_search_starts_above_bin()
    {
        using var project = WithEmptyFiles("tests/spec-test.toml", "tests/bin/Debug/spec-test.toml");

        var root = ProjectRoot.OfTests(null, project.PathOf("built/elsewhere"), project.PathOf("tests/bin/Debug/"));

        Assert.Equal(project.PathOf("tests"), root.Directory);
    }

    private static ScratchProject WithEmptyFiles(params string[] paths) => new([.. paths.Select(path => (path, ""))]);
}
