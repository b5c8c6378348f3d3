namespace SpecTest.Tests.Support;

/// <summary>Seeded runs that touch no disk.</summary>
internal static class Runs
{
    public static PropertySettings Seeded => new() { Seed = 1, Database = ExampleDatabase.None, Verbosity = Verbosity.Quiet };

    /// <summary>The smallest value that shrinking reaches, from each of a few seeds, without repeats.</summary>
    public static List<string> Smallest<T>(Strategy<T> strategy, Func<T, bool> fails, int seeds = 5) =>
    [
        .. Enumerable.Range(1, seeds)
            .Select(seed => Property.Run(strategy, value => !fails(value), Seeded with { Seed = (ulong)seed, MaxExamples = 10_000, ReportMultipleFailures = false }))
            .Select(result => result.Passed ? "(passed)" : result.Failures[0].Counterexample)
            .Distinct(),
    ];

    /// <summary>Every input that a passing property is given.</summary>
    public static List<T> Inputs<T>(Strategy<T> strategy, PropertySettings settings)
    {
        var inputs = new List<T>();
        Property.Run(strategy, inputs.Add, settings);
        return inputs;
    }
}
