using SpecTest;

namespace Benchmarks.Problems;

/// <summary>What one run of a library found.</summary>
/// <param name="FoundAt">The number of the first example that failed, or null.</param>
/// <param name="IsSmallest">Whether the last failing input was the smallest there is.</param>
/// <param name="CallsAfter">Property calls after the first failure.</param>
internal sealed record Score(int? FoundAt, bool IsSmallest, int CallsAfter);

/// <summary>A property-testing library, driven through its public interface.</summary>
internal interface ILibrary
{
    string Name { get; }

    /// <summary>Tries to falsify <paramref name="holds"/>, and shrinks what it finds.</summary>
    void Check<T>(Problem<T> problem, Func<T, bool> holds, int seed, int examples);
}

internal abstract class Problem(string name)
{
    public string Name { get; } = name;

    public static Problem<T> Of<T>(string name, Func<T, bool> fails, Func<T, bool>? isSmallest = null) => new(name, Strategy.For<T>(), fails, isSmallest);

    public static Problem<T> Of<T>(string name, Strategy<T> strategy, Func<T, bool> fails, Func<T, bool> isSmallest) => new(name, strategy, fails, isSmallest);

    public abstract Score Run(ILibrary library, int seed, int examples);
}

internal sealed class Problem<T>(string name, Strategy<T> strategy, Func<T, bool> fails, Func<T, bool>? isSmallest) : Problem(name)
{
    public Strategy<T> Strategy { get; } = strategy;

    public override Score Run(ILibrary library, int seed, int examples)
    {
        // Every library ends on the last input that it saw fail, so all are scored alike, from inside the property.
        var (calls, foundAt, endsSmallest, isFailure) = (0, (int?)null, false, fails);
        library.Check(this, input =>
        {
            calls++;
            if (!isFailure(input))
            {
                return true;
            }

            foundAt ??= calls;
            endsSmallest = isSmallest?.Invoke(input) == true;
            return false;
        }, seed, examples);
        return new(foundAt, endsSmallest, calls - (foundAt ?? calls));
    }
}

internal sealed class SpecTestLibrary : ILibrary
{
    public string Name => "SpecTest";

    public void Check<T>(Problem<T> problem, Func<T, bool> holds, int seed, int examples) => Property.Run(problem.Strategy, holds, new PropertySettings
    {
        Seed = (ulong)seed,
        MaxExamples = examples,
        Database = ExampleDatabase.None,
        ReportMultipleFailures = false,
        Phases = Phases.All & ~Phases.Explain,
    });
}
