using SpecTest.Contracts.Tests.Support;

namespace SpecTest.Contracts.Tests;

[Spec("CON-005")]
public partial class InvariantTests
{
    private const string Ordered = "Low <= High";

    [Fact]
    public void An_invariant_is_checked_after_construction() => Violation.AssertIs(Ordered, () => _ = new Interval(2, 1));

    [Fact]
    public void An_invariant_is_checked_after_a_default_constructor() => Violation.AssertIs("Name != null", () => _ = new Unnamed());

    [Fact]
    public void An_invariant_is_checked_after_a_setter() => Violation.AssertIs(Ordered, () => new Interval(1, 2).Low = 3);

    [Fact]
    public void An_invariant_is_checked_before_a_public_member()
    {
        var interval = new Interval(1, 2);
        interval.Corrupt();

        Assert.Contains("invariant Low <= High on entry", Violation.Of(() => interval.Move(0, 1)).Message);
    }

    [Fact]
    public void An_object_may_break_its_invariant_between_calls_to_itself()
    {
        var interval = new Interval(1, 2);

        interval.Move(5, 6);

        Assert.Equal(5, interval.Low);
    }

    [Fact]
    public void The_outermost_call_is_checked() => Assert.EndsWith("Move", Violation.Of(() => new Interval(1, 2).Move(6, 5)).Method);

    [Fact]
    public void A_call_to_another_object_of_the_type_is_checked() => Violation.AssertIs(Ordered, () => new Interval(5, 6).Lift(new Interval(1, 2)));

    [Fact]
    public void An_object_is_checked_again_after_its_member_has_thrown()
    {
        var interval = new Interval(1, 2);
        _ = Record.Exception(() => interval.Lift(null!));

        Violation.AssertIs(Ordered, () => interval.Low = 3);
    }

    [Fact]
    public void A_with_expression_is_checked() => Violation.AssertIs("Value >= 0", () => _ = new Natural(1) with { Value = -1 });

    [Fact]
    public void A_struct_that_another_makes_is_checked() => Violation.AssertIs("Value >= 0", () => new Natural(1).Negate());

    [Fact]
    public void A_struct_may_break_its_invariant_between_calls_to_itself() => Assert.Equal(2, default(Even).AddTwo());

    [Fact]
    public void A_struct_is_checked_when_it_is_called_from_outside() => Violation.AssertIs("_value % 2 == 0", () => default(Even).AddOne());

    [Fact]
    public void A_static_class_can_have_an_invariant() => Violation.AssertIs("_taken <= 1", Pool.TakeTwo);

    [Fact]
    public void An_invariant_on_a_method_is_checked_before_it() => Violation.AssertIs("items.Count < 2", () => Pool.Resize([1, 2], 0));

    [Fact]
    public void An_invariant_on_a_method_is_checked_after_it() => Violation.AssertIs("items.Count < 2", () => Pool.Resize([], 2));

    [Invariant(Ordered)]
    [Invariant("Width() >= 0")]
    private sealed partial class Interval
    {
        public Interval(int low, int high) => Move(low, high);

        public int Low { get; set; }

        public int High { get; set; }

        public int Width() => High - Low;

        public void Move(int low, int high) => (Low, High) = (low, high);

        public void Lift(Interval other) => other.Low = Low;

        internal void Corrupt() => _ = Record.Exception(() => Low = High + 1);
    }

    [Invariant("Name != null")]
    private sealed partial class Unnamed
    {
        public string? Name { get; }
    }

    [Invariant("Value >= 0")]
    private readonly partial record struct Natural(int Value)
    {
        public Natural Negate() => new(-Value);
    }

    [Invariant("_value % 2 == 0")]
    private partial struct Even
    {
        private int _value;

        public int AddOne() => ++_value;

        public int AddTwo()
        {
            AddOne();
            return AddOne();
        }
    }

    [Invariant("_taken <= 1")]
    private static partial class Pool
    {
        [ThreadStatic]
        private static int _taken;

        public static void TakeTwo() => _taken += 2;

        [Invariant("items.Count < 2")]
        internal static void Resize(List<int> items, int count) => System.Runtime.InteropServices.CollectionsMarshal.SetCount(items, count);
    }
}
