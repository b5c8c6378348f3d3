namespace Bookings;

/// <summary>A stretch of the day, in minutes since midnight. The end is not part of it.</summary>
public sealed record Period(int Start, int End)
{
    public bool Covers(Period other) => Start <= other.Start && other.End <= End;
}

public static class Schedule
{
    /// <summary>The times when the room is taken, in order.</summary>
    public static IReadOnlyList<Period> Busy(IEnumerable<Period> bookings)
    {
        var busy = new List<Period>();
        foreach (var booking in bookings.OrderBy(booking => booking.Start))
        {
            if (busy.Count > 0 && booking.Start <= busy[^1].End)
            {
                busy[^1] = busy[^1] with { End = booking.End };
            }
            else
            {
                busy.Add(booking);
            }
        }

        return busy;
    }
}
