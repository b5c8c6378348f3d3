using System.Collections.Immutable;
using System.Numerics;
using SpecTest.Tests.Derivation.Support;

namespace SpecTest.Tests.Derivation;

[Spec("HYP-010")]
public class ExampleTests
{
    public static TheoryData<Delegate, object?> Conversions() => new()
    {
        { [Example(1)] (long x) => x, 1L },
        { [Example(200)] (byte? x) => x, (byte)200 },
        { [Example(1)] (double x) => x, 1.0 },
        { [Example(0.1)] (float x) => x, 0.1f },
        { [Example(double.NaN)] (float x) => x, float.NaN },
        { [Example(0.1)] (decimal x) => x, 0.1m },
        { [Example("-1.50")] (decimal x) => x, -1.50m },
        { [Example(5)] (BigInteger x) => x, new BigInteger(5) },
        { [Example("00000000-0000-0000-0000-000000000000")] (Guid x) => x, Guid.Empty },
        { [Example("2024-02-29")] (DateOnly x) => x, new DateOnly(2024, 2, 29) },
        { [Example("2024-02-29T10:00:00Z")] (DateTime x) => x, new DateTime(2024, 2, 29, 10, 0, 0, DateTimeKind.Utc) },
        { [Example("1.2")] (Version x) => x, new Version(1, 2) },
        { [Example("Monday")] (DayOfWeek x) => x, DayOfWeek.Monday },
        { [Example(null)] (string? x) => x, null },
        { [Example(new[] { 1, 2 })] (List<long> x) => x, new List<long> { 1, 2 } },
        { [Example(new[] { 1, 2 })] (ImmutableSortedSet<int> x) => x, ImmutableSortedSet.Create(1, 2) },
        { [Example("a", "b")] (List<string> x) => x, new List<string> { "a", "b" } },
        { [Example((object)new[] { "a" })] (string[] x) => x, new[] { "a" } },
        { [Example((object)new object[] { 1, "a" })] ((long, string) x) => x, (1L, "a") },
        { [Example((object)new object[] { new object[] { "a", 1 } })] (Dictionary<string, int> x) => x, new Dictionary<string, int> { ["a"] = 1 } },
    };

    public static TheoryData<Delegate, string> Misfits() => new()
    {
        { [Example(1, 2), Example(1)] (int a, int b) => a, "example 2, [Example(1)], has 1 values, but the test takes 2: (a, b)" },
        { [Example(1, null)] (int a, string b) => a, "example 1, [Example(1, null)], does not fit the parameter b: null is not a value of string" },
        { [Example(300)] (byte x) => x, "300 is not a value of byte" },
        { [Example(1.5)] (int x) => x, "1.5 is not a value of int" },
        { [Example(long.MaxValue)] (double x) => x, "it would be rounded" },
        { [Example(1e300)] (float x) => x, "it would be rounded" },
        { [Example("1,5")] (decimal x) => x, "is not a value of decimal" },
        { [Example(true)] (int x) => x, "true (bool) cannot be converted to int" },
        { [Example((object)new[] { "a", null })] (List<string> x) => x, "null is not a value of string" },
    };

    [Theory]
    [MemberData(nameof(Conversions), DisableDiscoveryEnumeration = true)]
    public void A_constant_becomes_a_value_of_the_parameters_type(Delegate test, object? expected)
    {
        var argument = Assert.Single(Trials.ArgumentsOf(test).Examples[0]());

        Assert.Equal(expected, argument);
        Assert.Equal(expected?.GetType(), argument?.GetType());
    }

    [Theory, Spec("HYP-071")]
    [MemberData(nameof(Misfits), DisableDiscoveryEnumeration = true)]
    public void A_row_that_does_not_fit_is_named_with_its_parameter(Delegate test, string expected) =>
        Assert.Contains(expected, Assert.Throws<ConfigurationException>(() => Trials.ArgumentsOf(test)).Message);

    [Fact]
    public void A_row_that_a_test_changed_is_whole_the_next_time()
    {
        var row = Trials.ArgumentsOf([Example(new[] { 1 })] (int[] x) => x).Examples[0];

        ((int[])row()[0]!)[0] = 2;

        Assert.Equal([1], (int[])row()[0]!);
    }
}
