using System.Runtime.Loader;
using System.Text;
using SpecTest.Tests.Configuration.Support;

namespace SpecTest.Tests.Configuration;

public class SettingsFileTests
{
    [Fact, Spec("HYP-040")]
    public void Every_property_key_is_read()
    {
        using var project = ScratchProject.WithSettings("""
            [tool.spec-test.hypothesis]
            max_examples = 1_000
            deadline = 2.5
            seed = 42
            derandomize = true
            verbosity = "debug"
            suppress_health_check = ["too_slow", "data_too_large"]
            phases = ["generate", "shrink"]
            database_path = 'out\failures'
            max_shrink_time = 0
            report_multiple_failures = false
            """);

        var properties = project.Root.File!.Properties;

        Assert.Equal(
            new PropertySettings
            {
                MaxExamples = 1000,
                Deadline = TimeSpan.FromMicroseconds(2500),
                Seed = 42,
                Derandomize = true,
                Verbosity = Verbosity.Debug,
                SuppressHealthCheck = HealthCheck.TooSlow | HealthCheck.DataTooLarge,
                Phases = Phases.Generate | Phases.Shrink,
                DatabasePath = "out/failures",
                MaxShrinkTime = TimeSpan.Zero,
                ReportMultipleFailures = false,
            },
            properties);
    }

    [Fact]
    public void The_top_level_keys_are_read()
    {
        using var project = ScratchProject.WithSettings("specs = ['a', 'b/*.md']\ntests = 'All.slnx'\nencoding = 'shift_jis'");

        var file = project.Root.File!;

        Assert.Equal(["a", "b/*.md"], file.Specs);
        Assert.Equal(["All.slnx"], file.Tests);
        Assert.Equal("shift_jis", file.Encoding);
    }

    [Theory, Spec("HYP-040")]
    [InlineData("spec-test.toml", "[hypothesis]\nmax_examples = 7")]
    [InlineData("spec-test.toml", "hypothesis = { max_examples = 7 }")]
    [InlineData("spec-test.toml", "tool.spec-test.hypothesis.max_examples = 7")]
    [InlineData("spec-test.toml", "specs = ['a']\r[tool.\"spec-test\".hypothesis]\rmax_examples = 7")]
    [InlineData("pyproject.toml", "[tool.spec-test.hypothesis]\r\nmax_examples = 7\r\n")]
    [InlineData("pyproject.toml", "[tool]\nspec-test = { hypothesis.max_examples = 7 }")]
    [InlineData("pyproject.toml", "[hypothesis]\nx = 2020-01-01\n[[tool.mypy.overrides]]\na = 1\n[[tool.mypy.overrides]]\na = 2\n[tool.spec-test.hypothesis]\nmax_examples = 7")]
    public void Any_TOML_spelling_of_the_table_is_read(string name, string toml)
    {
        using var project = new ScratchProject((name, toml));

        var file = project.Root.File!;

        Assert.Equal(7, file.Properties.MaxExamples);
    }

    [Theory]
    [InlineData("\"18446744073709551615\"")]
    [InlineData("0xFFFFFFFFFFFFFFFF")]
    public void The_largest_seed_is_read(string seed)
    {
        using var project = ScratchProject.WithSettings($"[hypothesis]\nseed = {seed}");

        var file = project.Root.File!;

        Assert.Equal(ulong.MaxValue, file.Properties.Seed);
    }

    [Theory]
    [InlineData("utf-8", "\uFEFF")]
    [InlineData("utf-16", "\uFEFF")]
    [InlineData("utf-16", "")]
    [InlineData("utf-16BE", "\uFEFF")]
    [InlineData("utf-16BE", "")]
    [InlineData("utf-32", "\uFEFF")]
    public void Every_Unicode_encoding_reads_alike(string encoding, string byteOrderMark)
    {
        using var project = new ScratchProject();
        project.Write("spec-test.toml", Encoding.GetEncoding(encoding).GetBytes(byteOrderMark + "specs = ['仕様']\r\n"));

        var file = project.Root.File!;

        Assert.Equal(["仕様"], file.Specs);
    }

