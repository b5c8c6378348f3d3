using SpecTest.Choices;

namespace SpecTest.Sampling;

/// <summary>The distributions of dates, times and durations, all as ticks.</summary>
internal static class InstantSampling
{
    private const long Year1970 = 621355968000000000;
    private const long Year1900 = 599266080000000000;
    private const long TwoCenturies = 73050 * TimeSpan.TicksPerDay;

    // The edges of SQL Server's datetime, of Windows file times, of Unix time and of two-digit years; leap years and
    // centuries that are none.
    private static readonly int[] s_years = [1, 1600, 1752, 1753, 1899, 1900, 1969, 1970, 1999, 2000, 2024, 2038, 2100, 9999];

    private static readonly long[] s_units =
        [1, TimeSpan.TicksPerMillisecond, TimeSpan.TicksPerSecond, TimeSpan.TicksPerMinute, TimeSpan.TicksPerHour, TimeSpan.TicksPerDay];

    /// <summary>A <see cref="DateTime"/>'s ticks.</summary>
    /// <param name="sampler">The example.</param>
    /// <param name="range">The ticks that are allowed.</param>
    /// <param name="aimed">Ticks near a change of the clocks, which are taken if they are allowed.</param>
    public static long Instant(Sampler sampler, LongRange range, long? aimed)
    {
        if (aimed is { } wanted && range.Contains(wanted))
        {
            sampler.InstantCount++;
            return sampler.LastInstant = wanted;
        }

        var bits = sampler.Random.Next();
        var ticks = sampler.Swarm.IsSpecial(ValueKind.Instant, sampler.InstantCount) ? Special(sampler, range)
            : sampler.Swarm.Numbers == NumberStyle.Uniform ? IntegerSampling.Uniform(range, bits)
            : sampler.Swarm.Numbers == NumberStyle.Trend && sampler.InstantCount > 0 ? sampler.LastInstant + ShortDuration(ref sampler.Random)
            : Year1900 + (long)Math.BigMul(bits, TwoCenturies, out _);
        if (sampler.Swarm.Numbers == NumberStyle.Small && ticks != range.Max)
        {
            ticks -= ticks % TimeSpan.TicksPerSecond;
        }

        sampler.InstantCount++;
        return sampler.LastInstant = range.Contains(ticks) ? ticks : IntegerSampling.Uniform(range, sampler.Random.Next());
    }

    /// <summary>A <see cref="TimeSpan"/>'s or a <see cref="TimeOnly"/>'s ticks.</summary>
    public static long Duration(Sampler sampler, LongRange range)
    {
        if (sampler.Literals.Integers is { Length: > 0 } literals && sampler.Random.OneIn(6))
        {
            // The code says how many; whether of seconds or of days is a guess.
            var named = (literals[sampler.Random.Below(literals.Length)] * s_units[1 + sampler.Random.Below(s_units.Length - 1)]) + (sampler.Random.OneIn(4) ? 1 : 0);
            if (range.Contains(named))
            {
                return named;
            }
        }

        var ticks = ShortDuration(ref sampler.Random) * (range.Min < 0 && sampler.Random.OneIn(3) ? -1 : 1);
        return range.Contains(ticks) && sampler.Random.OneIn(2) ? ticks : IntegerSampling.Next(sampler, range);
    }

    private static long ShortDuration(ref Prng random) => s_units[random.Below(s_units.Length)] * random.Below(random.OneIn(2) ? 3 : 400);

    private static long Special(Sampler sampler, LongRange range)
    {
        ref var random = ref sampler.Random;
        var kind = random.Below(16);
        if (kind < 5 && sampler.InstantCount > 0)
        {
            return sampler.LastInstant + (kind < 2 ? 0 : (kind == 2 ? -1 : 1) * ShortDuration(ref random));
        }

        if (kind is 0 or 1 or 10 && sampler.Literals.Days is { Length: > 0 } days)
        {
            return (days[random.Below(days.Length)] * TimeSpan.TicksPerDay) + (random.OneIn(2) ? 0 : (random.Below(3) - 1) * ShortDuration(ref random));
        }

        return kind switch
        {
            5 or 6 => range.Min,
            7 or 8 => range.Max,
            9 => Year1970 + (random.Below(3) - 1) + (random.OneIn(2) ? 0 : (1L << 31) * TimeSpan.TicksPerSecond),
            _ => CalendarEdge(sampler, range) + TimeOfDay(ref random),
        };
    }

    private static long CalendarEdge(Sampler sampler, LongRange range)
    {
        ref var random = ref sampler.Random;
        var isWhole = range.Min == 0 && range.Max == DateTime.MaxValue.Ticks;
        var (first, last) = isWhole ? (1, 9999) : (new DateTime(range.Min).Year, new DateTime(range.Max).Year);
        var literals = sampler.Literals.Integers;
        var year = random.Below(4) switch
        {
            0 => s_years[random.Below(s_years.Length)],
            1 when literals.Length > 0 && literals[random.Below(literals.Length)] is >= 1000 and <= 9999 and var literal => (int)literal,
            _ => 1970 + random.Below(80),
        };
        year = year >= first && year <= last ? year : first + random.Below(last - first + 1);
        var month = 1 + random.Below(12);
        var leapYear = Math.Max(4, year & ~3);
        var date = random.Below(literals.Length > 0 ? 10 : 8) switch
        {
            >= 8 => DayNamedBy(ref random, literals, year, month),
            0 or 1 => new DateTime(leapYear, 2, DateTime.DaysInMonth(leapYear, 2)),
            2 => new DateTime(year, 1, 1),
            3 => new DateTime(year, 12, 31),

            // The days whose week can belong to the neighbouring year.
            4 => random.OneIn(2) ? new DateTime(year, 1, 1 + random.Below(3)) : new DateTime(year, 12, 29 + random.Below(3)),
            5 => new DateTime(year, month, 1),
            _ => new DateTime(year, month, DateTime.DaysInMonth(year, month)),
        };
        return date.Ticks;
    }

    private static DateTime DayNamedBy(ref Prng random, long[] literals, int year, int otherMonth)
    {
        var month = literals[random.Below(literals.Length)] is >= 1 and <= 12 and var named ? (int)named : otherMonth;
        return new(year, month, (int)Math.Clamp(literals[random.Below(literals.Length)], 1, DateTime.DaysInMonth(year, month)));
    }

    private static long TimeOfDay(ref Prng random) => random.Below(6) switch
    {
        0 or 1 => 0,
        2 => TimeSpan.TicksPerDay - s_units[random.Below(3)],
        3 => TimeSpan.TicksPerHour * (random.OneIn(2) ? 12 : random.Below(24)),
        _ => (long)(random.Fraction() * TimeSpan.TicksPerDay),
    };
}
