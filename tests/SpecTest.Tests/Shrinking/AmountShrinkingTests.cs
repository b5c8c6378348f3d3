using SpecTest.Printing;
using SpecTest.Tests.Support;

namespace SpecTest.Tests.Shrinking;

/// <summary>Each lists the counterexamples that ten seeds end at, so that one text means all ten agree.</summary>
[Spec("ENG-017")]
public class AmountShrinkingTests
{
    private static Strategy<double> Weights => Strategy.Floats(0, 1e6);

    private static Strategy<decimal> Prices => Strategy.Decimals(0, 1_000_000, maxPlaces: 2);

    [Fact]
    public void A_sum_of_floats_ends_in_the_last() =>
        Assert.Equal(["(0.0, 1001.0)"], Ends(Strategy.Tuples(Weights, Weights), two => two.Item1 + two.Item2 > 1000));

    [Fact]
    public void A_sum_of_decimals_ends_in_the_last() =>
        Assert.Equal(["(0m, 1001m)"], Ends(Strategy.Tuples(Prices, Prices), two => two.Item1 + two.Item2 > 1000));

    [Fact]
    public void An_amount_moves_from_an_integer_to_a_decimal() => Assert.Equal(
        ["(0, 1001m)"], Ends(Strategy.Tuples(Strategy.Integers(0, 5000), Prices), two => two.Item1 + two.Item2 > 1000));

    [Fact]
    public void A_total_of_prices_needs_the_fewest() => Assert.Equal(
        ["[50m, 100m, 100m]"],
        Ends(Strategy.Lists(Strategy.Decimals(0, 100, maxPlaces: 2)), prices => prices.Sum() >= 250));

    [Fact]
    public void A_product_of_a_price_and_a_count_moves_to_the_count() => Assert.Equal(
        ["(10m, 100)"], Ends(
            Strategy.Tuples(Prices, Strategy.Integers(1, 100)), line => line.Item1 * line.Item2 >= 1000));

    [Fact]
    public void Bounds_between_whole_numbers_are_kept()
    {
        var shares = Strategy.Floats(0.5, 99.5);

        Assert.Equal(["(1.0, 99.0)"], Ends(Strategy.Tuples(shares, shares), two => two.Item1 + two.Item2 >= 100));
    }

    private static List<string> Ends<T>(Strategy<T> values, Func<T, bool> fails) =>
    [
        .. Enumerable.Range(1, 10)
            .Select(seed => Runs.Seeded with { Seed = (ulong)seed, MaxExamples = 1000, ReportMultipleFailures = false })
            .Select(settings => Property.Run(values, value => !fails(value), settings).Failures[0].Value)
            .Select(value => CSharpPrinter.Print(value, typeof(T)))
            .Distinct(),
    ];
}
