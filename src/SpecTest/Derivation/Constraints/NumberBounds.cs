using System.Numerics;
using System.Text;
using SpecTest.Choices;
using SpecTest.Strategies;

namespace SpecTest.Derivation;

internal sealed class IntegerBounds<T> : ExactBounds
    where T : struct, IBinaryInteger<T>
{
    private const int MostListed = 256;

    public override IStrategy? Values()
    {
        var (first, last) = Steps();
        if (first > last || first == last)
        {
            return first > last ? null : Strategy.Just(T.CreateChecked(first * WholeStep));
        }

        var step = WholeStep;
        return !step.IsOne ? Strategy.Integers(first, last).Select(count => T.CreateChecked(count * step))
            : typeof(T) == typeof(int) ? Strategy.Integers((int)first, (int)last)
            : Strategy.Integers(T.CreateChecked(first), T.CreateChecked(last));
    }

    public override IEnumerable<object>? Few()
    {
        var (first, last) = Steps();
        return last - first >= MostListed ? null : Enumerable.Range(0, (int)BigInteger.Max(0, last - first + 1))
            .Select(i => (first + i) * WholeStep).OrderBy(BigInteger.Abs).ThenByDescending(value => value).Select(value => (object)T.CreateChecked(value));
    }

    private (BigInteger First, BigInteger Last) Steps()
    {
        // BigInteger has no ends of its own, so it reaches as far past its bounds as it does without any.
        var (low, high) = Count(BigInteger.One);
        var reach = (BigInteger.One << 256) * WholeStep;
        var (least, greatest) = (T.CreateSaturating(low ?? (BigInteger.Min(0, high ?? 0) - reach)), T.CreateSaturating(high ?? (BigInteger.Max(0, low ?? 0) + reach)));
        return Count(WholeStep, BigInteger.CreateChecked(least), BigInteger.CreateChecked(greatest));
    }
}

internal sealed class DecimalBounds : ExactBounds
{
    private static readonly BigInteger s_largest = new(decimal.MaxValue);

    public override IStrategy? Values() => Step is { } step ? Multiples(step)
        : Edge(isUpper: false) is { } low && Edge(isUpper: true) is { } high && low <= high ? Strategy.Decimals(low, high)
        : null;

    private static Fraction Unit(int scale) => new(1, BigInteger.Pow(10, scale));

    private static decimal ToDecimal(BigInteger digits, int scale) => scale > 0 && (digits % 10).IsZero
        ? ToDecimal(digits / 10, scale - 1)
        : (decimal)digits * new decimal(1, 0, 0, false, (byte)scale);

    /// <summary>The last decimal inside the limits on one side. Larger ones have room for fewer places.</summary>
    private decimal? Edge(bool isUpper)
    {
        for (var scale = DecimalRange.LargestScale; scale >= 0; scale--)
        {
            var (first, last) = Count(Unit(scale), -s_largest, s_largest);
            if (BigInteger.Abs(isUpper ? last : first) <= s_largest)
            {
                return ToDecimal(isUpper ? last : first, scale);
            }
        }

        return null;
    }

    // A multiple is exact while its digits fit. Where none of those is within the limits, one with fewer places may be.
    private Strategy<decimal>? Multiples(Fraction step)
    {
        for (var scale = DecimalRange.LargestScale; scale >= 0; scale--)
        {
            var unit = step.CommonMultiple(Unit(scale));
            var places = Enumerable.Range(0, scale + 1).First(count => unit.Over(Unit(count)).Denominator.IsOne);
            var reach = new Fraction(s_largest, BigInteger.Pow(10, places));
            var (first, last) = Count(unit, new(-reach.Numerator, reach.Denominator), reach);
            if (first <= last)
            {
                var size = first.IsZero && last.IsZero ? 0 : ToDecimal(unit.Over(Unit(places)).Numerator, places);
                return Strategy.Integers(first, last).Select(count => (decimal)count * size);
            }
        }

        return null;
    }
}

internal sealed class CharacterBounds(Type type) : ExactBounds
{
    public override IStrategy? Values()
    {
        var (first, last) = Count(BigInteger.One, BigInteger.Zero, new BigInteger(type == typeof(char) ? char.MaxValue : Alphabet.LastCodePoint));
        return first > last ? null
            : type == typeof(char) ? Strategy.Characters((char)first, (char)last)
            : Alphabet.FromRanges([((int)first, Math.Min((int)last, 0xD7FF)), (Math.Max((int)first, 0xE000), (int)last)]) is { Count: > 0 } runes
                ? new CodePointStrategy<Rune>(runes, static point => new Rune(point))
                : null;
    }

    protected override Fraction PositionOf(object value) => ReadNumber(value is Rune rune ? rune.Value : value);

    protected override Fraction ReadBound(object? written) => PositionOf(written is string ? Conversion.To(AnnotatedType.Plain(type), written)! : written ?? "");

    protected override Fraction ReadStep(object? written) => throw new FormatException("characters have no multiples");
}

internal sealed class EnumBounds(Type type) : ExactBounds
{
    public override IStrategy? Values() => Few() is { } few
        ? few.Any() ? Typed.For(type).SampledFrom(few) : null
        : Typed.For(type).Where(Enums.For(type)!, value => Contains(value!), "the bounds on a flags enum");

    public override IEnumerable<object>? Few() => Enums.All(type)?.Where(Contains);

    protected override Fraction ReadBound(object? written) => ReadNumber(written is string or Enum ? Conversion.To(AnnotatedType.Plain(type), written) : written);
}
