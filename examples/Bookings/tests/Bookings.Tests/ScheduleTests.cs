using SpecTest;

namespace Bookings.Tests;

public class ScheduleTests
{
    private static Strategy<List<Period>> Bookings => Strategy.Lists(
        from start in Strategy.Integers(0, 1380)
        from minutes in Strategy.Integers(1, 60)
        select new Period(start, start + minutes));

    [Fact, Spec("ROOM-001")]
    public void Overlapping_bookings_merge() => Assert.Equal([new Period(540, 660)], Schedule.Busy([new(540, 600), new(570, 660)]));

    [Fact, Spec("ROOM-001")]
    public void Touching_bookings_merge() => Assert.Equal([new Period(540, 660)], Schedule.Busy([new(600, 660), new(540, 600)]));

    [Fact, Spec("ROOM-002")]
    public void Separate_bookings_both_show() => Assert.Equal(2, Schedule.Busy([new(540, 600), new(720, 780)]).Count);

    [PropertyTest("ROOM-002")]
    public bool Every_booking_lies_in_a_busy_period([From(nameof(Bookings))] List<Period> bookings)
    {
        var busy = Schedule.Busy(bookings);

        return bookings.All(booking => busy.Any(period => period.Covers(booking)));
    }
}
