namespace SpecTest;

/// <summary>
/// How one property runs. A member left unset comes from the profile, then the settings file, then its default.
/// </summary>
public sealed record PropertySettings
{
    /// <summary>How many valid examples a passing property runs. The default is 100.</summary>
    public int? MaxExamples { get; init; }

    /// <summary>The longest that one example may take. The default is none, <see cref="Timeout.InfiniteTimeSpan"/>.</summary>
    public TimeSpan? Deadline { get; init; }

    /// <summary>Fixes the generated examples. By default each run picks a new seed.</summary>
    public ulong? Seed { get; init; }

    /// <summary>Whether every run tries the same examples, whatever the database holds.</summary>
    public bool? Derandomize { get; init; }

    /// <summary>How much the run prints.</summary>
    public Verbosity? Verbosity { get; init; }

    /// <summary>The health checks to switch off.</summary>
    public HealthCheck? SuppressHealthCheck { get; init; }

    /// <summary>The phases to run. The default is all of them.</summary>
    public Phases? Phases { get; init; }

    /// <summary>The folder that remembers failures, relative to the project root. The default is <c>.hypothesis</c>.</summary>
    public string? DatabasePath { get; init; }

    /// <summary>Where failures are remembered, in place of <see cref="DatabasePath"/>.</summary>
    public ExampleDatabase? Database { get; init; }

    /// <summary>The longest that shrinking may take. The default is one minute.</summary>
    public TimeSpan? MaxShrinkTime { get; init; }

    /// <summary>Whether to look for and shrink other failures after the first. The default is true.</summary>
    public bool? ReportMultipleFailures { get; init; }

    /// <summary>The token printed with a failure. Its example runs before any other.</summary>
    public string? Replay { get; init; }

    /// <summary>How many examples may run at once, for a test that shares no state between them. The default is 1.</summary>
    public int? Threads { get; init; }

    /// <summary>The most steps in one example of a state machine. The default is 50.</summary>
    public int? MaxSteps { get; init; }

    /// <summary>
    /// The names of further exception types, such as <c>nameof(InvalidOperationException)</c>, with which a constructor
    /// or a factory refuses generated arguments. They add to those of the settings file.
    /// </summary>
    public IReadOnlyList<string>? Refusals { get; init; }

    /// <summary>
    /// What the test leaves out on purpose, so that it is not weak evidence for that. Each is a name that a report of
    /// weak evidence gives, such as <c>"Order.Status"</c>.
    /// </summary>
    public IReadOnlyList<string>? AcceptedLimits { get; init; }

    /// <summary>It may hold a password, so only the file and the environment set it.</summary>
    internal Storage.DatabaseUrl? DatabaseUrl { get; init; }

    /// <summary>Whether to write observations. It is for a whole run, so only the file and the environment set it.</summary>
    internal bool? Observe { get; init; }
}
