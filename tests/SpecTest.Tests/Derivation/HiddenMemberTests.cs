using System.Collections.ObjectModel;
using System.ComponentModel.DataAnnotations;
using SpecTest.Tests.Derivation.Support;

namespace SpecTest.Tests.Derivation;

[Spec("HYP-010")]
public class HiddenMemberTests
{
    [Fact]
    public void Setters_that_the_type_never_calls_are_given_values() =>
        Assert.Contains(Trials.Sample<Entity<string>>(), entity => entity is { Id: not 0, Stock: not 0, Key.Length: > 0 });

    [Fact]
    public void A_setter_that_only_fills_a_field_is_given_values_too() =>
        Assert.Contains(Trials.Sample<Row>(), row => row.Id > 1);

    [Fact]
    public void Members_that_the_type_works_out_keep_its_invariants() =>
        Assert.All(Trials.Sample<Worked>(), worked => Assert.Equal((2L * worked.Seed, 3L * worked.Seed), (worked.Twice, worked.Thrice)));

    [Fact]
    public void A_read_only_list_is_filled_through_its_Add_method() => Assert.Contains(Trials.Sample<Cart>(), cart => cart.Lines.Count > 1);

    [Fact]
    public void Items_that_an_Add_method_refuses_are_left_out() =>
        Assert.All(Trials.GeneratedAndShrunk(Strategy.For<Cart>()), cart => Assert.Equal((cart.Lines.Count, cart.Lines.Sum(line => (long)line)), (cart.Lines.Distinct().Count(), cart.Total)));

    [Fact]
    public void A_member_is_set_through_its_Set_method() => Assert.Contains(Trials.Sample<Cart>(), cart => cart.Owner.Length > 0);

    [Fact]
    public void An_optional_position_of_a_base_record_varies() => Assert.Contains(Trials.Sample<Paid>(), paid => paid.Note is not null);

    [Fact]
    public void An_optional_position_that_the_subtype_passes_is_kept() => Assert.All(Trials.Sample<Refund>(), refund => Assert.Equal("refund", refund.Note));

    [Fact]
    public void A_get_only_object_is_filled_within_its_constraints() => Assert.Equal([2, 3, 4], Trials.Sample<Home>().Select(home => home.Pet.Legs).Distinct().Order());

    [Fact]
    public void A_shared_get_only_object_is_left_alone() => Assert.All(Trials.Sample<Home>(), home => Assert.Equal(0, home.Stray.Legs));

    [Theory]
    [InlineData(typeof(Parcel), "Parcel.IsShipped never varied")]
    [InlineData(typeof(List<Parcel>), "Parcel.Scans never varied")]
    [InlineData(typeof(Home), "Home.Stray never varied")]
    public void A_member_that_never_varies_is_warned_of(Type type, string warning) => Assert.Contains(warning, string.Join('\n', Trials.Warnings(Trials.For(type))));

    [Fact]
    public void Members_that_vary_give_no_warning() => Assert.Empty(Trials.Warnings(Strategy.For<(Entity<string>, Worked, Cart, Paid)>()));

    private sealed class Entity<TKey>
    {
        public int Id { get; private set; }

        public int Stock { get; internal set; }

        public TKey Key { get; private set; } = default!;
    }

    private abstract class Stored
    {
        private int _id;

        public int Id { get => _id; protected set => _id = value; }
    }

    private sealed class Row : Stored;

    private sealed class Worked(int seed)
    {
        public int Seed { get; } = seed;

        public long Twice { get; private set; } = 2L * seed;

        public long Thrice { get; private set; } = 3L * seed;
    }

    private sealed class Cart
    {
        private readonly List<int> _items = [];

        public ReadOnlyCollection<int> Lines => _items.AsReadOnly();

        public long Total { get; private set; }

        public string Owner { get; private set; } = "";

        public void SetOwner(string owner) => Owner = owner.Trim();

        public void AddLine(int price)
        {
            _items.Add(_items.Contains(price) ? throw new InvalidOperationException("It is there already.") : price);
            Total += price;
        }
    }

    private record Payment(int Id, string? Note = null);

    private sealed record Paid(int Id) : Payment(Id);

    private sealed record Refund(int Id) : Payment(Id, "refund");

    private sealed class Animal
    {
        public static Animal Nobody { get; } = new();

        [Range(2, 4)]
        public int Legs { get; set; }
    }

    private sealed class Home
    {
        public Animal Pet { get; } = new();

        public Animal Stray { get; } = Animal.Nobody;
    }

    private sealed class Parcel
    {
        private readonly List<string> _log = [];

        public int Weight { get; set; }

        public bool IsShipped { get; private set; }

        public IReadOnlyList<string> Scans => _log;

        public void Ship(string depot)
        {
            IsShipped = true;
            _log.Add(depot);
            Console.WriteLine(depot);
        }
    }
}
