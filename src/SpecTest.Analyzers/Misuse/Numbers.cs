using System.Globalization;
using Microsoft.CodeAnalysis;

namespace SpecTest.Analyzers.Misuse;

/// <summary>Constants and ranges as decimals. What does not fit one exactly is null, and is left for the engine to judge.</summary>
internal static class Numbers
{
    public static (decimal Least, decimal Most)? WholeRange(ITypeSymbol type) => type.SpecialType switch
    {
        SpecialType.System_SByte => (sbyte.MinValue, sbyte.MaxValue),
        SpecialType.System_Byte => (byte.MinValue, byte.MaxValue),
        SpecialType.System_Int16 => (short.MinValue, short.MaxValue),
        SpecialType.System_UInt16 => (ushort.MinValue, ushort.MaxValue),
        SpecialType.System_Int32 => (int.MinValue, int.MaxValue),
        SpecialType.System_UInt32 => (uint.MinValue, uint.MaxValue),
        SpecialType.System_Int64 => (long.MinValue, long.MaxValue),
        SpecialType.System_UInt64 => (ulong.MinValue, ulong.MaxValue),
        _ => null,
    };

    public static bool IsNumber(ITypeSymbol type) =>
        WholeRange(type) is not null || type.SpecialType is SpecialType.System_Double or SpecialType.System_Single or SpecialType.System_Decimal;

    public static decimal? Of(object? constant)
    {
        var text = constant is null or bool or char
            ? null
            : constant is double real ? real.ToString("R", CultureInfo.InvariantCulture) : Convert.ToString(constant, CultureInfo.InvariantCulture);
        return decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && !text!.ToUpperInvariant().Contains("E-") ? number : null;
    }
}
