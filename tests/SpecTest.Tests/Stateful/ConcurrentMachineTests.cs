using SpecTest.Choices;
using SpecTest.Running;
using SpecTest.Stateful;
using SpecTest.Storage;
using static SpecTest.Tests.Support.Runs;

namespace SpecTest.Tests.Stateful;

/// <summary>Races need the cores, so these run when no other test of the project does.</summary>
[CollectionDefinition(nameof(ConcurrentMachineTests), DisableParallelization = true), Collection(nameof(ConcurrentMachineTests))]
public class ConcurrentMachineTests
{
    [Fact, Spec("MACH-010")]
    public void An_unlocked_counter_loses_an_update()
    {
        var failure = Assert.Throws<PropertyFailedException>(() => Property.CheckMachineConcurrently<Unlocked>(Seeded with { ReportMultipleFailures = false }));

        Assert.Contains("No order of these calls", failure.Message);
    }

    [Theory, Spec("MACH-010")]
    [InlineData(2), InlineData(3)]
    public void A_locked_counter_passes(int threads) => Property.CheckMachineConcurrently<Locked>(Seeded with { MaxExamples = 15 }, threads);

    [Theory, Spec("MACH-010")]
    [InlineData(1, 2, true), InlineData(2, 1, true), InlineData(1, 1, false)]
    public void Calls_that_overlap_may_take_effect_in_either_order(int first, int second, bool isExplained) =>
        Assert.Equal(isExplained, Explains((Start: 1, End: 4, first), (Start: 2, End: 3, second)));

    [Fact, Spec("MACH-010")]
    public void A_call_that_ended_before_another_began_must_come_first() => Assert.False(Explains((Start: 1, End: 2, Result: 2), (Start: 3, End: 4, Result: 1)));

    [Fact, Spec("MACH-011")]
    public void A_deadlock_is_reported_with_the_calls_that_never_returned()
    {
        var failure = Assert.Throws<PropertyFailedException>(() => Property.CheckMachineConcurrently<Deadlocking>(Seeded with { Phases = Phases.Generate, ReportMultipleFailures = false }));

        Assert.Contains("machine.Enter(); // never returned", failure.Message);
    }

    [Fact, Spec("MACH-010")]
    public void A_stored_race_is_kept_though_it_does_not_come_again()
    {
        var (database, entry) = (ExampleDatabase.InMemory(), ExampleCodec.Encode(new([.. new[] { 0, 1, 0, 1, 0, 0 }.Select(value => new IntegerChoice(new IntegerRange(0, 0), value))])));
        var key = TestIdentity.OfMachine(typeof(Locked), [typeof(Locked).GetMethod(nameof(Locked.Increment))!], "Race", "/2 threads").Key;
        database.Save(key, entry);

        Property.CheckMachineConcurrently<Locked>(Seeded with { Database = database, Phases = Phases.Reuse }, caller: "Race");

        Assert.Equal(entry, Assert.Single(database.Fetch(key)));
    }

    [Fact, Spec("MACH-011")]
    public void Results_that_differ_on_one_thread_are_refused() =>
        Assert.Contains("different results on one thread", Assert.Throws<ConfigurationException>(() => Property.CheckMachineConcurrently<Unsteady>(Seeded)).Message);

    private static bool Explains(params (long Start, long End, int Result)[] calls)
    {
        var machine = new Machine(typeof(Locked));
        PlannedStep[] lane = [new(machine.Rules[0], [], [], 0)];
        PlannedStep[][] plan = [[], lane, lane, []];
        var history = new History(machine, plan).Run((_, lanes) => lanes.Zip(calls).ToList().ForEach(pair =>
            (pair.First[0].Started, pair.First[0].Ended, pair.First[0].Call.Result) = pair.Second));
        return new SequentialOrders(machine, plan).Explain(history);
    }

    private sealed class Unlocked
    {
        private int _count;

        [Rule]
        public int Increment() => ++_count;

        [Rule]
        public int Read() => _count;
    }

    private sealed class Locked
    {
        private readonly object _gate = new();
        private int _count;

        [Rule]
        public int Increment()
        {
            lock (_gate)
            {
                return ++_count;
            }
        }
    }

    private sealed class Deadlocking
    {
        private readonly object _gate = new();

        [Rule]
        public void Enter() => Monitor.Enter(_gate);
    }

    private sealed class Unsteady
    {
        private readonly Guid _id = Guid.NewGuid();

        [Rule]
        public Guid Read() => _id;
    }
}
