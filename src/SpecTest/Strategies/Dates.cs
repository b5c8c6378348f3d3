using SpecTest.Choices;
using SpecTest.Foundation;
using SpecTest.Strategies;

namespace SpecTest;

public static partial class Strategy
{
    /// <summary>
    /// Dates with times between the bounds. They shrink towards midnight on 1 January 2000. Their
    /// <see cref="DateTime.Kind"/> is that of the bounds, or any when there are none.
    /// </summary>
    public static Strategy<DateTime> DateTimes(DateTime? min = null, DateTime? max = null)
    {
        var (low, high) = (min ?? DateTime.MinValue, max ?? DateTime.MaxValue);
        Require.Ordered(low <= high, low, high);
        return new DateTimeStrategy(new Calendar(low.Ticks, high.Ticks), (min ?? max)?.Kind);
    }

    /// <summary>Instants between the bounds, at any offset from UTC. They shrink towards 1 January 2000 in UTC.</summary>
    public static Strategy<DateTimeOffset> DateTimeOffsets(DateTimeOffset? min = null, DateTimeOffset? max = null)
    {
        var (low, high) = (min ?? DateTimeOffset.MinValue, max ?? DateTimeOffset.MaxValue);
        Require.Ordered(low <= high, low, high);
        return new DateTimeOffsetStrategy(new Calendar(low.UtcTicks, high.UtcTicks));
    }

    /// <summary>Dates between the bounds. They shrink towards 1 January 2000.</summary>
    public static Strategy<DateOnly> Dates(DateOnly? min = null, DateOnly? max = null)
    {
        var (low, high) = (min ?? DateOnly.MinValue, max ?? DateOnly.MaxValue);
        Require.Ordered(low <= high, low, high);
        return new DateStrategy(new Calendar(low.ToDateTime(TimeOnly.MinValue).Ticks, high.ToDateTime(TimeOnly.MaxValue).Ticks));
    }

    /// <summary>Times of day between the bounds. They shrink towards the earliest.</summary>
    public static Strategy<TimeOnly> Times(TimeOnly? min = null, TimeOnly? max = null)
    {
        var (low, high) = (min ?? TimeOnly.MinValue, max ?? TimeOnly.MaxValue);
        Require.Ordered(low <= high, low, high);
        return new TimeOfDayStrategy(new LongRange(low.Ticks, high.Ticks));
    }

    /// <summary>Durations between the bounds. They shrink towards zero.</summary>
    public static Strategy<TimeSpan> TimeSpans(TimeSpan? min = null, TimeSpan? max = null)
    {
        var (low, high) = (min ?? TimeSpan.MinValue, max ?? TimeSpan.MaxValue);
        Require.Ordered(low <= high, low, high);
        return new DurationStrategy(new LongRange(low.Ticks, high.Ticks)).Select(static ticks => new TimeSpan(ticks));
    }
}