    [Fact]
    public void A_legacy_code_page_outside_our_values_does_no_harm()
    {
        using var project = new ScratchProject();
        project.Write("pyproject.toml", Encoding.Latin1.GetBytes("name = 'café'\n[tool.spec-test] # déjà\nspecs = ['a']"));

        var file = project.Root.File!;

        Assert.Equal(["a"], file.Specs);
    }

    [Fact, Spec("HYP-071")]
    public void A_path_in_a_legacy_code_page_is_refused()
    {
        using var project = new ScratchProject();
        project.Write("spec-test.toml", Encoding.Latin1.GetBytes("specs = ['spécs']"));

        var error = Assert.Throws<ConfigurationException>(() => project.Root);

        Assert.EndsWith(":1: specs holds bytes that are not UTF-8. Save the file as UTF-8.", error.Message);
    }

    [Theory, Spec("HYP-071")]
    [InlineData("[hypothesis]\n\n# note\nmax_exmaples = 5", 4, "Unknown key \"max_exmaples\". Did you mean \"max_examples\"?")]
    [InlineData("[hypothesis]\nMaxExamples = 5", 2, "Did you mean \"max_examples\"?")]
    [InlineData("[hypothesis]\ndeadline_ms = 5", 2, "Did you mean \"deadline\"?")]
    [InlineData("[hypothesis]\ncolour = 5", 2, "The keys here are max_examples, deadline,")]
    [InlineData("[hypothesis]\nprofile = 'ci'", 2, "SPEC_TEST_PROFILE")]
    [InlineData("[hypothesis]\nspecs = ['a']", 2, "\"specs\" belongs under [tool.spec-test].")]
    [InlineData("max_examples = 5", 1, "\"max_examples\" belongs under [tool.spec-test.hypothesis].")]
    [InlineData("\n[hypotesis]", 2, "Did you mean \"hypothesis\"?")]
    [InlineData("[tool.spec_test]", 1, "Did you mean \"tool.spec-test\"?")]
    [InlineData("[hypothesis.profiles.unused]\nsede = 1", 2, "Did you mean \"seed\"?")]
    [InlineData("[hypothesis.profiles]\nci = 1", 2, "ci must be a table, but is 1.")]
    [InlineData("[[hypothesis]]", 1, "hypothesis must be a table, but is a list of tables.")]
    [InlineData("[hypothesis]\nmax_examples = 0", 2, "max_examples must be a whole number from 1 to 2147483647, but is 0.")]
    [InlineData("[hypothesis]\nmax_examples = 2147483648", 2, "but is 2147483648.")]
    [InlineData("[hypothesis]\nmax_examples = '5'", 2, "without quotes, but is '5'.")]
    [InlineData("[hypothesis]\nmax_examples = 1.5", 2, "but is 1.5.")]
    [InlineData("[hypothesis]\nseed = -1", 2, "but is -1.")]
    [InlineData("[hypothesis]\nseed = 18446744073709551615", 2, "in quotes.")]
    [InlineData("[hypothesis]\ndeadline = 0", 2, "milliseconds")]
    [InlineData("[hypothesis]\ndeadline = nan", 2, "but is nan.")]
    [InlineData("[hypothesis]\ndeadline = 'non'", 2, "Did you mean \"none\"?")]
    [InlineData("[hypothesis]\nderandomize = 'true'", 2, "true or false, without quotes")]
    [InlineData("[hypothesis]\nverbosity = 'verbos'", 2, "Did you mean \"verbose\"?")]
    [InlineData("[hypothesis]\nsuppress_health_check = [\n'too_slow',\n'FilterTooMuch']", 4, "Did you mean \"filter_too_much\"?")]
    [InlineData("[hypothesis]\nphases = ['shrink']", 2, "phases would run no example.")]
    [InlineData("[hypothesis]\ndatabase_path = ''", 2, "must be a path")]
    [InlineData("[hypothesis]\ndatabase_path = 'tests/bin/db'", 2, "under bin/")]
    [InlineData("[hypothesis]\ndatabase_path = \"out\\temp\"", 2, "control character")]
    [InlineData("specs = []", 1, "specs is empty.")]
    [InlineData("tests = [1]", 1, "tests must be a path, but is 1.")]
    [InlineData("encoding = 'windows1252'", 1, "Did you mean \"windows-1252\"?")]
    [InlineData("specs = ['a']\n[tool.spec-test]\nspecs = ['b']", 3, "specs is also set on line 1")]
    [InlineData("specs = ['a']\nspecs = ['b']", 2, "not valid TOML")]
    [InlineData("\n[hypothesis\nseed = 1", 2, "not valid TOML")]
    [InlineData("specs = [\"design\\specs\"]", 1, "write / for \\")]
    [InlineData("\nencoding = \"\\", 2, "not valid TOML")]
    public void A_mistake_names_its_file_line_and_remedy(string toml, int line, string remedy)
    {
        using var project = ScratchProject.WithSettings(toml);

        var error = Assert.Throws<ConfigurationException>(() => project.Root);

        Assert.Equal((project.PathOf("spec-test.toml"), line), (error.File, error.Line));
        Assert.StartsWith($"{error.File}:{line}: ", error.Message);
        Assert.Contains(remedy, error.Message);
    }

