using System.Collections.Concurrent;
using static SpecTest.Tests.Support.Runs;

namespace SpecTest.Tests.Running;

public class ThreadsTests
{
    private static PropertySettings Parallel => Seeded with { Threads = 3, MaxExamples = 500 };

    [Fact, Spec("SCALE-001")]
    public void Examples_run_at_the_same_time()
    {
        using var meeting = new Barrier(2);
        var calls = 0;

        // The first example runs alone.
        var result = Property.Run(Strategy.Integers(), _ => Interlocked.Increment(ref calls) == 1 || meeting.SignalAndWait(TimeSpan.FromSeconds(30)), Seeded with { Threads = 2, MaxExamples = 3 });

        Assert.Equal((true, 1), (result.Passed, meeting.CurrentPhaseNumber));
    }

    [Fact, Spec("SCALE-001")]
    public void By_default_they_run_on_the_callers_thread()
    {
        var threads = new ConcurrentBag<int>();

        Property.Run(Strategy.Integers(), _ => threads.Add(Environment.CurrentManagedThreadId), Seeded);

        Assert.Equal([Environment.CurrentManagedThreadId], threads.Distinct());
    }

    [Fact, Spec("SCALE-002")]
    public void A_pass_runs_the_same_examples_and_no_more()
    {
        var inputs = new ConcurrentBag<long>();

        Property.Run(Strategy.For<long>(), inputs.Add, Parallel);

        Assert.Equal(Inputs(Strategy.For<long>(), Parallel with { Threads = 1 }).Order(), inputs.Order());
    }

    [Theory, Spec("SCALE-002")]
    [InlineData(1), InlineData(2), InlineData(3), InlineData(4), InlineData(5)]
    public void Failures_and_counts_are_those_of_one_thread(ulong seed) =>
        Assert.Equal(Summary(Parallel with { Seed = seed, Threads = 1 }), Summary(Parallel with { Seed = seed }));

    [Fact, Spec("SCALE-002")]
    public void A_health_check_fails_as_on_one_thread() =>
        Assert.Equal(FailureKind.Unsatisfiable, Property.Run(Strategy.Integers(), _ => Property.Assume(false), Parallel).Failures[0].Kind);

    [Fact, Spec("SCALE-001")]
    public void No_threads_are_refused() =>
        Assert.Contains("Threads must be from 1", Assert.Throws<ConfigurationException>(() => Property.Check(Strategy.Integers(), number => number != 0, Seeded with { Threads = 0 })).Message);

    private static string Summary(PropertySettings settings)
    {
        var result = Property.Run(Strategy.For<Order>(), Judge, settings);
        return $"{result.Passed} {result.ExamplesRun} {result.Discarded} {result.ShrinkCount} {string.Join('\n', result.Failures.Select(failure => failure.Counterexample + failure.Replay))}";
    }

    private static bool Judge(Order order)
    {
        Property.Assume(order.Count % 3 != 0);
        var extra = Property.Draw(Strategy.Integers(0, 1000));
        return order.Lines.Count > 12 && order.Count % 7 == 1 ? throw new InvalidOperationException("too many") : order.Note.Length < 9 || extra < 700;
    }

    private sealed record Order(int Count, string Note, List<decimal> Lines);
}
