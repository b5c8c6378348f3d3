using System.Diagnostics;
using System.Runtime.ExceptionServices;
using SpecTest.Context;
using SpecTest.Foundation;
using SpecTest.Sampling;

namespace SpecTest.Running;

/// <summary>A random example that has run, and is yet to be counted.</summary>
/// <param name="Seed">Builds it again.</param>
/// <param name="Outcome">What came of it.</param>
/// <param name="Remarks">What the test said, if anything.</param>
/// <param name="Input">The object that the test failed on; otherwise null.</param>
/// <param name="Generating">How long its input took to build.</param>
internal readonly record struct RanExample(
    ulong Seed, Outcome Outcome, Remarks? Remarks, object? Input, TimeSpan Generating)
{
    /// <summary>The digests of its input's parts, if they were asked for.</summary>
    public InputDigests? Digests { get; init; }
}

/// <summary>
/// Runs the coming random examples on several threads, and hands them over in order. Each is a pure function of its
/// seed, so the run counts, fails and shrinks exactly as it would on one thread.
/// </summary>
internal sealed class ExamplesAhead(RunContext run, ExampleSeeds seeds)
{
    private const int LargestBatch = 1 << 16;

    private readonly List<ulong> _seeds = [];
    private (RanExample Example, ExceptionDispatchInfo? Error)[] _batch = [];
    private int _size = run.Settings.Threads;
    private int _claimed;
    private int _end;
    private int _handedOver;
    private bool _takesDigests;

    /// <summary>Null when the run is to stay on one thread.</summary>
    public static ExamplesAhead? For(RunContext run, ExampleSeeds seeds)
    {
        if (run.Subject.WhyOneAtATime is { } reason)
        {
            run.Log.Warn($"Threads has no effect on {run.Subject.Identity.Name}: {reason}.");
            return null;
        }

        // These write about each example as it runs, in order.
        return run.Log.IsVerbose || run.Listener is { NeedsEveryExample: true } ? null : new(run, seeds);
    }

    /// <param name="wanted">How many more examples the run expects to need.</param>
    /// <param name="takesDigests">Whether the run still compares inputs.</param>
    public RanExample Next(int wanted, bool takesDigests)
    {
        if (_handedOver == _end)
        {
            _takesDigests = takesDigests;
            RunBatch(Math.Clamp(wanted, 1, _size));
        }

        var (example, error) = _batch[_handedOver++];
        error?.Throw();
        return example;
    }

    private void RunBatch(int count)
    {
        // The seeds after a failure were not all used, and come first.
        _seeds.RemoveRange(0, _end);
        while (_seeds.Count < count)
        {
            _seeds.Add(seeds.Next());
        }

        (_batch, _claimed, _end, _handedOver) = (new (RanExample, ExceptionDispatchInfo?)[count], 0, count, 0);
        var workers = Enumerable.Range(0, Math.Min(run.Settings.Threads, count)).Select(_ => OwnThread.Start(Work)).ToList();
        workers.ForEach(worker => run.Runner.Context.Caveats.UnionWith(worker.GetAwaiter().GetResult().Caveats));
        _size = _end < count ? run.Settings.Threads : Math.Min(8 * _size, LargestBatch);
    }

    private ExampleContext Work()
    {
        var subject = run.Subject.Fork();
        using var listener = run.Listener?.ForAnotherThread();
        using var runner = new ExampleRunner(subject, run.Settings.Deadline, listener, leader: run.Runner);
        runner.Limits.HangLimit = run.Runner.Limits.HangLimit;
        runner.Context.Literals = run.Runner.Context.Literals;
        while (Interlocked.Increment(ref _claimed) - 1 is var index && index < Volatile.Read(ref _end))
        {
            try
            {
                var started = Stopwatch.GetTimestamp();
                var built = runner.Build(_seeds[index], null);
                var took = Stopwatch.GetElapsedTime(started);
                var digests = _takesDigests && built == Outcome.Passed ? new InputDigests(subject) : null;
                var outcome = built == Outcome.Passed ? runner.Execute() : built;
                var input = outcome is Fault ? subject.Input : null;
                _batch[index].Example =
                    new(_seeds[index], outcome, runner.Context.Remarks, input, took) { Digests = digests };
            }
            catch (Exception error)
            {
                _batch[index].Error = ExceptionDispatchInfo.Capture(error);
            }

            if (_batch[index] is { Error: not null } or { Example.Outcome: Fault })
            {
                lock (_seeds)
                {
                    _end = Math.Min(_end, index + 1);
                }
            }
        }

        return runner.Context;
    }
}
