using System.Globalization;
using System.Runtime.CompilerServices;

namespace SpecTest.Choices;

internal enum FloatWidth
{
    Double,
    Single,
    Half,
}

/// <summary>
/// Inclusive bounds on a binary float. An infinity is allowed when it is a bound, and -0.0 counts as below 0.0.
/// The bounds must be values of the given width.
/// </summary>
internal sealed class FloatRange(double min, double max, bool allowNaN, FloatWidth width = FloatWidth.Double)
{
    private readonly long _minOrdinal = Ordinal(min);
    private readonly long _maxOrdinal = Ordinal(max);

    public double Min { get; } = min;

    public double Max { get; } = max;

    public bool AllowNaN { get; } = allowNaN;

    public FloatWidth Width { get; } = width;

    public double Largest => LargestOf(Width);

    /// <summary>Zero, or else the shortest number near the bound that is closest to zero.</summary>
    public double Simplest
    {
        get
        {
            if (Contains(0.0) || Contains(-0.0))
            {
                return Contains(0.0) ? 0.0 : -0.0;
            }

            var bound = Min > 0 ? Min : Max;
            var digits = double.IsFinite(bound) ? DigitsOf(bound) : default;
            for (var exponent = 0; exponent > digits.Exponent; exponent--)
            {
                var cut = digits.AtExponent(exponent);
                var rounded = FromDigits(cut with { Mantissa = cut.Mantissa + 1 });
                if (Contains(rounded))
                {
                    return rounded;
                }
            }

            return bound;
        }
    }

    public static double LargestOf(FloatWidth width) => width switch
    {
        FloatWidth.Double => double.MaxValue,
        FloatWidth.Single => float.MaxValue,
        _ => (double)Half.MaxValue,
    };

    /// <summary>The next value of the given width above <paramref name="value"/>, or below it.</summary>
    public static double Step(double value, bool up, FloatWidth width) => width switch
    {
        FloatWidth.Double => up ? Math.BitIncrement(value) : Math.BitDecrement(value),
        FloatWidth.Single => up ? MathF.BitIncrement((float)value) : MathF.BitDecrement((float)value),
        _ => (double)(up ? Half.BitIncrement((Half)value) : Half.BitDecrement((Half)value)),
    };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Round(double value, FloatWidth width) =>
        width == FloatWidth.Double ? value : width == FloatWidth.Single ? (float)value : (double)(Half)value;

    /// <summary>An integer that orders floats as their values do, with -0.0 just below 0.0.</summary>
    public static long Ordinal(double value)
    {
        var bits = BitConverter.DoubleToInt64Bits(value);
        return bits ^ ((bits >> 63) & long.MaxValue);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Contains(double value) =>
        (ulong)(Ordinal(value) - _minOrdinal) <= (ulong)(_maxOrdinal - _minOrdinal) || (AllowNaN && double.IsNaN(value));

    public Digits DigitsOf(double value) => Digits.Parse(Width switch
    {
        FloatWidth.Double => value.ToString("R", CultureInfo.InvariantCulture),
        FloatWidth.Single => ((float)value).ToString("R", CultureInfo.InvariantCulture),
        _ => ((Half)value).ToString("R", CultureInfo.InvariantCulture),
    });

    public double FromDigits(Digits digits) => Round(double.Parse(digits.ToString(), CultureInfo.InvariantCulture), Width);
}
