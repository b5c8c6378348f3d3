using System.ComponentModel.DataAnnotations;
using System.Globalization;
using SpecTest.Tests.Derivation.Support;

namespace SpecTest.Tests.Derivation;

[Spec("HYP-010")]
public class CreationTests
{
    [Fact]
    public void Every_factory_is_used() => Assert.Equal([false, true], Trials.Sample<Result<string>>().Select(result => result.IsSuccess).Distinct().Order());

    [Fact]
    public void A_static_instance_is_used_beside_a_factory() => Assert.Equal([false, true], Trials.Sample<Maybe<int>>().Select(maybe => maybe.Has).Distinct().Order());

    [Fact]
    public void Every_constructor_is_used() => Assert.Equal([false, true], Trials.Sample<Two>().Select(two => two.Text is null).Distinct().Order());

    [Fact]
    public void A_factory_is_used_beside_an_empty_constructor() => Assert.Contains(Trials.Sample<Order>(), order => order.Total != 0);

    [Fact]
    public void A_value_shrinks_to_the_simplest_way() => Assert.False(Trials.Smallest(Strategy.For<Maybe<int>>(), _ => true).Has);

    [Fact]
    public void A_factory_that_takes_the_type_builds_larger_values() => Assert.Equal(3, Trials.Smallest(Strategy.For<Chain>(), chain => chain.Length >= 3).Length);

    [Fact]
    public void A_shorter_constructor_ends_a_recursion() => Assert.Contains(Trials.Sample<Link>(), link => link.Next?.Next is not null);

    [Fact]
    public void Constraints_hold_whichever_way_makes_the_value() => Assert.All(Trials.GeneratedAndShrunk(Strategy.For<Grade>()), grade => Assert.InRange(grade.Value, 1, 5));

    [Fact]
    public void A_way_that_refuses_everything_costs_no_examples() => Assert.Equal(0, Property.Run(Strategy.For<List<Picky>>(), _ => true, Trials.Settings(1)).Discarded);

    [Theory]
    [InlineData("came from new CreationTests.Picky(string), which refused every argument")]
    [InlineData("came from new CreationTests.Picky(FileStream). Cannot generate FileStream")]
    public void A_way_that_gives_nothing_is_warned_of(string warning) => Assert.Contains(warning, string.Join('\n', Trials.Warnings(Strategy.For<Picky>())));

    [Fact]
    public void Ways_that_all_work_give_no_warning() => Assert.Empty(Trials.Warnings(Strategy.For<(Result<string>, Maybe<int>, Two, Order, Chain)>()));

    [Fact]
    public void A_constructor_that_throws_is_shown_with_its_shrunk_arguments_and_the_remedy()
    {
        var result = Property.Run(Strategy.For<List<Limited>>(), _ => true, Trials.Settings(1));

        Assert.Matches("""(?s)new CreationTests.Limited\(\s*amount: 101,\s+note: ""\).*InvalidOperationException: too much.*throw an ArgumentException""", result.ToString());
    }

    [Fact]
    public void A_setter_that_throws_is_shown_with_its_value()
    {
        var result = Property.Run(Strategy.For<Guarded>(), _ => true, Trials.Settings(1));

        Assert.EndsWith("new CreationTests.Guarded { Level = 10 }", Assert.Single(result.Failures).Counterexample);
    }

    private sealed class Result<T>
    {
        private Result(T value, string error) => (Value, Error) = (value, error);

        public T Value { get; }

        public string Error { get; }

        public bool IsSuccess => Error is null;

        public static Result<T> Success(T value) => new(value, null!);

        public static Result<T> Failure(string error) => new(default!, error);

        public static Result<T> Load(string path) => throw new NotSupportedException(path);
    }

    private readonly struct Maybe<T>
    {
        private Maybe(T value) => (Value, Has) = (value, true);

        public static Maybe<T> None => default;

        public T Value { get; }

        public bool Has { get; }

        public static Maybe<T> Some(T value) => new(value);
    }

    private sealed class Two
    {
        public Two(int number) => Number = number;

        public Two(string text) => Text = text;

        public int Number { get; }

        public string? Text { get; }
    }

    private sealed class Order
    {
        public int Total { get; private set; }

        public static Order Create(int total) => new() { Total = total };
    }

    private sealed class Chain
    {
        private readonly Chain? _tail;

        private Chain(Chain? tail) => _tail = tail;

        public static Chain Empty { get; } = new(null);

        public int Length => _tail is null ? 0 : 1 + _tail.Length;

        public static Chain Extend(Chain tail) => new(tail);
    }

    private sealed class Link(int value)
    {
        public Link(int value, Link next)
            : this(value) => Next = next;

        public int Value => value;

        public Link? Next { get; }
    }

    private sealed class Grade
    {
        private Grade(int value) => Value = value;

        public static Grade Unknown { get; } = new(-1);

        [Range(1, 5)]
        public int Value { get; }

        public static Grade Of(int value) => new(value);

        public static Grade FromPercent(byte percent) => new(percent / 20);
    }

    private sealed class Picky(int value)
    {
        public Picky(string text)
            : this(0) => Scale = int.Parse("x" + text, CultureInfo.InvariantCulture);

        public Picky(FileStream stream)
            : this(0) => Scale = stream.ReadByte();

        public int Value => value;

        internal int Scale { get; }
    }

    private sealed class Limited(int amount, string note)
    {
        public int Amount { get; } = amount <= 100 ? amount : throw new InvalidOperationException("too much");

        public string Note => note;
    }

    private sealed class Guarded
    {
        public int Level { get; set => field = value < 10 ? value : throw new NotSupportedException(); }
    }
}
