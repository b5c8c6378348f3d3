using System.Numerics;
using System.Runtime.CompilerServices;
using SpecTest.Choices;

namespace SpecTest.Sampling;

/// <summary>The distribution of integers.</summary>
internal static class IntegerSampling
{
    // Multiplying one random word by this gives a second whose high bits are as good as independent of it.
    private const ulong Spread = 0xD1342543DE82EF95;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Next(Sampler sampler, LongRange range)
    {
        var bits = sampler.Random.Next();
        var dice = bits * Spread;
        var drawn = sampler.IntegerCount;
        var value = sampler.IsSpecial((int)(dice >> 56), drawn) ? Special(sampler, range) : Ordinary(sampler, range, bits, dice);
        if (!range.Contains(value))
        {
            value = Uniform(range, dice << 8 ^ bits << 1);
        }

        sampler.Integers[drawn & (Sampler.Memory - 1)] = value;
        sampler.IntegerCount = drawn + 1;
        return value;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Uniform(LongRange range, ulong bits) =>
        range.Width == ulong.MaxValue ? (long)bits : range.Min + (long)Math.BigMul(bits, range.Width + 1, out _);

    /// <summary>An integer of a range wider than 64 bits.</summary>
    public static BigInteger Next(Sampler sampler, IntegerRange range)
    {
        ref var random = ref sampler.Random;
        var widest = (int)(range.Max - range.Min).GetBitLength();
        var sign = random.OneIn(2) ? 1 : -1;
        var value = random.Below(8) switch
        {
            0 => (sign > 0 ? range.Min : range.Max) + (random.OneIn(3) ? sign : 0),
            1 => (sign * (BigInteger.One << (random.OneIn(2) ? 32 * random.Below(5) : random.Below(widest + 1)))) + random.Below(3) - 1,
            2 => range.Min + RandomBits(ref random, widest),
            3 or 4 => range.Origin + (sign * RandomBits(ref random, random.Below(widest + 1))),
            _ => range.Origin + Next(sampler, AnyLong),
        };
        return range.Contains(value) ? value : range.Min + (BigInteger.Abs(value) % (range.Max - range.Min + 1));
    }

    private static LongRange AnyLong => field ??= new(long.MinValue, long.MaxValue);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long Ordinary(Sampler sampler, LongRange range, ulong bits, ulong dice)
    {
        var swarm = sampler.Swarm;
        var style = swarm.Numbers;
        if (style == NumberStyle.Small)
        {
            return NearOrigin(range, bits, swarm.SmallBits + 1);
        }

        if (style == NumberStyle.Trend && sampler.IntegerCount > 0)
        {
            var step = (long)(bits >> (64 - swarm.SmallBits));
            return sampler.Integers[(sampler.IntegerCount - 1) & (Sampler.Memory - 1)] + (swarm.Descends ? -step : step);
        }

        // A narrow range has too few magnitudes for them to matter.
        return style == NumberStyle.Uniform || range.Bits <= 7
            ? Uniform(range, bits)
            : NearOrigin(range, bits, 1 + (int)((((dice >> 40) & 0xFFFF) * (uint)range.Bits) >> 16));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long NearOrigin(LongRange range, ulong bits, int width) => range.Origin + (
        range.Origin == range.Min ? (long)(bits >> (64 - width))
        : range.Origin == range.Max ? -(long)(bits >> (64 - width))
        : (long)bits >> (64 - width));

    private static long Special(Sampler sampler, LongRange range)
    {
        ref var random = ref sampler.Random;
        var dice = random.Next();
        var (kind, sign, near) = ((int)(dice & 15), ((long)dice >> 63) | 1, (int)((dice >> 4) & 15));

        // Comparisons go wrong when their operands are equal, or off by one.
        if (kind < 7 && sampler.IntegerCount > 0)
        {
            var earlier = sampler.Integers[sampler.Recall(sampler.IntegerCount)];
            return near < 7 ? earlier : near < 13 ? earlier + sign : near < 15 ? earlier + (sign * (2 + random.Below(7))) : -earlier;
        }

        var literals = sampler.Literals.Integers;
        if (kind is < 3 or 7 or 8 or 9 && literals.Length > 0)
        {
            // IL holds a large uint as the int with the same bits.
            var literal = literals[random.Below(literals.Length)];
            literal = range.Contains(literal) ? literal : (uint)literal;
            return near < 9 ? literal : near < 15 ? literal + sign : -literal;
        }

        return ((dice >> 8) & 15) switch
        {
            < 7 => sign < 0 ? range.Min : range.Max,
            7 => sign < 0 ? range.Min + 1 : range.Max - 1,
            < 11 => range.Origin + (near < 8 ? 0 : sign),

            // The limits of the narrower types, where casts and encodings overflow.
            < 13 => Around(1L << ((8 << random.Below(range.Bits > 32 ? 4 : 2)) - 1 + random.Below(2)), sign, near),
            13 or 14 => Around(1L << random.Below(range.Bits), sign, near),
            _ => Around((long)Math.Pow(10, random.Below(1 + (range.Bits * 19 / 66))), sign, near),
        };

        long Around(long size, long sign, int near) => (range.Origin == range.Min ? size : sign * size) + (near % 3) - 1;
    }

    private static BigInteger RandomBits(ref Prng random, int count)
    {
        var value = BigInteger.Zero;
        for (; count > 0; count -= 64)
        {
            var taken = Math.Min(count, 64);
            value = (value << taken) | (random.Next() >> (64 - taken));
        }

        return value;
    }
}
