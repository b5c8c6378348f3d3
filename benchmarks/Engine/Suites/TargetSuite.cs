using SpecTest;

namespace Benchmarks.Suites;

/// <summary>Faults that need many things to be right at once, with and without climbing on a score.</summary>
internal static class TargetSuite
{
    private const int Seeds = 50;
    private const int Examples = 5000;

    public static void Run()
    {
        Tables.Header("Fault", "Score", "% found without `Target`", "% found with");
        Row("A hash table puts 20 distinct keys in one of its 101 buckets", "The fullest bucket", Strategy.Lists(Strategy.Integers(0, 1_000_000), maxLength: 100), keys =>
        {
            var fullest = keys.Distinct().CountBy(key => key % 101).Select(bucket => bucket.Value).DefaultIfEmpty().Max();
            return (fullest, fullest >= 20);
        });
        Row("A queue of 100 random arrivals and services backs up by 90% of the most possible", "The longest backlog",
            Strategy.Arrays(Strategy.Tuples(Strategy.Integers(0, 9), Strategy.Integers(0, 9)), 100, 100), ticks =>
        {
            var (backlog, longest) = (0, 0);
            foreach (var (arrived, served) in ticks)
            {
                backlog = Math.Max(0, backlog + arrived - served);
                longest = Math.Max(longest, backlog);
            }

            return (longest, longest >= 810);
        });
        Row("A point comes within 0.001 of a pole", "Minus the distance", Strategy.Tuples(Strategy.Floats(-1000, 1000), Strategy.Floats(-1000, 1000)), point =>
        {
            var distance = double.Hypot(point.Item1 - Math.Exp(5), point.Item2 + Math.Sqrt(5000));
            return (-distance, distance < 0.001);
        });
    }

    private static void Row<T>(string fault, string score, Strategy<T> strategy, Func<T, (double Score, bool Fails)> measure)
    {
        Tables.Row(fault, score, Found(Phases.Generate), Found(Phases.Generate | Phases.Target));

        string Found(Phases phases) => $"{100 * Enumerable.Range(1, Seeds).Count(seed => !Property.Run(strategy, input =>
        {
            var (reached, fails) = measure(input);
            Property.Target(reached);
            return !fails;
        }, new() { Seed = (ulong)seed, MaxExamples = Examples, Phases = phases, Database = ExampleDatabase.None, ReportMultipleFailures = false }).Passed) / Seeds}";
    }
}
