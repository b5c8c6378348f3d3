using System.Diagnostics;
using System.Security.Cryptography;
using SpecTest;

namespace Benchmarks.Speed;

/// <summary>Times a CPU-bound property on one thread and on two, in turn.</summary>
internal static class ThreadScaling
{
    private const int Rounds = 9;

    public static void Run()
    {
        Console.WriteLine("| Examples | Each, µs | Rate on two threads | Range |\n|---|---|---|---|");
        foreach (var (examples, hashes) in new[] { (100, 20_000), (20_000, 100), (1_000_000, 1) })
        {
            var pairs = Enumerable.Range(0, Rounds + 1).Select(_ => (One: Time(1, examples, hashes), Two: Time(2, examples, hashes))).ToList().Skip(1).ToList();
            var gains = pairs.Select(pair => pair.One / pair.Two).Order().ToList();
            var each = pairs.Select(pair => pair.One).Order().ElementAt(Rounds / 2) / examples;
            Console.WriteLine(FormattableString.Invariant($"| {examples:N0} | {each:#,0.#} | {gains[Rounds / 2]:0.00} | {gains[0]:0.00} to {gains[^1]:0.00} |"));
        }
    }

    private static double Time(int threads, int examples, int hashes)
    {
        var clock = Stopwatch.StartNew();
        var result = Property.Run(Strategy.Text(), text => Stretch(text, hashes), new() { Threads = threads, MaxExamples = examples, Database = ExampleDatabase.None });
        return result is { Passed: true } && result.ExamplesRun == examples ? clock.Elapsed.TotalMicroseconds : throw new InvalidOperationException(result.ToString());
    }

    private static bool Stretch(string text, int hashes)
    {
        Span<byte> digest = stackalloc byte[SHA256.HashSizeInBytes];
        BitConverter.TryWriteBytes(digest, text.Length);
        for (var round = 0; round < hashes; round++)
        {
            SHA256.HashData(digest, digest);
        }

        return digest.ContainsAnyExcept((byte)0);
    }
}
