using SpecTest.Tests.Support;

namespace SpecTest.Tests.Strategies;

[Spec("ENG-007")]
public class RecursionTests
{
    [Fact]
    public void A_wide_recursive_strategy_gives_small_and_large_finite_values()
    {
        var sizes = Strategy.Recursive(Strategy.Just(1), tree => Strategy.Lists(tree, 3).Select(children => children.Sum())).Sample(500, seed: 1);

        Assert.Equal((1, true), (sizes.Min(), sizes.Max() is > 30 and < 5000));
    }

    [Fact]
    public void A_deferred_strategy_ends_even_when_its_first_option_recurses()
    {
        Strategy<int> sizes = null!;
        sizes = Strategy.Deferred(() => Strategy.OneOf(Strategy.Tuples(sizes, sizes, sizes).Select(three => three.Item1 + three.Item2 + three.Item3), Strategy.Just(1)));

        var result = Property.Run(sizes, size => size < 1000, Runs.Seeded);

        Assert.Equal((true, 100), (result.Passed, result.ExamplesRun));
    }

    [Fact]
    public void A_strategy_that_never_ends_fails_instead_of_overflowing_the_stack()
    {
        var result = Property.Run(Endless(), _ => true, Runs.Seeded);

        Assert.Contains("DataTooLarge", result.ToString(), StringComparison.Ordinal);

        static Strategy<int> Endless() => Strategy.Composite(draw => draw.From(Strategy.Integers()) + draw.From(Endless()));
    }
}
