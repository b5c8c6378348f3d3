using System.Runtime.CompilerServices;
using SpecTest.Choices;

namespace SpecTest.Sampling;

/// <summary>The zone that an example's times are aimed at.</summary>
/// <param name="Zone">The zone.</param>
/// <param name="IsOwed">Whether a time came first, so that the zone is yet to be drawn.</param>
/// <param name="Change">The change that the last time was near, if one was.</param>
internal sealed record ZoneAim(TimeZoneInfo Zone, bool IsOwed, ClockChange? Change);

/// <summary>
/// Makes an example's times and its time zone meet where the clocks change. Those are two hours of a year, so chance
/// alone seldom finds them. Whichever of the two is drawn first, the other follows it.
/// </summary>
internal static class ZoneSampling
{
    private const int AimsOneIn = 2;
    private const int LeavesLastChangeOneIn = 4;
    private const int PutsOffOwedZoneOneIn = 8;
    private const int AnyYearOneIn = 8;
    private const int YearsTried = 4;

    // The years for which zones have most of their history.
    private const int FirstUsualYear = 1970;
    private const int LastUsualYear = 2037;

    private static readonly LongRange s_calendar = new(0, DateTime.MaxValue.Ticks);

    private static readonly Weights<Place> s_places = new(
        (Place.Inside, 4),
        (Place.InsideOnMinute, 4),
        (Place.First, 2),
        (Place.Last, 1),
        (Place.JustBefore, 1),
        (Place.JustAfter, 1),
        (Place.DayBefore, 1),
        (Place.HoursAway, 2));

    /// <summary>Where a time falls, in relation to the span that is skipped or repeated.</summary>
    private enum Place
    {
        Inside,
        InsideOnMinute,
        First,
        Last,
        JustBefore,
        JustAfter,

        /// <summary>Adding a day leads inside.</summary>
        DayBefore,
        HoursAway,
    }

    /// <summary>
    /// A change of the clocks for the next time to be near, or null for an ordinary time. In a test without zones this
    /// uses no random number.
    /// </summary>
    /// <param name="sampler">The example.</param>
    /// <param name="range">The ticks that the time may have.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ClockChange? Aim(Sampler sampler, LongRange range) =>
        sampler.ZoneAim is null && sampler.Literals.Zones.Length == 0 ? null : AimSometimes(sampler, range);

    /// <summary>The index of the zone that an earlier time was aimed at, or -1 when any will do.</summary>
    public static int OwedAmong(Sampler sampler, TimeZoneInfo?[] zones) =>
        sampler.ZoneAim is { IsOwed: true } aim && !sampler.Random.OneIn(PutsOffOwedZoneOneIn)
            ? Array.IndexOf(zones, aim.Zone)
            : -1;

    /// <summary>Lets later times follow a zone that was drawn.</summary>
    public static void Remember(Sampler sampler, TimeZoneInfo? zone)
    {
        var aim = sampler.ZoneAim;
        if (aim is not null && aim.Zone.Equals(zone))
        {
            sampler.ZoneAim = aim with { IsOwed = false };
        }
        else if (zone is not null && (aim is null || sampler.Random.OneIn(2)))
        {
            sampler.ZoneAim = new(zone, IsOwed: false, Change: null);
        }
    }

    /// <summary>A time on the zone's clocks, mostly one that the change skips or repeats.</summary>
    public static long WallTime(ClockChange change, ref Prng random) =>
        change.FirstWallTime + Distance(change.Length, ref random);

    /// <summary>A time of day near a change, or null for an ordinary one.</summary>
    public static long? TimeOfDay(Sampler sampler) =>
        Aim(sampler, s_calendar) is { } change ? WallTime(change, ref sampler.Random) % TimeSpan.TicksPerDay : null;

    /// <summary>An instant in UTC. A repeated hour passes once before the change and once after it.</summary>
    public static long Instant(ClockChange change, ref Prng random) =>
        change.At - (random.OneIn(2) ? change.Length : 0) + Distance(change.Length, ref random);

    private static long Distance(long length, ref Prng random)
    {
        var inside = (long)(random.Fraction() * length);
        return s_places.Pick(ref random) switch
        {
            Place.Inside => inside,
            Place.InsideOnMinute => inside - (inside % TimeSpan.TicksPerMinute),
            Place.First => 0,
            Place.Last => length - 1,
            Place.JustBefore => -1,
            Place.JustAfter => length,
            Place.DayBefore => inside - TimeSpan.TicksPerDay,
            _ => inside + ((random.Below(49) - 24) * TimeSpan.TicksPerHour),
        };
    }

    private static ClockChange? AimSometimes(Sampler sampler, LongRange range)
    {
        ref var random = ref sampler.Random;
        if (!random.OneIn(AimsOneIn))
        {
            return null;
        }

        // The two ends of an interval, or a date and a time of day, must be near the same change.
        var aim = sampler.ZoneAim;
        if (aim?.Change is { } last && IsNear(last, range) && !random.OneIn(LeavesLastChangeOneIn))
        {
            return last;
        }

        var likely = sampler.Literals.Zones;
        for (var tries = 0; tries < YearsTried; tries++)
        {
            var zone = aim?.Zone ?? likely[random.Below(likely.Length)];
            var changes = ClockChange.In(zone, Year(range, ref random));
            if (changes.Length > 0 && changes[random.Below(changes.Length)] is var change && IsNear(change, range))
            {
                sampler.ZoneAim = new(zone, aim?.IsOwed ?? true, change);
                return change;
            }
        }

        return null;
    }

    private static bool IsNear(ClockChange change, LongRange range) =>
        change.At >= range.Min - TimeSpan.TicksPerDay && change.At <= range.Max + TimeSpan.TicksPerDay;

    private static int Year(LongRange range, ref Prng random)
    {
        var first = new DateTime(range.Min).Year;
        var last = new DateTime(range.Max).Year;
        var hasUsualYears = first <= LastUsualYear && last >= FirstUsualYear;
        if (hasUsualYears && !random.OneIn(AnyYearOneIn))
        {
            first = Math.Max(first, FirstUsualYear);
            last = Math.Min(last, LastUsualYear);
        }

        var year = first + random.Below(last - first + 1);
        return Math.Clamp(year, DateTime.MinValue.Year + 1, DateTime.MaxValue.Year - 1);
    }
}
