using SpecTest.Choices;

namespace SpecTest.Sampling;

/// <summary>The distribution of decimals.</summary>
internal static class DecimalSampling
{
    public static decimal Next(Sampler sampler, DecimalRange range)
    {
        var value = sampler.Swarm.IsSpecial(ValueKind.Decimal, sampler.DecimalCount) ? Special(sampler, range) : Ordinary(sampler, range);
        value = decimal.Round(value, range.MaxScale);
        if (!range.Contains(value))
        {
            value = Inside(sampler, range, value);
        }

        sampler.DecimalCount++;
        return sampler.LastDecimal = value == 0 ? Math.Abs(value) : value;
    }

    private static decimal Ordinary(Sampler sampler, DecimalRange range)
    {
        ref var random = ref sampler.Random;
        return sampler.Swarm.Numbers switch
        {
            NumberStyle.Small => FromBits(ref random, sampler.Swarm.SmallBits + 4, random.Below(4)),

            // Amounts of money.
            NumberStyle.Trend => FromBits(ref random, 1 + random.Below(32), 2),
            NumberStyle.Uniform => random.OneIn(2) ? Uniform(ref random, range) : FromBits(ref random, 96, random.Below(29)),
            _ => FromBits(ref random, 1 + random.Below(96), random.Below(random.OneIn(2) ? 7 : 29)),
        };
    }

    private static decimal Special(Sampler sampler, DecimalRange range)
    {
        ref var random = ref sampler.Random;
        var (kind, negative) = (random.Below(16), random.OneIn(2));
        if (kind < 5 && sampler.DecimalCount > 0)
        {
            var earlier = sampler.LastDecimal;
            return kind < 2 ? earlier : kind == 2 ? -earlier : Math.Abs(earlier) > 1e28m ? earlier
                : kind == 3 ? earlier + Unit(earlier.Scale, negative) : earlier + 0.00m;
        }

        var (floats, integers) = (sampler.Literals.Floats, sampler.Literals.Integers);
        if (kind is 0 or 5 or 6 or 7 && floats.Length + integers.Length > 0)
        {
            var index = random.Below(floats.Length + integers.Length);
            var literal = index >= floats.Length ? integers[index - floats.Length] : Math.Abs(floats[index]) < 1e28 ? (decimal)floats[index] : 0m;
            return random.OneIn(3) ? literal + Unit(Math.Max(2, (int)literal.Scale), negative) : literal;
        }

        var scale = random.Below(random.OneIn(2) ? 4 : 29);
        return random.Below(8) switch
        {
            < 3 => negative ? range.Min : range.Max,
            3 => new decimal(0, 0, 0, false, (byte)scale),
            4 => Unit(random.OneIn(2) ? range.MaxScale : scale, negative),
            5 => new decimal(-1, -1, -1, negative, (byte)scale),

            // Midpoints, where the rounding rule shows.
            6 => new decimal((10 * random.Below(300)) + 5, 0, 0, negative, (byte)(1 + random.Below(3))),
            _ => new decimal(random.Below(11) * 100, 0, 0, negative, (byte)random.Below(4)),
        };
    }

    private static decimal Inside(Sampler sampler, DecimalRange range, decimal outside)
    {
        // Keep the value's magnitude where that fits: a uniform pick from a vast range is always vast.
        var size = Math.Abs(outside);
        var fromMin = Math.Abs(range.Min) <= Math.Abs(range.Max);
        var value = size < (range.Max / 2) - (range.Min / 2)
            ? (fromMin ? range.Min + size : range.Max - size)
            : decimal.Round(Uniform(ref sampler.Random, range), Math.Min(outside.Scale, range.MaxScale));
        return range.Contains(value) ? value : Math.Clamp(decimal.Round(Uniform(ref sampler.Random, range), range.MaxScale), range.Min, range.Max);
    }

    private static decimal Uniform(ref Prng random, DecimalRange range)
    {
        // The width of a range that spans zero may be no decimal.
        var fraction = (decimal)random.Fraction();
        return range.Min < 0 && range.Max > 0 ? (range.Min * (1 - fraction)) + (range.Max * fraction) : range.Min + ((range.Max - range.Min) * fraction);
    }

    private static decimal Unit(int scale, bool negative) => new(1, 0, 0, negative, (byte)scale);

    private static decimal FromBits(ref Prng random, int width, int scale)
    {
        var (low, high) = (random.Next(), random.Next());
        var negative = (high & 1) == 1;
        (low, high) = width > 64 ? (low, high >> (128 - width)) : (low >> (64 - width), 0);
        return new decimal((int)low, (int)(low >> 32), (int)high, negative, (byte)scale);
    }
}
