using System.Collections.Immutable;
using System.ComponentModel.DataAnnotations;
using System.Globalization;
using System.Numerics;
using System.Text;
using SpecTest.Tests.Derivation.Support;

namespace SpecTest.Tests.Derivation;

[Spec("HYP-012")]
public class ConstraintTests
{
    public static TheoryData<Delegate> Promises() =>
    [
        ([Gt(0), Lt(10), Ge(-5)] int x) => x is > 0 and < 10,
        ([Ge(0), MultipleOf(12)] long x) => x >= 0 && x % 12 == 0,
        ([MultipleOf(7)] ulong x) => x % 7 == 0,
        ([Gt("1e40"), MultipleOf(3)] BigInteger x) => x > BigInteger.Pow(10, 40) && x % 3 == 0,
        ([Lt(0)] Int128 x) => x < 0,
        ([Gt(0)] double x) => x > 0,
        ([Lt(0), Finite] float x) => x < 0 && float.IsFinite(x),
        ([Gt(0), Le(0.1)] float x) => x is > 0 && x <= 0.1,
        ([Ge(0), Le(long.MaxValue)] double x) => x is >= 0 and < 9223372036854775808.0,
        ([Finite] Half x) => Half.IsFinite(x),
        ([MultipleOf(0.75)] double x) => x % 0.75 == 0,
        ([MultipleOf(0.25), Gt(1)] float x) => x % 0.25f == 0 && x > 1,
        ([MultipleOf(0.01)] double x) => Math.Round(x, 2) == x,
        ([Gt(0), Lt(0.1)] decimal x) => x is > 0 and < 0.1m,
        ([MultipleOf(0.05)] decimal x) => x % 0.05m == 0,
        ([MultipleOf(0.01), Gt("1e28")] decimal x) => x > 1e28m,
        ([Ge('a'), Lt('f')] char x) => x is >= 'a' and < 'f',
        ([Gt(0xFFFF)] Rune x) => !x.IsBmp,
        ([Gt("2020-01-01"), Lt("2020-01-02")] DateTime x) => x > new DateTime(2020, 1, 1) && x < new DateTime(2020, 1, 2),
        ([Ge("2020-01-01T00:00+02:00")] DateTimeOffset x) => x.UtcDateTime >= new DateTime(2019, 12, 31, 22, 0, 0),
        ([MultipleOf("00:15:00"), Ge("2024-01-01")] DateTime x) => x.Ticks % (15 * TimeSpan.TicksPerMinute) == 0 && x.Year >= 2024,
        ([MultipleOf("7.00:00:00")] DateOnly x) => x.DayOfWeek == DayOfWeek.Monday,
        ([Ge("09:00"), Lt("17:00")] TimeOnly x) => x.Hour is >= 9 and < 17,
        ([Gt("00:00:00"), MultipleOf("00:00:01")] TimeSpan x) => x.Ticks > 0 && x.Ticks % TimeSpan.TicksPerSecond == 0,
        ([Range(1, 100), Le(50)] int? x) => x is null or (>= 1 and <= 50),
        ([Length(2, 4), MaxLength(3)] List<int> x) => x.Count is 2 or 3,
        ([MinLength(3)] SortedSet<string> x) => x.Count >= 3,
        ([Length(1, 2)] ImmutableDictionary<int, bool> x) => x.Count is 1 or 2,
        ([Length(16, 16)] Memory<byte> x) => x.Length == 16,
        ([Required, MaxLength(2)] string x) => x.Length <= 2 && !string.IsNullOrWhiteSpace(x),
        ([Url] Uri x) => x.Scheme is "http" or "https" or "ftp",
        ([DeniedValues(0, 1)] long x) => x is not (0 or 1),
    ];

    public static TheoryData<Delegate, string> NarrowRanges() => new()
    {
        { ([Gt(long.MaxValue - 2)] long x) => x, "9223372036854775806 9223372036854775807" },
        { ([Ge(ulong.MaxValue - 2), Lt(ulong.MaxValue)] ulong x) => x, "18446744073709551613 18446744073709551614" },
        { ([Gt(0.5), Le(2.5)] int x) => x, "1 2" },
        { ([Gt(-100), Lt(2)] byte x) => x, "0 1" },
        { ([Gt("79228162514264337593543950333")] decimal x) => x, "79228162514264337593543950334 79228162514264337593543950335" },
        { ([Gt(1), Lt("1.0000000000000000000000000002")] decimal x) => x, "1.0000000000000000000000000001" },
        { ([Gt(0.1), Le(0.3), MultipleOf(0.1)] decimal x) => x, "0.2 0.3" },
        { ([Gt(0.1), Le(0.3), MultipleOf(0.1)] double x) => x, "0.2 0.3" },
        { ([Gt("2024-02-28"), Lt("2024-03-02")] DateOnly x) => x, "02/29/2024 03/01/2024" },
        { ([Gt(DayOfWeek.Wednesday), DeniedValues(DayOfWeek.Friday)] DayOfWeek x) => x, "Saturday Thursday" },
        { ([AllowedValues(1, 2, 3, 4), MultipleOf(2)] int x) => x, "2 4" },
        { ([AllowedValues("a", "b")] string? x) => x, "a b" },
    };

