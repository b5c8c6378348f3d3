using System.Collections.ObjectModel;
using SpecTest.Tests.Derivation.Support;

namespace SpecTest.Tests.Derivation;

[Spec("HYP-010")]
public class ObjectTests
{
    private interface IShape;

    [Fact]
    public void Every_kind_of_member_is_given_values()
    {
        var values = Trials.Sample<Members>();

        Assert.Contains(values, value => value is { Passed: not 0, Init: not 0, Required: not 0, Set: not 0, Inherited: not 0, Filled.Count: > 1, Keyed.Count: > 1 });
    }

    [Fact]
    public void A_struct_is_filled_through_its_fields_and_setters() => Assert.Contains(Trials.Sample<Cell>(), cell => cell is { Row: not 0, Column: not 0 });

    [Fact]
    public void A_class_that_is_a_collection_has_items() => Assert.Contains(Trials.Sample<Basket>(), basket => basket.Count > 1);

    [Fact]
    public void A_type_with_a_private_constructor_comes_from_its_factory() => Assert.Contains(Trials.Sample<Cents>(), cents => cents.Value > 0);

    [Fact]
    public void A_class_that_serves_as_an_enum_gives_its_instances() => Assert.Equal([Suit.Red, Suit.Black], Trials.Sample<Suit>().ToHashSet());

    [Fact]
    public void Arguments_that_a_constructor_refuses_are_drawn_again() =>
        Assert.All(Trials.GeneratedAndShrunk(Strategy.For<List<Interval>>()).SelectMany(list => list), interval => Assert.True(interval.Low <= interval.High));

    [Fact]
    public void A_constructor_that_refuses_everything_is_named()
    {
        var error = Assert.Throws<StrategyGenerationException>(() => Trials.Sample<Stubborn>(1));

        Assert.Contains("Stubborn, which threw ArgumentException when built (never", error.Message);
    }

    [Fact]
    public void Another_exception_of_a_constructor_is_not_hidden() => Assert.Throws<InvalidOperationException>(() => Trials.Sample<Broken>(1));

    [Fact]
    public void An_ArgumentException_of_a_member_strategy_is_not_taken_for_a_refusal() => Assert.Throws<ArgumentException>(() => Trials.Sample<BadPart>(1));

    [Fact, Spec("HYP-011")]
    public void An_interface_gives_each_concrete_subtype() =>
        Assert.Equal(["Circle", "Dot", "Group"], Trials.Sample<IShape>().Select(shape => shape.GetType().Name).Distinct().Order());

    [Fact, Spec("HYP-011")]
    public void A_generic_abstract_type_gives_the_subtypes_that_fit_its_arguments() =>
        Assert.Equal([typeof(None<int>), typeof(Some<int>)], Trials.Sample<Maybe<int>>().Select(maybe => maybe.GetType()).ToHashSet());

    [Fact]
    public void An_abstract_type_shrinks_to_its_simplest_subtype() => Assert.IsType<Dot>(Trials.Smallest(Strategy.For<IShape>(), _ => true));

    [Theory]
    [InlineData(typeof(Expression))]
    [InlineData(typeof(Sum))]
    [InlineData(typeof(Team))]
    [InlineData(typeof(List<IShape>))]
    public void A_recursive_type_ends_without_discards(Type type)
    {
        var result = Property.Run(Trials.For(type), _ => true, Trials.Settings(1) with { MaxExamples = 500 });

        Assert.Equal((true, 0), (result.Passed, result.Discarded));
    }

    [Fact]
    public void A_recursive_value_shrinks_to_the_part_that_matters()
    {
        var smallest = Trials.Smallest(Strategy.For<Expression>(), expression => expression.Depth >= 3);

        Assert.Equal(new Negation(new Negation(new Number(0))), smallest);
    }

    [Fact]
    public void A_position_that_a_subtype_gives_its_base_record_is_kept() => Assert.All(Trials.Sample<Number>(), number => Assert.Equal(1, number.Depth));

    [Fact]
    public void A_derived_record_allocates_no_more_than_one_composed_by_hand()
    {
        var byHand = Strategy.Tuples(Strategy.Integers(), Strategy.Floats()).Select(parts => new Reading(parts.Item1, parts.Item2));

        Assert.InRange(WordsPerValue(Strategy.For<Reading>()), 1, WordsPerValue(byHand));
    }

