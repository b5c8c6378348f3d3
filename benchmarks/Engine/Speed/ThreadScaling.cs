using System.Diagnostics;
using SpecTest;

namespace Benchmarks.Speed;

/// <summary>Times a CPU-bound property on one thread and on two, in turn.</summary>
internal static class ThreadScaling
{
    private const int Rounds = 9;

    public static void Run()
    {
        Console.WriteLine("| Examples | Each, µs | Rate on two threads | Range | Bare threads |\n|---|---|---|---|---|");
        foreach (var (examples, steps) in new[] { (100, 1_000_000), (20_000, 5_000), (500_000, 200) })
        {
            var pairs = Enumerable.Range(0, Rounds + 1).Select(_ => (One: Time(1, examples, steps), Two: Time(2, examples, steps), Bare: TimeBare(1, examples, steps) / TimeBare(2, examples, steps))).ToList().Skip(1).ToList();
            var gains = pairs.Select(pair => pair.One / pair.Two).Order().ToList();
            var each = pairs.Select(pair => pair.One).Order().ElementAt(Rounds / 2) / examples;
            Console.WriteLine(FormattableString.Invariant($"| {examples:N0} | {each:#,0.#} | {gains[Rounds / 2]:0.00} | {gains[0]:0.00} to {gains[^1]:0.00} | {pairs.Select(pair => pair.Bare).Order().ElementAt(Rounds / 2):0.00} |"));
        }
    }

    private static double Time(int threads, int examples, int steps)
    {
        var clock = Stopwatch.StartNew();
        var result = Property.Run(Strategy.Text(), text => Work(text, steps), new() { Threads = threads, MaxExamples = examples, Database = ExampleDatabase.None });
        return result is { Passed: true } && result.ExamplesRun == examples ? clock.Elapsed.TotalMicroseconds : throw new InvalidOperationException(result.ToString());
    }

    /// <summary>The machine's own limit: the same work on bare threads.</summary>
    private static double TimeBare(int threads, int examples, int steps)
    {
        var clock = Stopwatch.StartNew();
        List<Thread> workers = [.. Enumerable.Range(0, threads).Select(_ => new Thread(() => Trace.Assert(Enumerable.Range(0, examples / threads).All(_ => Work("", steps)))))];
        workers.ForEach(worker => worker.Start());
        workers.ForEach(worker => worker.Join());
        return clock.Elapsed.TotalMicroseconds;
    }

    /// <summary>Modular squaring, which touches no memory and takes no lock.</summary>
    private static bool Work(string text, int steps)
    {
        var value = 3L + text.Length;
        for (var step = 0; step < steps; step++)
        {
            value = ((value * value) + 1) % 1_000_000_007;
        }

        return value >= 0;
    }
}
