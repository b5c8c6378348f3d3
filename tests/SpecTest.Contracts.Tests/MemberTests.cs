using SpecTest.Contracts.Tests.Support;

namespace SpecTest.Contracts.Tests;

[Spec("CON-002")]
public partial class MemberTests
{
    [Fact]
    public void A_constructor_is_checked_before_its_base_runs() => Violation.AssertIs("size >= 0", () => _ = new Shelf(-1));

    [Fact]
    public void A_constructors_postcondition_sees_the_object() => Violation.AssertIs("Capacity < 100", () => _ = new Shelf(100));

    [Fact]
    public void A_propertys_condition_on_value_binds_its_setter() => Assert.Equal("MemberTests.Shelf.Label.set", Violation.Of(() => new Shelf(1).Label = "").Method);

    [Fact]
    public void A_propertys_condition_on_result_binds_its_getter() => Violation.AssertIs("result != null", () => _ = new Shelf(1).Label);

    [Fact]
    public void An_indexers_condition_binds_its_getter() => Violation.AssertIs("index < Count", () => _ = new Shelf(1)[0L]);

    [Fact]
    public void An_indexers_condition_binds_its_setter() => Violation.AssertIs("index < Count", () => new Shelf(1)[0L] = 1);

    [Fact]
    public void An_accessor_can_have_its_own_condition() => Violation.AssertIs("value > 0", () => _ = new Shelf(1) { Height = 0 });

    [Fact]
    public void A_records_primary_constructor_is_checked() => Violation.AssertIs("Cents >= 0", () => _ = new Price(-1));

    [Fact]
    public void An_operator_is_checked() => Violation.AssertIs("left.Cents >= right.Cents", () => _ = new Price(1) - new Price(2));

    [Fact]
    public void Conversions_that_differ_only_in_result_have_their_own_conditions() => Violation.AssertIs("price.Cents < 256", () => _ = (byte)new Price(256));

    [Fact]
    public void A_struct_is_changed_in_place()
    {
        var counter = default(Counter);

        counter.Add(2);

        Assert.Equal(2, counter.Total);
    }

    [Fact]
    public void A_structs_postcondition_sees_its_change() => Violation.AssertIs("Total > old(Total)", () => default(Counter).Add(0));

    [Fact]
    public void A_ref_struct_is_checked() => Violation.AssertIs("count <= _rest.Length", () => new Reader("ab").Take(3));

    private sealed partial class Shelf : List<int>
    {
        [Requires("size >= 0")]
        [Ensures("Capacity < 100")]
        public Shelf(int size)
            : base(size)
        {
        }

        [Requires("value.Length > 0")]
        [Ensures("result != null")]
        public string? Label { get; set; }

        public int Height { get; [Requires("value > 0")] init; }

        [Requires("index < Count")]
        public int this[long index]
        {
            get => base[(int)index];
            set => base[(int)index] = value;
        }
    }

    [method: Requires("Cents >= 0")]
    private sealed partial record Price(int Cents)
    {
        [Requires("left.Cents >= right.Cents")]
        public static Price operator -(Price left, Price right) => new(left.Cents - right.Cents);

        [Requires("price.Cents < 65536")]
        public static explicit operator ushort(Price price) => (ushort)price.Cents;

        [Requires("price.Cents < 256")]
        public static explicit operator byte(Price price) => (byte)price.Cents;
    }

    private partial struct Counter
    {
        public int Total { get; private set; }

        [Ensures("Total > old(Total)")]
        public void Add(int amount) => Total += amount;
    }

    private ref partial struct Reader(ReadOnlySpan<char> text)
    {
        private ReadOnlySpan<char> _rest = text;

        [Requires("count <= _rest.Length")]
        [Ensures("result.Length + _rest.Length == old(_rest.Length)")]
        public ReadOnlySpan<char> Take(int count)
        {
            var taken = _rest[..count];
            _rest = _rest[count..];
            return taken;
        }
    }
}
