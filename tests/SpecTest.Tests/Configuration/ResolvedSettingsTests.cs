using SpecTest.Configuration;
using SpecTest.Tests.Configuration.Support;

namespace SpecTest.Tests.Configuration;

public class ResolvedSettingsTests
{
    private const string FileWithProfiles = """
        [hypothesis]
        max_examples = 1
        deadline = 500
        seed = 1
        [hypothesis.profiles.nightly]
        max_examples = 2
        [hypothesis.profiles.ci]
        """;

    public static TheoryData<PropertySettings, string> ImpossibleSettings => new()
    {
        { new() { MaxExamples = 0 }, "MaxExamples must be at least 1, but is 0." },
        { new() { Deadline = TimeSpan.Zero }, "Deadline must be above zero" },
        { new() { MaxShrinkTime = TimeSpan.FromSeconds(-1) }, "MaxShrinkTime must be zero or more" },
        { new() { Verbosity = (Verbosity)9 }, "Verbosity must be" },
        { new() { SuppressHealthCheck = (HealthCheck)64 }, "SuppressHealthCheck must be" },
        { new() { Phases = (Phases)255 }, "Phases must be" },
        { new() { Phases = Phases.None }, "Phases would run no example." },
        { new() { DatabasePath = " " }, "DatabasePath must be the path of a folder" },
        { new() { DatabasePath = "bin/db" }, "under bin/" },
        { new() { Replay = "" }, "Replay is empty." },
    };

    [Fact]
    public void With_nothing_set_the_defaults_apply()
    {
        using var project = new ScratchProject();

        var settings = project.Resolve();

        Assert.Equal(
            new PropertySettings
            {
                MaxExamples = 100,
                Derandomize = false,
                Verbosity = Verbosity.Normal,
                SuppressHealthCheck = HealthCheck.None,
                Phases = Phases.All,
                DatabasePath = project.PathOf(".hypothesis"),
                MaxShrinkTime = TimeSpan.FromMinutes(1),
                ReportMultipleFailures = true,
            },
            ValuesOf(settings));
    }

    [Theory, Spec("HYP-040", "HYP-045")]
    [InlineData(1, null)]
    [InlineData(1, null, "SPEC_TEST_PROFILE=ci")]
    [InlineData(1, null, "SPEC_TEST_PROFILE=", "SPEC_TEST_MAX_EXAMPLES= ")]
    [InlineData(2, null, "SPEC_TEST_PROFILE=nightly")]
    [InlineData(3, 3, "SPEC_TEST_PROFILE=nightly")]
    [InlineData(4, 3, "SPEC_TEST_PROFILE=nightly", "SPEC_TEST_MAX_EXAMPLES=4")]
    public void The_strongest_source_wins(int expected, int? own, params string[] variables)
    {
        using var project = ScratchProject.WithSettings(FileWithProfiles);

        var settings = project.Resolve(new() { MaxExamples = own }, variables);

        Assert.Equal(expected, settings.MaxExamples);
    }

    [Fact, Spec("HYP-045")]
    public void A_tests_own_setting_leaves_the_files_other_settings_in_force()
    {
        using var project = ScratchProject.WithSettings(FileWithProfiles);

        var settings = project.Resolve(new() { MaxExamples = 9, Replay = "AQ" });

        Assert.Equal((9, "AQ", TimeSpan.FromMilliseconds(500)), (settings.MaxExamples, settings.Replay, settings.Deadline));
    }

    [Fact, Spec("HYP-045")]
    public void A_test_can_lift_the_files_deadline()
    {
        using var project = ScratchProject.WithSettings(FileWithProfiles);

        var settings = project.Resolve(new() { Deadline = Timeout.InfiniteTimeSpan });

        Assert.Null(settings.Deadline);
    }

    [Theory]
    [InlineData(1UL, false, null)]
    [InlineData(2UL, true, 2UL)]
    [InlineData(3UL, false, 2UL, "SPEC_TEST_SEED=3")]
    public void A_seed_is_own_only_when_the_tests_value_is_in_force(ulong seed, bool isOwn, ulong? own, params string[] variables)
    {
        using var project = ScratchProject.WithSettings(FileWithProfiles);

        var settings = project.Resolve(new() { Seed = own }, variables);

        Assert.Equal((seed, isOwn), (settings.Seed, settings.SeedIsOwn));
    }

    [Fact, Spec("HYP-044")]
    public void A_relative_database_path_starts_at_the_root()
    {
        using var project = ScratchProject.WithSettings("hypothesis.database_path = 'var/failures'");

        var settings = project.Resolve();

        Assert.Equal(project.PathOf("var/failures"), settings.DatabasePath);
    }

