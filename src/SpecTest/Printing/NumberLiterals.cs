using System.Globalization;
using System.Numerics;

namespace SpecTest.Printing;

/// <summary>Numbers of every type, with the suffix or cast that keeps the type.</summary>
internal static class NumberLiterals
{
    /// <summary>Null when the value is not a number.</summary>
    /// <param name="value">Any value.</param>
    /// <param name="isExpected">Whether the value's very type is expected where it stands, so that a small integer needs no cast.</param>
    public static string? Print(object value, bool isExpected) => value switch
    {
        int number => Limit(number) ?? Digits(number),
        long number => Limit(number) ?? Digits(number) + "L",
        uint number => Limit(number) ?? Digits(number) + "U",
        ulong number => Limit(number) ?? Digits(number) + "UL",
        byte number => isExpected ? Digits(number) : Cast(number),
        sbyte number => Limit(number) ?? (isExpected ? Digits(number) : Cast(number)),
        short number => Limit(number) ?? (isExpected ? Digits(number) : Cast(number)),
        ushort number => Limit(number) ?? (isExpected ? Digits(number) : Cast(number)),
        nint number => Limit(number) ?? ((long)number is >= int.MinValue and <= int.MaxValue ? Cast(number) : $"unchecked({Cast(number)})"),
        nuint number => Limit(number) ?? (number <= uint.MaxValue ? Cast(number) : $"unchecked({Cast(number)})"),
        Int128 number => Limit(number) ?? (FitsLiteral(number) ? Cast(number) : Parse(number, nameof(Int128))),
        UInt128 number => Limit(number) ?? (FitsLiteral(number) ? Cast(number) : Parse(number, nameof(UInt128))),
        BigInteger number => FitsLiteral(number) ? $"new BigInteger({Digits(number)})" : Parse(number, nameof(BigInteger)),
        double number => Special(number) ?? WithPoint(Digits(number)),
        float number => Special(number) ?? Digits(number) + "f",
        Half number => Special(number) ?? Cast(nameof(Half), WithPoint(Digits(number))),
        decimal number => Limit(number) ?? (decimal.IsNegative(number) ? "-" : "") + Digits(Math.Abs(number)) + "m",
        _ => null,
    };

    public static string Digits(IFormattable number) => number.ToString(null, CultureInfo.InvariantCulture);

    public static string Cast(string typeName, string digits) => digits.StartsWith('-') ? $"({typeName})({digits})" : $"({typeName}){digits}";

    private static string Cast(IFormattable number) => Cast(TypeNames.Of(number.GetType()), Digits(number));

    private static string WithPoint(string digits) => digits.AsSpan().ContainsAny('.', 'E') ? digits : digits + ".0";

    private static bool FitsLiteral(BigInteger number) => number >= long.MinValue && number <= ulong.MaxValue;

    // The sign stays outside the string, since cultures differ on how it is written.
    private static string Parse(BigInteger number, string typeName) => $"{(number.Sign < 0 ? "-" : "")}{typeName}.Parse(\"{Digits(BigInteger.Abs(number))}\")";

    private static string? Limit<T>(T number)
        where T : INumber<T>, IMinMaxValue<T> =>
        number == T.MaxValue ? Member<T>("MaxValue") : number == T.MinValue && number != T.Zero ? Member<T>("MinValue") : null;

    private static string? Special<T>(T number)
        where T : IFloatingPointIeee754<T>, IMinMaxValue<T> =>
        T.IsNaN(number) ? Member<T>("NaN")
        : T.IsPositiveInfinity(number) ? Member<T>("PositiveInfinity")
        : T.IsNegativeInfinity(number) ? Member<T>("NegativeInfinity")
        : number == T.Epsilon ? Member<T>("Epsilon")
        : Limit(number);

    private static string Member<T>(string name) => $"{TypeNames.Of(typeof(T))}.{name}";
}
