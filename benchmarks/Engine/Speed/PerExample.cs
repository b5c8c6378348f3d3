using BenchmarkDotNet.Attributes;

namespace Benchmarks.Speed;

/// <summary>Time and allocation for each example of a property that passes.</summary>
public class PerExample
{
    internal const int Examples = 50_000;
    private const int FsCheckExamples = 2_000;

    private Workload? _workload;

    public static IEnumerable<string> Inputs => Workloads.Names;

    [ParamsSource(nameof(Inputs))]
    public string Input { get; set; } = "";

    private Workload Workload => _workload ??= Workloads.Named(Input);

    [Benchmark(OperationsPerInvoke = Examples)]
    public void SpecTest() => Workload.SpecTest(Examples);

    [Benchmark(OperationsPerInvoke = Examples, Baseline = true)]
    public void CsCheck() => Workload.CsCheck(Examples);

    [Benchmark(OperationsPerInvoke = FsCheckExamples)]
    public void FsCheck() => Workload.FsCheck(FsCheckExamples);
}
