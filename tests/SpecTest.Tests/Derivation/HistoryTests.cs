using SpecTest.Tests.Derivation.Support;
using SpecTest.Tests.Derivation.Support.Harbour;

namespace SpecTest.Tests.Derivation;

public class HistoryTests
{
    private interface IDomainEvent;

    [Fact, Spec("TYPE-020")]
    public void A_private_field_gets_its_values_from_a_method() =>
        Assert.Equal(5, Trials.Smallest(Strategy.For<Barge>(), barge => barge.Cargo() >= 5).Cargo());

    [Fact, Spec("TYPE-020")]
    public void The_end_of_an_objects_life_is_reached_often() =>
        Assert.InRange(Trials.Sample<Barge>().Count(barge => barge.HasArrived), 30, 250);

    [Fact, Spec("TYPE-020")]
    public void A_value_shrinks_to_one_with_no_history() =>
        Assert.Equal(0, Trials.Smallest(Strategy.For<Barge>(), _ => true).Cargo());

    [Fact, Spec("TYPE-020")]
    public void A_method_that_returns_a_changed_copy_is_used() =>
        Assert.Equal(9, Trials.Smallest(Strategy.For<Watch>(), watch => watch.Bells > 8).Bells);

    [Fact, Spec("TYPE-020")]
    public void Methods_that_all_work_give_no_warning() =>
        Assert.Empty(Trials.Warnings(Strategy.For<(Barge, Watch)>()));

    [Theory, Spec("TYPE-021")]
    [InlineData("Beacon was ever changed by Log, as it calls Console.WriteLine")]
    [InlineData("Beacon was ever changed by Count, as it may change the static Beacon.s_flashes")]
    [InlineData("Beacon was ever changed by Relay, as it calls File.Exists")]
    [InlineData("Beacon was ever changed by WaitAsync, as it is asynchronous")]
    public void A_method_that_is_left_out_is_reported(string warning) =>
        Assert.Contains(warning, string.Join('\n', Trials.Warnings(Strategy.For<Beacon>())));

    [Fact, Spec("TYPE-021")]
    public void A_method_with_an_effect_is_never_called() =>
        Assert.All(Trials.Sample<Beacon>(), beacon => Assert.Equal(0, beacon.Calls()));

    [Fact, Spec("TYPE-022")]
    public void An_argument_that_refuses_with_an_invalid_operation_fails_no_test() =>
        Assert.Contains(Trials.Sample<Purse>(), purse => purse.Total > 0);

    [Fact, Spec("TYPE-022")]
    public void An_object_that_a_method_left_half_changed_is_not_used()
    {
        var tanks = Trials.GeneratedAndShrunk(Strategy.For<Tank>());

        Assert.All(tanks, tank => Assert.Equal(tank.Begun, tank.Finished));
        Assert.Contains(tanks, tank => tank.Finished > 1);
    }

    [Fact, Spec("TYPE-023")]
    public void Pending_events_are_not_generated_and_those_that_methods_raise_are_cleared()
    {
        var berths = Trials.Sample<Berth>();

        Assert.All(berths, berth => Assert.Empty(berth.Raised));
        Assert.Contains(berths, berth => berth.IsTaken);
        Assert.Empty(Trials.Warnings(Strategy.For<Berth>()));
    }

    [Fact, Spec("TYPE-023")]
    public void Events_that_are_data_are_generated() =>
        Assert.Contains(Trials.Sample<Regatta>(), regatta => regatta.Events.Count > 1);

    private sealed class Beacon(int height)
    {
        private static int s_flashes;

        private int _calls;

        public int Height => height;

        public int Calls() => _calls;

        public void Log() => Console.WriteLine(++_calls);

        public void Count() => _calls += ++s_flashes;

        public void Relay(string path) => _calls += IsThere(path) ? 1 : 2;

        public async Task WaitAsync()
        {
            await Task.Yield();
            _calls++;
        }

        private static bool IsThere(string path) => File.Exists(path);
    }

    private sealed class Tank
    {
        public int Begun { get; private set; }

        public int Finished { get; private set; }

        public void Fill(bool isSpilt)
        {
            Begun++;
            Finished += isSpilt ? throw new InvalidCastException() : 1;
        }
    }

    private sealed record Moored(FileStream Manifest) : IDomainEvent;

    private sealed record Taken : IDomainEvent;

    private abstract class Aggregate
    {
        private readonly List<IDomainEvent> _raised = [];

        public IReadOnlyList<IDomainEvent> Raised => _raised;

        public void AddRaised(IDomainEvent raised) => _raised.Add(raised);

        public void ClearEvents() => _raised.Clear();
    }

    private sealed class Berth(int number) : Aggregate
    {
        public int Number => number;

        public bool IsTaken { get; private set; }

        public void Take()
        {
            IsTaken = true;
            AddRaised(new Taken());
        }
    }

    public sealed class Coins(int count)
    {
        public int Count { get; } = count >= 0 ? count : throw new InvalidOperationException("Negative.");
    }

    public sealed class Purse
    {
        public long Total { get; private set; }

        public void Receive(Coins coins) => Total += coins.Count;
    }

    public sealed record RaceEvent(int Boats);

    public sealed class Regatta
    {
        private readonly List<RaceEvent> _events = [];

        public IReadOnlyList<RaceEvent> Events => _events;

        public void AddEvent(RaceEvent race) => _events.Add(race);
    }
}
