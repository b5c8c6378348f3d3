using System.Globalization;
using System.Numerics;

namespace SpecTest.Choices;

/// <summary>A finite number as it is written: its digits, times ten to an exponent.</summary>
internal readonly record struct Digits(bool IsNegative, BigInteger Mantissa, int Exponent)
{
    public int Count => Mantissa.ToString(CultureInfo.InvariantCulture).Length;

    /// <summary>Reads the round-trip form of a float, dropping trailing zeros into the exponent.</summary>
    public static Digits Parse(string text)
    {
        var parts = text.TrimStart('-').Split('E');
        var exponent = parts.Length > 1 ? int.Parse(parts[1], CultureInfo.InvariantCulture) : 0;
        var point = parts[0].IndexOf('.', StringComparison.Ordinal);
        exponent -= point < 0 ? 0 : parts[0].Length - point - 1;
        var all = parts[0].Replace(".", "", StringComparison.Ordinal);
        var significant = all.TrimEnd('0');
        return significant.Length == 0
            ? new(text[0] == '-', 0, 0)
            : new(text[0] == '-', BigInteger.Parse(significant, CultureInfo.InvariantCulture), exponent + all.Length - significant.Length);
    }

    /// <summary>The same number with another exponent, cut towards zero if that loses digits.</summary>
    public Digits AtExponent(int exponent) => new(
        IsNegative,
        exponent > Exponent ? Mantissa / BigInteger.Pow(10, exponent - Exponent) : Mantissa * BigInteger.Pow(10, Exponent - exponent),
        exponent);

    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"{(IsNegative ? "-" : "")}{Mantissa}E{Exponent}");
}
