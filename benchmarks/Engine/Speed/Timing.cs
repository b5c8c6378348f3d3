using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Filters;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Perfolizer.Horology;

namespace Benchmarks.Speed;

internal static class Timing
{
    /// <summary>All libraries run in this one process, so that their times compare.</summary>
    public static void Run<T>(bool withFsCheck) => BenchmarkRunner.Run<T>(DefaultConfig.Instance
        .AddJob(Job.Default.WithToolchain(InProcessEmitToolchain.Instance).WithIterationTime(TimeInterval.FromMilliseconds(120)).WithWarmupCount(6).WithIterationCount(10))
        .AddDiagnoser(MemoryDiagnoser.Default)
        .AddFilter(new SimpleFilter(one => withFsCheck || one.Descriptor.WorkloadMethod.Name != nameof(PerExample.FsCheck)))
        .WithOptions(ConfigOptions.DisableLogFile));
}
