using SpecTest.Tests.Derivation.Support;
using SpecTest.Tests.Support;

namespace SpecTest.Tests.Strategies;

[Spec("BUILT-008")]
public class WeightedTests
{
    private static Strategy<int> One => Strategy.Just(1);

    private static Strategy<int> Two => Strategy.Just(2);

    public static TheoryData<Action, string> Mistakes() => new()
    {
        { () => Strategy.Weighted<int>(), "Strategy.Weighted: options is empty" },
        { () => Strategy.Weighted((1, One), (-1, Two)), "option 2 has a negative weight" },
        { () => Strategy.Weighted((0, One), (0, Two)), "every weight is 0" },
        { () => Strategy.Weighted((1, One), (1, null!)), "the strategy of option 2 is null" },
    };

    [Theory]
    [InlineData(9, 1, 900)]
    [InlineData(1, 3, 250)]
    [InlineData(int.MaxValue, int.MaxValue, 500)]
    public void Options_are_chosen_in_proportion(int first, int second, int expected)
    {
        var values = Strategy.Weighted((first, One), (second, Two)).Sample(1000, seed: 1);

        Assert.InRange(values.Count(value => value == 1), expected - 45, expected + 45);
    }

    [Fact]
    public void An_option_of_weight_0_is_neither_generated_nor_shrunk_to()
    {
        var values = Trials.GeneratedAndShrunk(Strategy.Weighted((0, One), (1, Strategy.Integers(5, 5000))));

        Assert.DoesNotContain(1, values);
    }

    [Fact]
    public void A_value_shrinks_to_the_first_option_however_light() => Assert.Equal(
        ["100"],
        Runs.Smallest(Strategy.Weighted((1, Strategy.Integers(100, 9999)), (500, Strategy.Integers(0, 9))), _ => true));

    [Fact]
    public void A_recursion_ends_though_its_weight_would_make_it_endless()
    {
        var leaves = Runs.Inputs(Leaves(), Runs.Seeded with { MaxExamples = 300 });

        Assert.InRange(leaves.Max(), 10, 1000);

        static Strategy<int> Leaves() => Strategy.Deferred(() => Strategy.Weighted(
            (100, Strategy.Tuples(Leaves(), Leaves()).Select(pair => pair.Item1 + pair.Item2)),
            (1, One)));
    }

    [Theory]
    [MemberData(nameof(Mistakes))]
    public void Bad_options_are_refused_by_name(Action make, string message) =>
        Assert.Contains(message, Assert.Throws<ConfigurationException>(make).Message);
}
