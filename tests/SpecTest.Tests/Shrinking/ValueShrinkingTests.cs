using System.Numerics;
using static SpecTest.Tests.Support.Runs;

namespace SpecTest.Tests.Shrinking;

[Spec("HYP-030")]
public class ValueShrinkingTests
{
    [Fact]
    public void An_integer_shrinks_to_its_threshold() => Assert.Equal(["123457"], Smallest(Strategy.Integers(), x => x > 123456));

    [Fact]
    public void A_positive_integer_is_simpler_than_its_negative() => Assert.Equal(["50"], Smallest(Strategy.Integers(), x => x is >= 50 or <= -50));

    [Fact]
    public void An_integer_shrinks_towards_the_bound_nearest_zero() => Assert.Equal(["-11"], Smallest(Strategy.Integers(-500, -10), x => x != -10));

    [Fact]
    public void A_wide_integer_shrinks_to_its_threshold() =>
        Assert.Contains("18446744073709551616", Assert.Single(Smallest(Strategy.Integers<BigInteger>(), x => x > ulong.MaxValue)), StringComparison.Ordinal);

    [Fact]
    public void An_integer_shrinks_past_values_that_a_filter_refuses() =>
        Assert.Equal(["1008"], Smallest(Strategy.Integers().Where(x => x % 21 == 0), x => x > 1000));

    [Fact]
    public void An_integer_shrinks_past_values_that_an_assumption_refuses() => Assert.Equal(["1001"], Smallest(Strategy.Integers(), x =>
    {
        Property.Assume(x % 7 == 0);
        return x > 1000;
    }));

    [Fact]
    public void An_integer_keeps_only_its_remainder() => Assert.Equal(["103"], Smallest(Strategy.Integers(0), x => x > 100 && x % 10 == 3));

    [Fact]
    public void An_integer_keeps_its_remainder_by_a_large_modulus() => Assert.Equal(["5057L"], Smallest(Strategy.Integers<long>(), x => x > 5000 && x % 97 == 13));

    [Fact]
    public void A_numeral_in_text_shrinks_as_a_number() =>
        Assert.Equal(["\"256\""], Smallest(Strategy.Text(1, 6, "0123456789"), text => int.Parse(text, System.Globalization.CultureInfo.InvariantCulture) > 255));

    [Fact]
    public void An_integer_keeps_only_the_bits_that_matter() => Assert.Equal(["4160"], Smallest(Strategy.Integers(0), x => (x & 0x1040) == 0x1040));

    [Fact]
    public void A_float_shrinks_to_an_integer() => Assert.Equal(["1001.0"], Smallest(Strategy.Floats(), x => x > 1000.5));

    [Fact]
    public void A_float_that_cannot_be_an_integer_shrinks_to_a_short_fraction() => Assert.Equal(["2.1"], Smallest(Strategy.Floats(0, 10), x => x is > 2 and < 3));

    [Fact]
    public void A_huge_float_shrinks_to_one_digit() => Assert.Equal(["2E+200"], Smallest(Strategy.Floats(), x => x > 1e200));

    [Fact]
    public void A_float_that_must_be_NaN_stays_NaN() => Assert.Equal(["double.NaN"], Smallest(Strategy.Floats(), double.IsNaN));

    [Fact]
    public void A_decimal_shrinks_to_the_fewest_places() => Assert.Equal(["0.001m"], Smallest(Strategy.Decimals(0), x => decimal.Round(x, 2) != x));

    [Fact]
    public void Text_shrinks_to_the_first_letter() => Assert.Equal(["\"aaa\""], Smallest(Strategy.Text(), text => text.Length >= 3));

    [Fact]
    public void Text_keeps_the_simplest_character_of_the_class_that_matters() => Assert.Equal(["\"0\""], Smallest(Strategy.Text(), text => text.Any(char.IsDigit)));

    [Fact]
    public void Text_keeps_only_the_part_that_matters() => Assert.Equal(["\"\\r\\n\""], Smallest(Strategy.Text(), text => text.Contains("\r\n", StringComparison.Ordinal)));

    [Fact]
    public void A_date_keeps_only_the_fields_that_matter() =>
        Assert.Equal(["new DateOnly(2000, 2, 29)"], Smallest(Strategy.Dates(), date => date is { Month: 2, Day: 29 }));

    [Fact]
    public void A_date_shrinks_to_the_day_after_a_threshold() =>
        Assert.Equal(["new DateOnly(2020, 6, 16)"], Smallest(Strategy.Dates(), date => date > new DateOnly(2020, 6, 15)));
}
