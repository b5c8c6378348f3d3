using System.Globalization;
using System.Numerics;

namespace SpecTest.Derivation;

/// <summary>An exact number, in lowest terms, so that no bound is rounded on its way from an attribute to a strategy.</summary>
internal readonly record struct Fraction
{
    // Beyond every type's range, which is all that an infinite bound has to be.
    private const int LargestExponent = 400;

    public Fraction(BigInteger numerator, BigInteger denominator)
    {
        var common = BigInteger.GreatestCommonDivisor(numerator, denominator);
        (Numerator, Denominator) = (numerator / common, denominator / common);
    }

    public BigInteger Numerator { get; }

    public BigInteger Denominator { get; }

    public static implicit operator Fraction(BigInteger whole) => new(whole, 1);

    /// <summary>Reads a number or its text. A float counts as its shortest digits, so 0.1 is a tenth. Null for anything else.</summary>
    public static Fraction? Of(object? number)
    {
        var text = number switch
        {
            char letter => ((int)letter).ToString(CultureInfo.InvariantCulture),
            Enum named => named.ToString("D"),
            _ => Convert.ToString(number, CultureInfo.InvariantCulture)!.Trim().Replace("Infinity", $"1E{LargestExponent}", StringComparison.Ordinal),
        };
        var (parts, exponent) = (text.Split('e', 'E'), 0);
        var point = parts[0].IndexOf('.', StringComparison.Ordinal);
        if (!BigInteger.TryParse(point < 0 ? parts[0] : parts[0].Remove(point, 1), NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var digits)
            || parts.Length > 2
            || (parts.Length == 2 && !int.TryParse(parts[1], NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out exponent))
            || exponent is < -LargestExponent or > LargestExponent)
        {
            return null;
        }

        exponent -= point < 0 ? 0 : parts[0].Length - point - 1;
        return new(digits * BigInteger.Pow(10, Math.Max(0, exponent)), BigInteger.Pow(10, Math.Max(0, -exponent)));
    }

    public int CompareTo(Fraction other) => (Numerator * other.Denominator).CompareTo(other.Numerator * Denominator);

    public Fraction Over(Fraction unit) => new(Numerator * unit.Denominator, Denominator * unit.Numerator);

    /// <summary>The nearest whole number at or above this one, or at or below it.</summary>
    public BigInteger Round(bool up)
    {
        var (quotient, remainder) = BigInteger.DivRem(Numerator, Denominator);
        return quotient + (remainder.Sign == (up ? 1 : -1) ? remainder.Sign : 0);
    }

    /// <summary>The least number that is a whole multiple of both.</summary>
    public Fraction CommonMultiple(Fraction other) => new(
        Numerator * other.Numerator / BigInteger.GreatestCommonDivisor(Numerator, other.Numerator),
        BigInteger.GreatestCommonDivisor(Denominator, other.Denominator));
}
