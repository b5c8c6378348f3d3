namespace SpecTest.Configuration;

/// <summary>Every key of a settings file. A line here gives a key its parsing, its variable and its spelling suggestions.</summary>
internal static class SettingKeys
{
    /// <summary>The keys of the <c>hypothesis</c> table and of each profile.</summary>
    public static readonly SettingKey<PropertySettings>[] OfProperties =
    [
        new("max_examples", "SPEC_TEST_MAX_EXAMPLES", (s, value) => s with { MaxExamples = value.Count() }),
        new("deadline", "SPEC_TEST_DEADLINE", (s, value) => s with { Deadline = value.Milliseconds(allowZero: false) }),
        new("seed", "SPEC_TEST_SEED", (s, value) => s with { Seed = value.Seed() }),
        new("derandomize", "SPEC_TEST_DERANDOMIZE", (s, value) => s with { Derandomize = value.Flag() }),
        new("verbosity", "SPEC_TEST_VERBOSITY", (s, value) => s with { Verbosity = value.Choice<Verbosity>() }),
        new("suppress_health_check", "SPEC_TEST_SUPPRESS_HEALTH_CHECK", (s, value) => s with { SuppressHealthCheck = value.Choices<HealthCheck>() }),
        new("phases", "SPEC_TEST_PHASES", (s, value) => s with { Phases = value.Phases() }),
        new("database_path", "SPEC_TEST_DATABASE_PATH", (s, value) => s with { DatabasePath = value.DatabasePath() }),
        new("database_url", "SPEC_TEST_DATABASE_URL", (s, value) => s with { DatabaseUrl = value.DatabaseUrl() }),
        new("threads", "SPEC_TEST_THREADS", (s, value) => s with { Threads = value.Count(SettingRules.MostThreads) }),
        new("max_steps", "SPEC_TEST_MAX_STEPS", (s, value) => s with { MaxSteps = value.Count(SettingRules.MostSteps) }),
        new("max_shrink_time", "SPEC_TEST_MAX_SHRINK_TIME", (s, value) => s with { MaxShrinkTime = value.Milliseconds(allowZero: true) }),
        new("report_multiple_failures", "SPEC_TEST_REPORT_MULTIPLE_FAILURES", (s, value) => s with { ReportMultipleFailures = value.Flag() }),
        new("refusals", "SPEC_TEST_REFUSALS", (s, value) => s with { Refusals = value.ExceptionNames() }),
        new("observe", "SPEC_TEST_OBSERVE", (s, value) => s with { Observe = value.Flag() }),
    ];

    /// <summary>The top-level keys.</summary>
    public static readonly SettingKey<ToolSettings>[] OfTool =
    [
        new("specs", "SPEC_TEST_SPECS", (s, value) => s with { Specs = value.Paths() }),
        new("tests", "SPEC_TEST_TESTS", (s, value) => s with { Tests = value.Paths() }),
        new("framework", "SPEC_TEST_FRAMEWORK", (s, value) => s with { Frameworks = value.Frameworks() }),
        new("encoding", "SPEC_TEST_ENCODING", (s, value) => s with { Encoding = value.EncodingName() }),
        new("requirement_pattern", "SPEC_TEST_REQUIREMENT_PATTERN", (s, value) => s with { RequirementPattern = value.RequirementPattern() }),
        new("links", "SPEC_TEST_LINKS", (s, value) => s with { Links = value.Choices<LinkStyles>() }),
        new("scopes", "SPEC_TEST_SCOPES", (s, value) => s with { Scopes = value.Scopes() }),
    ];

    /// <summary>What the keys' variables set, or null when none of them is set.</summary>
    public static TSettings? ReadEnvironment<TSettings>(SettingKey<TSettings>[] keys, Func<string, string?> environment, string rootDirectory)
        where TSettings : class, new()
    {
        TSettings? settings = null;
        foreach (var key in keys)
        {
            if (SettingValue.InEnvironment(key.Variable, environment, rootDirectory) is { } value)
            {
                settings = key.Apply(settings ?? new TSettings(), value);
            }
        }

        return settings;
    }
}
