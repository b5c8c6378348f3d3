namespace SpecTest.Tests.Strategies;

[Spec("HYP-071")]
public class RefusedArgumentTests
{
    public static TheoryData<string> Messages => [.. Cases().Keys];

    [Theory, MemberData(nameof(Messages))]
    public void An_impossible_strategy_is_refused_by_name(string expected) =>
        Assert.Contains(expected, Assert.Throws<ConfigurationException>(Cases()[expected]).Message, StringComparison.Ordinal);

    private static Dictionary<string, Func<object>> Cases() => new()
    {
        ["Strategy.Integers: min (5) is greater than max (1)"] = () => Strategy.Integers(5, 1),
        ["Strategy.Integers: min (9) is greater than max (2)"] = () => Strategy.Integers(9L, 2L),
        ["Strategy.Floats: a bound cannot be NaN"] = () => Strategy.Floats(double.NaN),
        ["allowNaN is true"] = () => Strategy.Floats(0, 1, allowNaN: true),
        ["allowInfinity is true"] = () => Strategy.Floats(0, 1, allowInfinity: true),
        ["at most 0 decimal places"] = () => Strategy.Decimals(0.1m, 0.2m, maxPlaces: 0),
        ["Strategy.Text: minLength is -1"] = () => Strategy.Text(-1),
        ["alphabet is empty"] = () => Strategy.Text(alphabet: ""),
        ["no string has length 3"] = () => Strategy.Text(3, 3, "😀"),
        ["Strategy.Lists: minLength (3) is greater than maxLength (2)"] = () => Strategy.Lists(Strategy.Booleans(), 3, 2),
        ["at least 3 distinct elements"] = () => Strategy.Sets(Strategy.Booleans(), 3),
        ["Strategy.OneOf: options is empty"] = () => Strategy.OneOf<int>(),
        ["Strategy.SampledFrom: values is empty"] = () => Strategy.SampledFrom<int>(),
        ["Arrays: element is null"] = () => Strategy.Arrays<int>(null!),
        ["Strategy.Dates: min"] = () => Strategy.Dates(DateOnly.MaxValue, DateOnly.MinValue),
        ["after its Strategy.Composite function returned"] = () =>
            Strategy.Composite(draw => Enumerable.Range(0, 2).Select(_ => draw.From(Strategy.Booleans()))).Sample(1)[0].ToList(),
    };
}
