using System.Collections.Concurrent;
using System.Runtime.CompilerServices;

namespace SpecTest.Sampling;

/// <summary>A moment when a zone's clocks jump forwards or back. Everything is in ticks.</summary>
/// <param name="At">The first instant with the new offset, in UTC.</param>
/// <param name="OffsetBefore">The zone's offset from UTC until then.</param>
/// <param name="OffsetAfter">Its offset from then on.</param>
internal sealed record ClockChange(long At, long OffsetBefore, long OffsetAfter)
{
    // Two changes that undo each other are further apart than this, even those around Ramadan.
    private const long SearchStep = 7 * TimeSpan.TicksPerDay;

    private static readonly ConditionalWeakTable<TimeZoneInfo, ConcurrentDictionary<int, ClockChange[]>> s_known = [];

    /// <summary>The first time on the zone's clocks that is skipped or repeated.</summary>
    public long FirstWallTime => At + Math.Min(OffsetBefore, OffsetAfter);

    /// <summary>How much time is skipped or repeated.</summary>
    public long Length => Math.Abs(OffsetAfter - OffsetBefore);

    /// <summary>The changes of one year, which is neither the first nor the last of the calendar.</summary>
    public static ClockChange[] In(TimeZoneInfo zone, int year) =>
        s_known.GetOrCreateValue(zone).GetOrAdd(year, Search, zone);

    // The zone's adjustment rules differ in form between platforms, whereas its offsets do not.
    private static ClockChange[] Search(int year, TimeZoneInfo zone)
    {
        var changes = new List<ClockChange>();
        var end = new DateTime(year + 1, 1, 1).Ticks;
        for (var from = new DateTime(year, 1, 1).Ticks; from < end; from += SearchStep)
        {
            var to = Math.Min(from + SearchStep, end);
            if (OffsetAt(zone, from) != OffsetAt(zone, to))
            {
                changes.Add(Between(zone, from, to));
            }
        }

        return [.. changes];
    }

    private static ClockChange Between(TimeZoneInfo zone, long earlier, long later)
    {
        var before = OffsetAt(zone, earlier);
        while (later - earlier > 1)
        {
            var middle = earlier + ((later - earlier) / 2);
            (earlier, later) = OffsetAt(zone, middle) == before ? (middle, later) : (earlier, middle);
        }

        return new(later, before, OffsetAt(zone, later));
    }

    private static long OffsetAt(TimeZoneInfo zone, long instant) =>
        zone.GetUtcOffset(new DateTime(instant, DateTimeKind.Utc)).Ticks;
}