    [Fact]
    public void Every_key_has_a_variable()
    {
        using var project = ScratchProject.WithSettings(FileWithProfiles);

        var settings = project.Resolve(
            null,
            "SPEC_TEST_MAX_EXAMPLES=5",
            "SPEC_TEST_DEADLINE=None",
            "SPEC_TEST_SEED=18446744073709551615",
            "SPEC_TEST_DERANDOMIZE=1",
            "SPEC_TEST_VERBOSITY=Quiet",
            "SPEC_TEST_SUPPRESS_HEALTH_CHECK=all",
            "SPEC_TEST_PHASES=explicit, reuse",
            "SPEC_TEST_DATABASE_PATH=db",
            "SPEC_TEST_MAX_SHRINK_TIME=none",
            "SPEC_TEST_REPORT_MULTIPLE_FAILURES=false");

        Assert.Equal(
            new PropertySettings
            {
                MaxExamples = 5,
                Seed = ulong.MaxValue,
                Derandomize = true,
                Verbosity = Verbosity.Quiet,
                SuppressHealthCheck = HealthCheck.All,
                Phases = Phases.Explicit | Phases.Reuse,
                DatabasePath = project.PathOf("db"),
                MaxShrinkTime = TimeSpan.FromMilliseconds(int.MaxValue),
                ReportMultipleFailures = false,
            },
            ValuesOf(settings));
    }

    [Fact]
    public void The_tools_variables_win_over_the_file_one_at_a_time()
    {
        using var project = ScratchProject.WithSettings("specs = ['file']\ntests = ['file']");

        var settings = ToolSettings.For(project.Root, ScratchProject.Variables("SPEC_TEST_SPECS=a;b", "SPEC_TEST_ENCODING=latin1"));

        Assert.Equal(["a", "b"], settings.Specs);
        Assert.Equal(["file"], settings.Tests);
        Assert.Equal("latin1", settings.Encoding);
    }

    [Theory, Spec("HYP-071")]
    [InlineData("SPEC_TEST_MAX_EXAMPLES=1,000", "variable SPEC_TEST_MAX_EXAMPLES must be a whole number from 1 to 2147483647, but is \"1,000\".")]
    [InlineData("SPEC_TEST_SEED=18446744073709551616", "SPEC_TEST_SEED must be a whole number")]
    [InlineData("SPEC_TEST_DEADLINE=5s", "SPEC_TEST_DEADLINE must be a number of milliseconds")]
    [InlineData("SPEC_TEST_DEADLINE=NaN", "SPEC_TEST_DEADLINE must be a number of milliseconds")]
    [InlineData("SPEC_TEST_DERANDOMIZE=maybe", "SPEC_TEST_DERANDOMIZE must be true or false")]
    [InlineData("SPEC_TEST_PHASES=generate,shrnk", "Did you mean \"shrink\"?")]
    [InlineData("SPEC_TEST_PROFILE=nigthly", "are nightly, ci. Did you mean \"nightly\"?")]
    public void A_wrong_variable_is_named_with_the_remedy(string variable, string expected)
    {
        using var project = ScratchProject.WithSettings(FileWithProfiles);

        var error = Assert.Throws<ConfigurationException>(() => project.Resolve(null, variable));

        Assert.Contains(expected, error.Message);
    }

    [Fact, Spec("HYP-071")]
    public void A_profile_without_a_settings_file_is_an_error()
    {
        using var project = new ScratchProject();

        var error = Assert.Throws<ConfigurationException>(() => project.Resolve(null, "SPEC_TEST_PROFILE=ci"));

        Assert.Contains("There is no settings file", error.Message);
    }

    [Theory, Spec("HYP-071")]
    [MemberData(nameof(ImpossibleSettings))]
    public void An_impossible_setting_of_the_tests_own_is_refused(PropertySettings own, string expected)
    {
        using var project = new ScratchProject();

        var error = Assert.Throws<ConfigurationException>(() => project.Resolve(own));

        Assert.Contains(expected, error.Message);
    }

    private static PropertySettings ValuesOf(ResolvedSettings settings) => new()
    {
        MaxExamples = settings.MaxExamples,
        Deadline = settings.Deadline,
        Seed = settings.Seed,
        Derandomize = settings.Derandomize,
        Verbosity = settings.Verbosity,
        SuppressHealthCheck = settings.SuppressHealthCheck,
        Phases = settings.Phases,
        DatabasePath = settings.DatabasePath,
        MaxShrinkTime = settings.MaxShrinkTime,
        ReportMultipleFailures = settings.ReportMultipleFailures,
    };
}
