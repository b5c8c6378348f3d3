using SpecTest.Tests.Derivation.Support;
using SpecTest.Tests.Support;

namespace SpecTest.Tests.Derivation;

/// <summary>Each input has state that no member of its own gives. It is either reached, or reported.</summary>
public class UnseenStateTests
{
    [Fact, Spec("WEAK-008")]
    public void The_items_that_an_owner_makes_are_watched() =>
        Assert.Contains("Rack.Bottles.IsOpen never varied", Assert.Single(Trials.Warnings(Strategy.For<Rack>())));

    [Fact, Spec("WEAK-008")]
    public void A_child_that_a_constructor_makes_is_watched() =>
        Assert.Contains("Gift.Bottle.IsOpen never varied", Assert.Single(Trials.Warnings(Strategy.For<Gift>())));

    [Fact, Spec("WEAK-008")]
    public void Items_that_their_owner_changes_give_no_warning() =>
        Assert.Empty(Trials.Warnings(Strategy.For<Party>()));

    [Fact, Spec("WEAK-008")]
    public void A_field_that_only_a_method_shows_is_watched() =>
        Assert.Contains("Cask.IsTapped never varied", Assert.Single(Trials.Warnings(Strategy.For<Cask>())));

    [Theory, Spec("TYPE-011")]
    [InlineData("The fill that UnseenStateTests.Crate.Packed(")]
    [InlineData("Crate.OrderAsync(int), as it is asynchronous")]
    public void A_way_that_cannot_be_used_in_full_is_reported(string warning) =>
        Assert.Contains(
            Trials.Warnings(Strategy.For<Crate>()), said => said.Contains(warning, StringComparison.Ordinal));

    [Fact, Spec("TYPE-010", "TYPE-030")]
    public void An_operator_makes_the_values_that_no_factory_does()
    {
        var failure = Assert.Single(Property.Run(Strategy.For<Dram>(), dram => dram.Count < 2, Runs.Seeded).Failures);

        Assert.Equal("(UnseenStateTests.Dram.One) + (UnseenStateTests.Dram.One)", failure.Counterexample);
    }

    [Fact, Spec("TYPE-020")]
    public void A_struct_that_nothing_makes_starts_as_its_default() =>
        Assert.Contains(Trials.Sample<Clicker>(), clicker => clicker.Clicks > 0);

    [Fact, Spec("TYPE-020")]
    public void One_method_is_sometimes_called_many_times_in_a_row() =>
        Assert.Contains(Trials.Sample<Clicker>(), clicker => clicker.Clicks > 15);

    [Fact, Spec("TYPE-010")]
    public void A_list_that_the_constructor_filled_is_left_alone() =>
        Assert.All(Trials.Sample<Pairing>(), pairing => Assert.Equal(2, pairing.Years.Count));

    [Fact, Spec("TYPE-010")]
    public void An_ID_that_only_an_unused_constructor_sets_is_assigned() =>
        Assert.Contains(Trials.Sample<Grower>(), grower => grower.Id != 0);

    [Fact, Spec("TYPE-022")]
    public void A_method_that_needs_a_type_with_no_finite_value_is_reported_and_stops_nothing() => Assert.Contains(
        Trials.Warnings(Strategy.For<Winch>()),
        said => said.Contains("No Winch was ever changed by Hook", StringComparison.Ordinal));

    [Fact, Spec("TYPE-013")]
    public void A_private_subtype_comes_from_the_factory_of_its_base()
    {
        var result = Property.Run(Strategy.For<Price>(), price => !price.IsReduced(), Runs.Seeded);

        Assert.Equal("UnseenStateTests.Price.OnOffer(cents: 0)", Assert.Single(result.Failures).Counterexample);
    }

    public class Price
    {
        public int Cents { get; init; }

        public static Price OnOffer(int cents) => new Offer { Cents = cents };

        public virtual bool IsReduced() => false;

        private sealed class Offer : Price
        {
            public override bool IsReduced() => true;
        }
    }

    public sealed class Bottle(int year)
    {
        public int Year => year;

        public bool IsOpen { get; private set; }

        public void Open() => IsOpen = true;
    }

    public sealed class Rack
    {
        private readonly List<Bottle> _bottles = [];

        public IReadOnlyList<Bottle> Bottles => _bottles;

        public void AddBottle(int year) => _bottles.Add(new(year));
    }

    public sealed class Party
    {
        private readonly List<Bottle> _bottles = [];

        public IReadOnlyList<Bottle> Bottles => _bottles;

        public void AddBottle(int year) => _bottles.Add(new(year));

        public void Start() => _bottles.ForEach(bottle => bottle.Open());
    }

    public sealed class Gift(int year)
    {
        public Bottle Bottle { get; } = new(year);
    }

    public sealed class Cask(int litres)
    {
        private bool _isTapped;

        public int Litres => litres;

        public bool IsTapped() => _isTapped;

        internal void Tap() => _isTapped = true;
    }

    public sealed class Crate
    {
        private Crate(int count) => Count = count;

        public int Count { get; }

        public static Crate Packed(Action<Rack> fill)
        {
            var rack = new Rack();
            fill(rack);
            return new(rack.Bottles.Count);
        }

        public static Task<Crate> OrderAsync(int count) => Task.FromResult(new Crate(count));
    }

    public readonly record struct Dram
    {
        private Dram(int count) => Count = count;

        public static Dram None => default;

        public static Dram One => new(1);

        public int Count { get; }

        public static Dram operator +(Dram left, Dram right) => new(left.Count + right.Count);
    }

    public record struct Clicker
    {
        public int Clicks { get; private set; }

        public void Click() => Clicks++;

        public void Reset() => Clicks = 0;
    }

    public sealed class Pairing(int first, int second)
    {
        public List<int> Years { get; } = [first, second];
    }

    public abstract class Stored
    {
        protected Stored()
        {
        }

        protected Stored(long id) => Id = id;

        public long Id { get; protected set; }
    }

    public sealed class Grower(string name) : Stored
    {
        public string Name => name;
    }

    public sealed record Chain(int Links, Chain Next);

    public sealed class Winch(int load)
    {
        public int Load => load;

        public bool IsHooked { get; private set; }

        public void Hook(Chain chain) => IsHooked = chain is not null;
    }
}
