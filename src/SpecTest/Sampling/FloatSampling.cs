using SpecTest.Choices;

namespace SpecTest.Sampling;

/// <summary>The distribution of binary floats.</summary>
internal static class FloatSampling
{
    private static readonly double[] s_powersOfTen = [1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7];

    // Where rounding, conversion to narrower types, and the switch to exponent notation go wrong.
    private static readonly double[] s_edges =
    [
        0.5, 1, 1.5, 2.5, 0.1, 0.1 + 0.2, 1.0 / 3, 0.49999999999999994, 0.9999999999999999, 1.0000000000000002, 1e-5, 1e-7, 1e15, 1e16, 1e21,
        1 << 24, int.MaxValue, 1L << 31, 1L << 32, 1L << 53, 9223372036854775808.0, 18446744073709551616.0, 7.922816251426434E28,
        float.MaxValue, float.Epsilon, 1.1754943508222875E-38, 2.2250738585072014E-308, 2.220446049250313E-16, Math.PI,
    ];

    public static double Next(Sampler sampler, FloatRange range)
    {
        var bits = sampler.Random.Next();
        var drawn = sampler.FloatCount;
        var value = sampler.Swarm.IsSpecial(ValueKind.Float, drawn) ? Special(sampler, range) : Ordinary(sampler, range, bits);
        value = FloatRange.Round(value, range.Width);
        if (!range.Contains(value))
        {
            value = Inside(sampler, range, value);
        }

        sampler.Floats[drawn & (Sampler.Memory - 1)] = value;
        sampler.FloatCount = drawn + 1;
        return value;
    }

    private static double Ordinary(Sampler sampler, FloatRange range, ulong bits)
    {
        ref readonly var swarm = ref sampler.Swarm;
        switch (swarm.Numbers)
        {
            case NumberStyle.Small:
                // Numbers as people type them: a few digits, some after the point.
                var places = (int)(bits >> 8) & 3;
                return ((long)bits >> (63 - swarm.SmallBits - (3 * places))) / s_powersOfTen[places];
            case NumberStyle.Trend when sampler.FloatCount > 0:
                var step = (long)(bits >> (64 - swarm.SmallBits)) / s_powersOfTen[(bits >> 8) & 1];
                return sampler.Floats[(sampler.FloatCount - 1) & (Sampler.Memory - 1)] + (swarm.Descends ? -step : step);
            case NumberStyle.Uniform when double.IsFinite(range.Max - range.Min):
                return Between(range.Min, range.Max, sampler.Random.Fraction());
            case NumberStyle.Uniform:
                var any = sampler.Random.Next();
                return range.Width == FloatWidth.Double ? BitConverter.UInt64BitsToDouble(any)
                    : range.Width == FloatWidth.Single ? BitConverter.UInt32BitsToSingle((uint)any)
                    : (double)BitConverter.UInt16BitsToHalf((ushort)any);
            default:
                // A full mantissa, at the magnitudes of everyday arithmetic.
                var exponent = range.Width == FloatWidth.Half ? ((bits >> 8) & 15) - 4 : ((bits >> 8) & 63) - 24;
                return BitConverter.UInt64BitsToDouble((sampler.Random.Next() & 0x800F_FFFF_FFFF_FFFF) | ((exponent + 1023) << 52));
        }
    }

    private static double Special(Sampler sampler, FloatRange range)
    {
        ref var random = ref sampler.Random;
        var dice = random.Next();
        var (kind, up, near) = ((int)(dice & 15), (long)dice >= 0, (int)((dice >> 4) & 7));
        var sign = up ? 1.0 : -1.0;
        if (kind < 5 && sampler.FloatCount > 0)
        {
            var earlier = sampler.Floats[sampler.Recall(sampler.FloatCount)];
            return near < 4 ? earlier : near < 6 ? FloatRange.Step(earlier, up, range.Width) : near < 7 ? -earlier : earlier + sign;
        }

        var (floats, integers) = (sampler.Literals.Floats, sampler.Literals.Integers);
        if (kind is 0 or 5 or 6 or 7 && (floats.Length > 0 || (kind == 5 && integers.Length > 0)))
        {
            var literal = floats.Length > 0 && (kind != 5 || integers.Length == 0) ? floats[random.Below(floats.Length)] : integers[random.Below(integers.Length)];
            return near < 5 ? literal : near < 7 ? FloatRange.Step(literal, up, range.Width) : -literal;
        }

        return ((dice >> 8) & 15) switch
        {
            < 2 when range.AllowNaN => double.NaN,
            2 or 3 or 4 => sign * 0.0,
            < 8 => up ? range.Max : range.Min,
            8 => up ? FloatRange.Step(range.Max, false, range.Width) : FloatRange.Step(range.Min, true, range.Width),
            9 => sign * range.Largest,
            10 => FloatRange.Step(0, up, range.Width),
            11 => sign * Math.Pow(10, random.Below(61) - 30),
            _ => sign * s_edges[random.Below(s_edges.Length)],
        };
    }

    private static double Inside(Sampler sampler, FloatRange range, double outside)
    {
        var (low, high) = (Math.Max(range.Min, -range.Largest), Math.Min(range.Max, range.Largest));

        // Keep the value's magnitude where that fits: a uniform pick from a vast range is always vast.
        var value = FloatRange.Round(Math.Abs(low) < Math.Abs(high) ? low + Math.Abs(outside) : high - Math.Abs(outside), range.Width);
        if (!range.Contains(value) || double.IsNaN(value))
        {
            value = FloatRange.Round(Between(low, high, sampler.Random.Fraction()), range.Width);
        }

        return range.Contains(value) ? value : range.Min;
    }

    private static double Between(double low, double high, double fraction) => (low * (1 - fraction)) + (high * fraction);
}
