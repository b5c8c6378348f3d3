using System.Numerics;
using System.Runtime.CompilerServices;
using SpecTest.Choices;

namespace SpecTest.Sampling;

/// <summary>The distribution of integers.</summary>
internal static class IntegerSampling
{
    // Multiplying one random word by this gives a second whose high bits are as good as independent of it.
    private const ulong Spread = 0xD1342543DE82EF95;

    /// <summary>How many elements of a collection are drawn as single values are, with as many special ones.</summary>
    private const int LeadingElements = 3;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Next(Sampler sampler, LongRange range)
    {
        var bits = sampler.Random.Next();
        var dice = bits * Spread;
        var drawn = sampler.IntegerCount;
        var value = sampler.Swarm.IsSpecial(ValueKind.Integer, drawn)
            ? SpecialIntegers.Next(sampler, range, Earlier(sampler, drawn, bits), drawn > 0, bits)
            : Ordinary(sampler.Swarm, range, sampler.Integers[(drawn - 1) & (Sampler.Memory - 1)], drawn > 0, bits, dice);
        value = Confine(range, value, dice);
        sampler.Remember(value);
        return value;
    }

    /// <summary>The elements of a collection: ordinary values in one tight loop, then a few special ones over them.</summary>
    public static void Fill<T>(Sampler sampler, LongRange range, Span<T> values)
        where T : struct, IBinaryInteger<T>
    {
        var (leading, last) = (Math.Min(values.Length, LeadingElements), 0L);
        for (var i = 0; i < leading; i++)
        {
            values[i] = T.CreateTruncating(last = Next(sampler, range));
        }

        var (random, swarm, rest) = (sampler.Random, sampler.Swarm, values.Length - leading);
        for (var i = leading; i < values.Length; i++)
        {
            var bits = random.Next();
            var dice = bits * Spread;
            values[i] = T.CreateTruncating(last = Confine(range, Ordinary(swarm, range, last, true, bits, dice), dice));
        }

        for (var specials = (((long)rest * swarm.SpecialChance) + random.Below(2048)) >> 11; specials > 0; specials--)
        {
            var (bits, earlier) = (random.Next(), long.CreateTruncating(values[random.Below(values.Length)]));
            values[leading + random.Below(rest)] = T.CreateTruncating(Confine(range, SpecialIntegers.Next(sampler, range, earlier, true, bits), bits * Spread));
        }

        if (sampler.Literals.Integers is { Length: > 1 } literals && random.OneIn(16))
        {
            // Code checks a header or a signature by its literals, in order.
            for (var (i, first) = (0, random.OneIn(2) ? 0 : random.Below(literals.Length)); i < values.Length && first + i < literals.Length
                && range.Contains(literals[first + i]); i++)
            {
                values[i] = T.CreateTruncating(literals[first + i]);
            }
        }

        if (swarm.RepeatsParts && swarm.ReordersRepeats && sampler.Rewinds > 1)
        {
            values[Math.Min(values.Length, new Prng((ulong)sampler.Rewinds + (ulong)values.Length).Below(2))..].Reverse();
        }

        sampler.Random = random;
        if (rest > 0)
        {
            // A later argument is often looked up in the collection, wherever in it that may be.
            sampler.Remember(long.CreateTruncating(values[leading + sampler.Random.Below(rest)]));
        }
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
    private static long Ordinary(in Swarm swarm, LongRange range, long previous, bool hasPrevious, ulong bits, ulong dice)
    {
        var style = swarm.Numbers;
        if (style == NumberStyle.Small)
        {
            return NearOrigin(range, bits, swarm.SmallBits + 1);
        }

        if (style == NumberStyle.Trend && hasPrevious)
        {
            var step = (long)(bits >> (64 - swarm.SmallBits));
            return previous + (swarm.Descends ? -step : step);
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

    /// <summary>A value already drawn; or, one time in eight, its sum with the last, as a total or an end would be.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long Earlier(Sampler sampler, int drawn, ulong bits)
    {
        var one = sampler.Integers[(int)(((bits >> 48) * (uint)Math.Min(drawn, Sampler.Memory)) >> 16) & (Sampler.Memory - 1)];
        return one + (sampler.Integers[(drawn - 1) & (Sampler.Memory - 1)] & ((((long)(bits >> 40) & 7) - 1) >> 63));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long Confine(LongRange range, long value, ulong dice) => range.Contains(value) ? value : Uniform(range, dice * Spread);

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
