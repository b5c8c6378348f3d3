using System.Reflection;
using System.Text.Json;
using System.Text.Json.Serialization;
using SpecTest.Contracts.Tests.Support;

namespace SpecTest.Contracts.Tests;

[Spec("CON-040")]
public partial class FinishedObjectTests
{
    private const string Ordered = "From < To";

    [Fact]
    public void An_initializer_may_pass_through_invalid_states() => Assert.Equal(
        [4, 4, 4],
        [new Leg { From = 5, To = 9 }.Length(), new Shift { From = 5, To = 9 }.Length(), new Backed { From = 5, To = 9 }.Length()]);

    [Fact]
    public void A_with_expression_may_pass_through_invalid_states() =>
        Assert.Equal(5, (new Stay(1, 2) with { From = 5, To = 9 }).From);

    [Fact]
    public void An_initializer_may_fill_a_collection() =>
        Assert.Equal("a", new Crew { Members = { "b" }, Name = "a" }.Name);

    [Theory]
    [InlineData(typeof(Leg)), InlineData(typeof(Shift)), InlineData(typeof(Backed)), InlineData(typeof(Included))]
    public void A_serializer_builds_a_valid_object(Type type) =>
        Assert.Equal(4, ((ISpan)JsonSerializer.Deserialize("""{ "From": 5, "To": 9 }""", type)!).Length());

    [Theory]
    [InlineData(typeof(Leg)), InlineData(typeof(Shift)), InlineData(typeof(Backed)), InlineData(typeof(Included))]
    public void An_invalid_object_from_a_serializer_is_refused_at_its_first_use(Type type)
    {
        var span = (ISpan)JsonSerializer.Deserialize("""{ "From": 9, "To": 5 }""", type)!;

        Violation.AssertIs(Ordered, () => span.Length());
    }

    [Fact]
    public void Reading_a_property_is_a_use()
    {
        var stay = new Stay(1, 2) with { From = 3 };

        Violation.AssertIs(Ordered, () => _ = stay.To);
    }

    [Fact]
    public void An_object_that_was_refused_can_still_be_looked_at()
    {
        var stay = new Stay(1, 2) with { From = 3 };
        Violation.AssertIs(Ordered, () => _ = stay.To);

        Assert.Equal(3, stay.From);
    }

    [Fact]
    public void A_setter_that_no_other_could_mend_is_checked_at_once() =>
        Violation.AssertIs("Seats > 0", () => _ = new Coach { Seats = 0 });

    [Theory]
    [InlineData(3), InlineData(0)]
    public void A_row_is_loaded_through_a_hidden_constructor_and_judged_when_it_is_read(int copies)
    {
        var row = (Row)Activator.CreateInstance(typeof(Row), nonPublic: true)!;
        var property = typeof(Row).GetProperty(nameof(Row.Copies))!;
        _ = property.GetValue(row, BindingFlags.DoNotWrapExceptions, null, null, null);
        property.SetValue(row, copies);

        Assert.Equal(copies > 0, Record.Exception(() => row.Copies) is not ContractException);
    }

    [Fact]
    public void The_public_constructor_of_such_a_type_is_still_checked() =>
        Violation.AssertIs("Copies > 0", () => _ = new Row(0));

    [Fact]
    public void A_factory_may_finish_what_a_hidden_constructor_began() => Assert.Equal(4, Made.Of(5, 9).Length());

    [Fact]
    public void A_constructor_with_no_parameters_is_checked_when_the_program_calls_it() =>
        Violation.AssertIs(Ordered, () => _ = new Included());

    [Fact]
    public void A_with_expression_may_do_so_on_a_mutable_struct() =>
        Assert.Equal(5, (new Slot(1, 2) with { From = 5, To = 9 }).From);

    [Fact]
    public void Writing_an_object_out_is_a_use() =>
        Violation.AssertIs(Ordered, () => JsonSerializer.Serialize(new Leg { From = 9, To = 5 }));

    [Fact]
    public void So_is_a_call_through_a_delegate_of_dotnets() =>
        Violation.AssertIs(Ordered, () => _ = new Lazy<int>(new Leg { From = 9, To = 5 }.Length).Value);

    [Fact]
    public void A_type_with_nothing_but_collections_is_judged_when_one_is_read() =>
        Violation.AssertIs("Keys.Count == Values.Count", () => _ = new Table { Keys = [1] }.Values);

    [Invariant(Ordered)]
    private partial record struct Slot(int From, int To);

    [Invariant("Keys.Count == Values.Count")]
    private sealed partial class Table
    {
        public List<int> Keys { get; set; } = [];

        public List<int> Values { get; set; } = [];
    }

    private interface ISpan
    {
        int Length();
    }

    [Invariant(Ordered)]
    private sealed partial class Leg : ISpan
    {
        public required int From { get; init; }

        public required int To { get; init; }

        public int Length() => To - From;
    }

    [Invariant(Ordered)]
    private sealed partial class Shift : ISpan
    {
        public int From { get; set; }

        public int To { get; set; }

        public int Length() => To - From;
    }

    [Invariant(Ordered)]
    private sealed partial class Backed : ISpan
    {
        private int _length;

        public int From { get; set; }

        public int To
        {
            get => From + _length;
            set => _length = value - From;
        }

        public int Length() => _length;
    }

    [Invariant(Ordered)]
    private sealed partial class Included : ISpan
    {
        [JsonInclude]
        public int From { get; private set; }

        [JsonInclude]
        public int To { get; private set; }

        public int Length() => To - From;
    }

    [Invariant(Ordered)]
    private sealed partial record Stay(int From, int To);

    [Invariant("Name.Length > 0 && Members.Count > 0")]
    private sealed partial class Crew
    {
        public string Name { get; init; } = "";

        public List<string> Members { get; } = [];
    }

    [Invariant("Seats > 0")]
    private sealed partial class Coach
    {
        public required int Seats { get; init; }
    }

    [Invariant("Copies > 0")]
    private sealed partial class Row
    {
        public Row(int count)
            : this() => Copies = count;

        private Row()
        {
        }

        public int Copies { get; private set; }
    }

    [Invariant(Ordered)]
    private sealed partial class Made
    {
        private Made()
        {
        }

        public int From { get; private set; }

        public int To { get; private set; }

        public static Made Of(int from, int to) => new() { From = from, To = to };

        public int Length() => To - From;
    }
}
