namespace SpecTest.Configuration;

/// <summary>
/// The settings that one property runs with. Each comes from the strongest source that sets it: the environment, the test,
/// the profile, the file, the default.
/// </summary>
internal sealed class ResolvedSettings
{
    public const string ProfileVariable = "SPEC_TEST_PROFILE";

    /// <summary>The longest that a wait handle or timer accepts, about 25 days. Anything longer means no limit.</summary>
    private const long LongestWaitTicks = int.MaxValue * TimeSpan.TicksPerMillisecond;

    private ResolvedSettings(string rootDirectory)
    {
        RootDirectory = rootDirectory;
        DatabasePath = Path.Combine(rootDirectory, ".hypothesis");
    }

    public int MaxExamples { get; private set; } = 100;

    /// <summary>Null for none; otherwise above zero and at most <see cref="int.MaxValue"/> milliseconds.</summary>
    public TimeSpan? Deadline { get; private set; }

    public ulong? Seed { get; private set; }

    /// <summary>Whether <see cref="Seed"/> came from the test's own settings, and so is not shared with other tests.</summary>
    public bool SeedIsOwn { get; private set; }

    public bool Derandomize { get; private set; }

    public Verbosity Verbosity { get; private set; } = Verbosity.Normal;

    public HealthCheck SuppressHealthCheck { get; private set; }

    public Phases Phases { get; private set; } = Phases.All;

    /// <summary>An absolute path.</summary>
    public string DatabasePath { get; private set; }

    /// <summary>The test's own database, which takes the place of <see cref="DatabasePath"/>.</summary>
    public ExampleDatabase? Database { get; private set; }

    /// <summary>Whether the test's own settings name the database, by either means.</summary>
    public bool DatabaseIsOwn { get; private set; }

    /// <summary>From zero to <see cref="int.MaxValue"/> milliseconds, which stands for no limit.</summary>
    public TimeSpan MaxShrinkTime { get; private set; } = new(TimeSpan.TicksPerMinute);

    public bool ReportMultipleFailures { get; private set; } = true;

    public string? Replay { get; private set; }

    public int Threads { get; private set; } = 1;

    public int MaxSteps { get; private set; } = 50;

    /// <summary>A server that shares what is at <see cref="DatabasePath"/>.</summary>
    public Storage.DatabaseUrl? DatabaseUrl { get; private set; }

    public bool Observe { get; private set; }

    /// <summary>Names of exception types, short or full. Every source adds to them.</summary>
    public IReadOnlyList<string> Refusals { get; private set; } = [];

    /// <summary>Only the test itself can accept a limit.</summary>
    public IReadOnlyList<string> AcceptedLimits { get; private set; } = [];

    public string RootDirectory { get; }

    /// <exception cref="ConfigurationException">The file, a variable or <paramref name="own"/> holds an impossible value.</exception>
    public static ResolvedSettings For(PropertySettings? own)
    {
        VariableNames.CheckProcess();
        return For(own, ProjectRoot.OfProcess, Environment.GetEnvironmentVariable);
    }

    /// <inheritdoc cref="For(PropertySettings?)"/>
    public static ResolvedSettings For(PropertySettings? own, ProjectRoot root, Func<string, string?> environment)
    {
        // Absent layers are skipped outright: a process that has none never compiles the code that reads them.
        var settings = new ResolvedSettings(root.Directory);
        if (root.File is { } file)
        {
            settings.Overlay(file.Properties, isOwn: false);
        }

        if (environment(ProfileVariable)?.Trim() is { Length: > 0 } profile)
        {
            settings.Overlay(Profile(profile, root), isOwn: false);
        }

        if (own is not null)
        {
            SettingRules.CheckOwn(own, root.Directory);
            settings.Overlay(own, isOwn: true);
        }

        if (SettingKeys.ReadEnvironment(SettingKeys.OfProperties, environment, root.Directory) is { } variables)
        {
            settings.Overlay(variables, isOwn: false);
        }

        return settings;
    }

    private static PropertySettings Profile(string name, ProjectRoot root)
    {
        if (root.File?.Profiles.GetValueOrDefault(name) is { } profile)
        {
            return profile;
        }

        var remedy = $"Add a table [tool.spec-test.hypothesis.profiles.{name}]";
        var known = root.File switch
        {
            null => $"There is no settings file in {root.Directory}. {remedy} to a spec-test.toml there.",
            { Profiles.Count: 0 } file => $"{file.Path} has no profiles. {remedy} to it.",
            var file => $"The profiles in {file.Path} are {string.Join(", ", file.Profiles.Keys)}.{NearestSpelling.Suggest(name, file.Profiles.Keys)}",
        };
        throw new ConfigurationException($"Unknown profile \"{name}\" (from --profile or {ProfileVariable}). {known}") { File = root.File?.Path };
    }

    private static bool IsUnlimited(TimeSpan time) => time.Ticks is < 0 or > LongestWaitTicks;

    private void Overlay(PropertySettings layer, bool isOwn)
    {
        MaxExamples = layer.MaxExamples ?? MaxExamples;
        Derandomize = layer.Derandomize ?? Derandomize;
        Verbosity = layer.Verbosity ?? Verbosity;
        SuppressHealthCheck = layer.SuppressHealthCheck ?? SuppressHealthCheck;
        Phases = layer.Phases ?? Phases;
        DatabaseIsOwn |= isOwn && (layer.Database is not null || layer.DatabasePath is not null);
        Database = layer.Database ?? Database;
        ReportMultipleFailures = layer.ReportMultipleFailures ?? ReportMultipleFailures;
        Threads = layer.Threads ?? Threads;
        MaxSteps = layer.MaxSteps ?? MaxSteps;
        DatabaseUrl = layer.DatabaseUrl ?? DatabaseUrl;
        Observe = layer.Observe ?? Observe;
        Replay = layer.Replay ?? Replay;
        AcceptedLimits = layer.AcceptedLimits ?? AcceptedLimits;
        if (layer.Refusals is { } refusals)
        {
            Refusals = [.. Refusals, .. refusals];
        }

        if (layer.Seed.HasValue)
        {
            Seed = layer.Seed;
            SeedIsOwn = isOwn;
        }

        if (layer.Deadline is { } deadline)
        {
            Deadline = IsUnlimited(deadline) ? null : layer.Deadline;
        }

        if (layer.MaxShrinkTime is { } shrinkTime)
        {
            MaxShrinkTime = IsUnlimited(shrinkTime) ? new TimeSpan(LongestWaitTicks) : shrinkTime;
        }

        if (layer.DatabasePath is { } path)
        {
            DatabasePath = Path.GetFullPath(path, RootDirectory);
        }
    }
}
