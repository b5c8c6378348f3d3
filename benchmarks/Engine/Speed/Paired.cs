using System.Diagnostics;
using System.Globalization;
using Benchmarks.Suites;

namespace Benchmarks.Speed;

/// <summary>
/// The workloads of <see cref="PerExample"/> in short alternating turns. A shared machine changes speed from one second
/// to the next, which moves BenchmarkDotNet's ratios but hardly those of neighbouring turns.
/// </summary>
internal static class Paired
{
    private const int WarmUpTurns = 40;
    private const int Turns = 61;

    public static void Run()
    {
        Tables.Header("Input", "SpecTest ÷ CsCheck, median", "Quartiles");
        foreach (var name in Workloads.Names)
        {
            var workload = Workloads.Named(name);
            var ratios = Enumerable.Range(0, WarmUpTurns + Turns).Select(_ => Time(workload.SpecTest) / Time(workload.CsCheck)).ToList().Skip(WarmUpTurns).Order().ToList();
            Tables.Row(name, Show(ratios[Turns / 2]), $"{Show(ratios[Turns / 4])} to {Show(ratios[3 * Turns / 4])}");
        }
    }

    private static string Show(double ratio) => ratio.ToString("0.00", CultureInfo.InvariantCulture);

    private static double Time(Action<int> run)
    {
        var started = Stopwatch.GetTimestamp();
        run(PerExample.Examples);
        return Stopwatch.GetElapsedTime(started).TotalSeconds;
    }
}