    public static TheoryData<Delegate, string> Mistakes() => new()
    {
        { ([Gt(5), Lt(6)] int x) => x, "(x) (int): no value satisfies [Gt(5)] and [Lt(6)]" },
        { ([Gt(255)] byte x) => x, "no value satisfies [Gt(255)]" },
        { ([Gt(double.PositiveInfinity)] double x) => x, "no value satisfies" },
        { ([Gt(1), Lt(1.00000001)] float x) => x, "no allowed Single value" },
        { ([Gt("79228162514264337593543950335")] decimal x) => x, "no value satisfies" },
        { ([Ge(1), Le(9), MultipleOf(10)] int x) => x, "no value satisfies" },
        { ([Range(1, 2), DeniedValues(1, 2)] int x) => x, "no value satisfies" },
        { ([Range(5, 1)] int x) => x, "[Range(5, 1)] cannot apply" },
        { ([MultipleOf(0)] int x) => x, "the step must be above zero" },
        { ([Ge(double.NaN)] double x) => x, "NaN is not a number" },
        { ([Ge("soon")] DateTime x) => x, "\"soon\" is not a value of DateTime" },
        { ([Ge(0)] DateTime x) => x, "cannot be converted to DateTime" },
        { ([Ge(0)] string x) => x, "[Ge(0)] cannot apply: it is not for string" },
        { ([Ge(0)] List<int> x) => x, "use [From]" },
        { ([Finite] int x) => x, "double, float and Half" },
        { ([MinLength(1)] int x) => x, "strings and collections" },
        { ([EmailAddress] int x) => x, "but for strings" },
        { ([AllowedValues("a")] int x) => x, "\"a\" is not a value of int" },
        { ([MinLength(5), MaxLength(2)] string x) => x, "no value satisfies [MinLength(5)] and [MaxLength(2)]" },
        { ([MinLength(3)] HashSet<bool> x) => x, "only 2 values" },
        { ([RegularExpression("[a-z]{5}"), MaxLength(4)] string x) => x, "No match of the pattern [a-z]{5} has a length from 0 to 4" },
        { ([RegularExpression("(abc)+"), Length(4, 5)] string x) => x, "Found no match" },
        { ([RegularExpression("(")] string? x) => x, "[RegularExpression(\"(\")]" },
    };

    [Theory]
    [MemberData(nameof(Promises), DisableDiscoveryEnumeration = true)]
    public void Generated_and_shrunk_values_meet_their_constraints(Delegate promise)
    {
        var values = Trials.GeneratedAndShrunk(Trials.ParameterOf(promise));

        Assert.All(values, value => Assert.True((bool)promise.DynamicInvoke([value])!, $"{value} for {promise.Method.GetParameters()[0]}"));
    }

    [Theory]
    [MemberData(nameof(NarrowRanges), DisableDiscoveryEnumeration = true)]
    public void Bounds_are_exact(Delegate test, string expected)
    {
        var values = Trials.ParameterOf(test).Sample(300, seed: 1).Distinct();

        Assert.Equal(expected, string.Join(' ', values.Select(value => Convert.ToString(value, CultureInfo.InvariantCulture)).Order(StringComparer.Ordinal)));
    }

    [Theory, Spec("HYP-071")]
    [MemberData(nameof(Mistakes), DisableDiscoveryEnumeration = true)]
    public void A_contradictory_or_misplaced_constraint_is_refused_by_name(Delegate test, string expected) =>
        Assert.Contains(expected, Assert.Throws<ConfigurationException>(() => Trials.ArgumentsOf(test)).Message);

    [Fact]
    public void A_constraint_that_few_values_meet_discards_nothing()
    {
        var strategy = Trials.ArgumentsOf(([MultipleOf(1_000_003)] long a, [RegularExpression("[A-Z]+-[0-9]+"), Length(40, 40)] string b) => 0).Strategy;

        var result = Property.Run(strategy, _ => true, Trials.Settings(1));

        Assert.Equal((true, 0), (result.Passed, result.Discarded));
    }

    [Fact]
    public void A_stepped_value_shrinks_to_the_first_step_that_fails()
    {
        var strategy = Trials.ParameterOf(([Gt(0), MultipleOf(0.05)] decimal x) => x);

        Assert.Equal(1.05m, Trials.Smallest(strategy, value => (decimal)value! > 1));
    }
}