    [Fact]
    public void A_type_used_twice_is_not_taken_for_recursive() => Assert.False(Strategy.For<(Circle, List<Circle>)>().MayRecurse);

    [Theory, Spec("HYP-015")]
    [InlineData(typeof(Holder), "FileStream, needed for ObjectTests.Holder.Files[].Content: it is a type of .NET")]
    [InlineData(typeof(FileStream), "no built-in strategy")]
    [InlineData(typeof(Unimplemented), "Cannot generate ObjectTests.Unimplemented: it is abstract, and no concrete subtype")]
    [InlineData(typeof(Endless), "none is finite")]
    [InlineData(typeof(Expanding<int>), "nest without end")]
    [InlineData(typeof(Closed), "no public constructor")]
    [InlineData(typeof(HalfSet), "its member Name is not nullable")]
    [InlineData(typeof(SortedSet<Circle>), "does not implement IComparable")]
    public void A_type_that_cannot_be_generated_is_named_with_its_path_and_a_remedy(Type type, string reason)
    {
        var error = Assert.Throws<StrategyGenerationException>(() => Trials.For(type).Sample(1));

        Assert.Contains(reason, error.Message);
        Assert.Contains("Strategy.Register<", error.Message);
    }

    private static long WordsPerValue(Strategy<Reading> strategy)
    {
        // A type's construction is compiled only once it has been used often.
        strategy.Sample(3000, seed: 1);
        var before = GC.GetAllocatedBytesForCurrentThread();
        strategy.Sample(1000, seed: 1);

        // In words per value, so that a few bytes of the runtime's own do not count.
        return (GC.GetAllocatedBytesForCurrentThread() - before) / 1000 / 8;
    }

    private sealed record Reading(int Sensor, double Value);

    private class Base
    {
        public int Inherited { get; set; }
    }

    private sealed class Members(int passed) : Base
    {
        public int Passed { get; } = passed;

        public int Init { get; init; }

        public required int Required { get; init; }

        public int Set { get; set; }

        public List<int> Filled { get; } = [];

        public IDictionary<int, string> Keyed { get; } = new SortedList<int, string>();
    }

    private struct Cell
    {
        public int Row = 0;

        public Cell()
        {
        }

        public int Column { get; set; }
    }

    private sealed class Basket : Collection<int>;

    private readonly struct Cents
    {
        private Cents(long value) => Value = value;

        public long Value { get; }

        public static Cents Of(long value) => new(value);
    }

    private sealed class Suit
    {
        public static readonly Suit Red = new();
        public static readonly Suit Black = new();

        private Suit()
        {
        }
    }

    private sealed record Interval(int Low, int High)
    {
        public int High { get; } = High >= Low ? High : throw new ArgumentOutOfRangeException(nameof(High));
    }

    private sealed class Stubborn
    {
        public Stubborn(int value) => throw new ArgumentException("never", nameof(value));
    }

    private sealed class Broken
    {
        public Broken() => throw new InvalidOperationException();
    }

    private sealed record BadPart([From(nameof(BadPart.Throwing))] int Value)
    {
        public static Strategy<int> Throwing => Strategy.Integers().Select<int>(_ => throw new ArgumentException("a bug"));
    }

    private sealed record Group(IShape First, List<IShape> Rest) : IShape;

    private sealed record Circle(double Radius) : IShape;

    private sealed record Dot : IShape;

    private abstract record Maybe<T>;

    private sealed record Some<T>(T Value) : Maybe<T>;

    private sealed record None<T> : Maybe<T>;

    private sealed record Blank : Maybe<string>;

    private abstract record Expression(int Depth);

    private sealed record Sum(Expression Left, Expression Right) : Expression(1 + Math.Max(Left.Depth, Right.Depth));

    private sealed record Negation(Expression Operand) : Expression(1 + Operand.Depth);

    private sealed record Number(int Value) : Expression(1);

    private sealed record Team(List<Person> People, Dictionary<string, Team> Subteams);

    private sealed record Person(Team Team, Person? Boss, Person? Deputy);

    private sealed record Holder(List<Attachment> Files);

    private sealed record Attachment(FileStream Content);

    private abstract class Unimplemented;

    private sealed record Endless(int Value, Endless Next);

    private sealed record Expanding<T>(Expanding<List<T>>? Next);

    private sealed class Closed
    {
        private Closed()
        {
        }
    }

    private sealed class HalfSet
    {
        public int Id { get; set; }

        public string Name { get; } = null!;
    }
}
