namespace SpecTest.Configuration;

/// <summary>Rules that a value must meet wherever it was set. A problem is the rest of a sentence that the setting's name begins.</summary>
internal static class SettingRules
{
    public const int MostThreads = 1024;
    public const int MostSteps = 100_000;

    /// <summary>Whether the text has the form of a type's name, with or without its namespace.</summary>
    public static bool IsTypeName(string text) =>
        text.Split('.', '+')
            .All(part => part.Length > 0 && part.All(letter => char.IsLetterOrDigit(letter) || letter == '_'));

    public static string? ProblemWithPhases(Phases phases) => (phases & (Phases.Explicit | Phases.Reuse | Phases.Generate)) == 0
        ? "would run no example. Include at least one of explicit, reuse and generate."
        : null;

    public static string? ProblemWithDatabasePath(string path, string rootDirectory)
    {
        if (path.Contains("://", StringComparison.Ordinal))
        {
            return "must be the path of a folder, but is a URL. Give that as database_url.";
        }

        if (string.IsNullOrWhiteSpace(path) || path.IndexOfAny(Path.GetInvalidPathChars()) >= 0)
        {
            return $"must be the path of a folder, but is \"{path}\".";
        }

        var relative = Path.GetRelativePath(rootDirectory, Path.GetFullPath(path, rootDirectory));
        var folders = relative.Split(Path.DirectorySeparatorChar);
        var insideRoot = folders[0] != ".." && !Path.IsPathRooted(relative);
        return insideRoot && Array.Exists(folders, ProjectRoot.IsBuildOutput)
            ? $"is \"{path}\", under bin/, where cleaning the build would lose the stored failures. Choose a folder outside bin/."
            : null;
    }

    /// <summary>Refuses a value of the test's own that no run could honour, even when a variable overrides it.</summary>
    public static void CheckOwn(PropertySettings own, string rootDirectory)
    {
        if (own.MaxExamples is < 1 and var examples)
        {
            throw Invalid(nameof(own.MaxExamples), "at least 1", examples);
        }

        if (own.Threads is (< 1 or > MostThreads) and var threads)
        {
            throw Invalid(nameof(own.Threads), $"from 1 to {MostThreads}", threads);
        }

        if (own.MaxSteps is (< 1 or > MostSteps) and var steps)
        {
            throw Invalid(nameof(own.MaxSteps), $"from 1 to {MostSteps}", steps);
        }

        if (own.Deadline is { Ticks: <= 0 } deadline && deadline != Timeout.InfiniteTimeSpan)
        {
            throw Invalid(nameof(own.Deadline), "above zero, or Timeout.InfiniteTimeSpan (-1 ms) for none", deadline);
        }

        if (own.MaxShrinkTime is { Ticks: < 0 } shrinkTime && shrinkTime != Timeout.InfiniteTimeSpan)
        {
            throw Invalid(nameof(own.MaxShrinkTime), "zero or more, or Timeout.InfiniteTimeSpan for no limit", shrinkTime);
        }

        if (own.Verbosity is (< Verbosity.Quiet or > Verbosity.Debug) and var verbosity)
        {
            throw Invalid(nameof(own.Verbosity), "Quiet, Normal, Verbose or Debug", verbosity);
        }

        if (own.SuppressHealthCheck is { } checks && (checks & ~HealthCheck.All) != 0)
        {
            throw Invalid(nameof(own.SuppressHealthCheck), "made of members of HealthCheck", checks);
        }

        if (own.Phases is { } phases && (phases & ~Phases.All) != 0)
        {
            throw Invalid(nameof(own.Phases), "made of members of Phases", phases);
        }

        if (own.Phases is { } chosen && ProblemWithPhases(chosen) is { } phasesProblem)
        {
            throw Invalid(nameof(own.Phases), phasesProblem);
        }

        if (own.DatabasePath is { } path && ProblemWithDatabasePath(path, rootDirectory) is { } pathProblem)
        {
            throw Invalid(nameof(own.DatabasePath), pathProblem);
        }

        if (own.AcceptedLimits is { } limits && limits.Any(string.IsNullOrWhiteSpace))
        {
            throw Invalid(
                nameof(own.AcceptedLimits), "has a blank name. Give the names that the report of weak evidence shows.");
        }

        if (own.Replay is { } replay && string.IsNullOrWhiteSpace(replay))
        {
            throw Invalid(nameof(own.Replay), "is empty. Give it the token printed with a failure, or remove it.");
        }
    }

    private static ConfigurationException Invalid(string member, string expected, object? actual) =>
        Invalid(member, FormattableString.Invariant($"must be {expected}, but is {actual}."));

    private static ConfigurationException Invalid(string member, string problem) => new($"The test's setting {member} {problem}");
}
