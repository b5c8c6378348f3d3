using SpecTest.Sampling;
using SpecTest.Tests.Derivation.Support;
using SpecTest.Tests.Support;

namespace SpecTest.Tests.Sampling;

[Spec("BUILT-004")]
public class ZoneTests
{
    private static TimeZoneInfo Chicago => TimeZoneInfo.FindSystemTimeZoneById("America/Chicago");

    public static TheoryData<Delegate> Faults() =>
    [
        (TimeZoneInfo zone, DateTime time) => IsSkipped(zone, time),
        (DateTime time, TimeZoneInfo zone) => IsSkipped(zone, time),
        (DateTime time, TimeZoneInfo zone) => time.Kind == DateTimeKind.Utc && zone.IsAmbiguousTime(time),
        (DateTime time, TimeZoneInfo zone) => time.Kind == DateTimeKind.Local && IsSkipped(zone, time),
        ([Ge("2033-03-01"), Lt("2033-04-01")] DateTime time, TimeZoneInfo? zone) =>
            zone is not null && IsSkipped(zone, time),
        ([Ge("2200-01-01")] DateTime time, TimeZoneInfo zone) => IsSkipped(zone, time),
        ([MultipleOf("00:15:00")] DateTime time, TimeZoneInfo zone) => IsSkipped(zone, time),
        (DateTimeOffset instant, TimeZoneInfo zone) => zone.IsAmbiguousTime(instant),
        (TimeZoneInfo zone, DateTimeOffset instant) => IsSkipped(zone, instant.DateTime),
        (TimeZoneInfo zone, [Gt("1980-01-01")] DateTimeOffset at) =>
            zone.GetUtcOffset(at.UtcDateTime.AddTicks(-1)) != zone.GetUtcOffset(at),
        (TimeOnly time, DateOnly date, TimeZoneInfo zone) => IsSkipped(zone, date.ToDateTime(time)),
        (TimeZoneInfo zone, DateOnly date, TimeOnly time) => zone.IsAmbiguousTime(date.ToDateTime(time)),
        (Alarm alarm) => IsSkipped(alarm.Place.Zone, alarm.Time),
        (List<(DateTime Time, TimeZoneInfo Zone)> all) => all is [var only] && IsSkipped(only.Zone, only.Time),
        (TimeZoneInfo from, TimeZoneInfo to, DateTime time) => IsSkipped(from, time) && !IsSkipped(to, time),
    ];

    [Theory]
    [MemberData(nameof(Faults))]
    public void A_fault_at_a_change_of_the_clocks_is_found(Delegate isFaulty)
    {
        var arguments = Trials.ArgumentsOf(isFaulty).Strategy;
        var source = new ChoiceSource();
        source.Sampler.Literals = LiteralScanner.Scan(isFaulty.Method, null);

        var runsThatFindIt = Enumerable.Range(0, 20).Count(run => Enumerable.Range(0, 1000).Any(example =>
        {
            source.Start(ExampleSeeds.Of((ulong)run, (ulong)example), null);
            return (bool)isFaulty.DynamicInvoke(arguments.Generate(source))!;
        }));

        Assert.InRange(runsThatFindIt, 19, 20);
    }

    [Fact]
    public void Strategies_that_are_composed_by_hand_meet_too()
    {
        var inputs =
            from time in Strategy.DateTimes()
            from zone in Strategy.For<TimeZoneInfo>()
            select (time, zone);

        Assert.False(Property.Run(inputs, input => !IsSkipped(input.zone, input.time), Thousand()).Passed);
    }

    [Fact]
    public void Times_follow_a_zone_of_the_tests_own()
    {
        var inputs = Strategy.Tuples(Strategy.Just(Chicago), Strategy.DateTimes()).Sample(1000, seed: 1);

        Assert.InRange(inputs.Count(input => IsSkipped(input.Item1, input.Item2)), 20, 500);
    }

    [Fact]
    public void Times_follow_a_zone_that_the_code_names() =>
        Assert.False(Property.Run(Strategy.DateTimes(), time => !IsSkipped(Chicago, time), Thousand()).Passed);

    [Fact]
    public void Aimed_times_keep_their_bounds()
    {
        var (min, max) = (new DateTime(2031, 3, 9, 2, 30, 0), new DateTime(2031, 3, 9, 2, 45, 0));

        var inputs = Strategy.Tuples(Strategy.Just(Chicago), Strategy.DateTimes(min, max)).Sample(500, seed: 1);

        Assert.All(inputs, input => Assert.InRange(input.Item2, min, max));
    }

    [Fact]
    public void A_test_without_a_zone_gets_none_to_aim_at()
    {
        var test = (DateTime time, List<string> notes) => time.Day > notes.Count;

        Assert.Empty(LiteralScanner.Scan(test.Method, null).Zones);
    }

    [Fact]
    public void The_changes_of_a_year_are_found_to_the_tick() => Assert.Equal(
        [(new DateTime(2015, 3, 8, 2, 0, 0), 60.0), (new DateTime(2015, 11, 1, 1, 0, 0), 60.0)],
        ClockChange.In(Chicago, 2015)
            .Select(change => (new DateTime(change.FirstWallTime), new TimeSpan(change.Length).TotalMinutes)));

    private static PropertySettings Thousand() => Runs.Seeded with { MaxExamples = 1000 };

    private static bool IsSkipped(TimeZoneInfo zone, DateTime time) =>
        zone.IsInvalidTime(DateTime.SpecifyKind(time, DateTimeKind.Unspecified));

    private sealed record Alarm(DateTime Time, Place Place);

    private sealed record Place(string Name, TimeZoneInfo Zone);
}