    [Fact, Spec("HYP-071")]
    public void Absurd_nesting_is_an_error_and_not_a_stack_overflow()
    {
        using var project = ScratchProject.WithSettings("specs = " + new string('[', 100_000));

        var error = Assert.Throws<ConfigurationException>(() => project.Root);

        Assert.Contains("not valid TOML", error.Message);
    }

    [Theory, Spec("HYP-040")]
    [InlineData("[tool.black]\nline-length = 100")]
    [InlineData("[tool.black\nbroken")]
    [InlineData("[tool.spec_tests]\nstyle = 'rspec'")]
    [InlineData("[tool.spec-test-extras]\nbroken")]
    [InlineData("# [tool.spec-test]\nbroken")]
    [InlineData("[tool]\nx = 1\n[project.scripts]\nspec-test = 'main'\nbroken")]
    [InlineData("readme = '''\n[tool.spec-test]\n'''")]
    public void A_pyproject_without_our_table_is_not_ours(string toml)
    {
        using var project = new ScratchProject(("pyproject.toml", toml));

        var root = project.Root;

        Assert.Null(root.File);
    }

    [Theory, Spec("HYP-071")]
    [InlineData("[tool.spec-test.hypothesis]\nbroken")]
    [InlineData("[ tool . 'spec-test' ]\nbroken")]
    [InlineData("[tool]\nother = 1\nspec-test.specs = [")]
    public void A_malformed_pyproject_with_our_table_is_an_error(string toml)
    {
        using var project = new ScratchProject(("pyproject.toml", toml));

        var error = Assert.Throws<ConfigurationException>(() => project.Root);

        Assert.Equal(project.PathOf("pyproject.toml"), error.File);
    }

    [Theory, Spec("HYP-071")]
    [InlineData("spec_test")]
    [InlineData("SpecTest")]
    [InlineData("spec-tests")]
    public void A_misspelt_table_of_a_pyproject_is_named_with_ours(string name)
    {
        using var project = new ScratchProject(("pyproject.toml", $"[tool.{name}.hypothesis]\nmax_examples = 7"));

        var error = Assert.Throws<ConfigurationException>(() => project.Root);

        Assert.EndsWith($":1: Unknown table \"tool.{name}\". Did you mean \"tool.spec-test\"?", error.Message);
    }

    [Fact]
    public void Tomlyn_is_loaded_apart_from_the_users_assemblies()
    {
        using var project = ScratchProject.WithSettings("");

        _ = project.Root;

        var context = Assert.Single(AssemblyLoadContext.All, context => context.Assemblies.Any(assembly => assembly.GetName().Name == "Tomlyn"));
        Assert.NotSame(AssemblyLoadContext.Default, context);
    }
}
