using SpecTest.Choices;
using SpecTest.Sampling;

namespace SpecTest.Strategies;

internal sealed class DateTimeStrategy(Calendar calendar, DateTimeKind? kind) : Strategy<DateTime>
{
    private readonly LongRange _kinds = LongRange.Options(3);

    internal override DateTime Generate(ChoiceSource source)
    {
        ref var random = ref source.Sampler.Random;
        var (aimed, fittingKind) = calendar.Aim(source.Sampler) is { } change ? Near(change, ref random) : default;
        source.Open(GroupKind.Product, this);
        var time = calendar.Next(source, withTime: true, aimed);
        var chosenKind = kind ?? (DateTimeKind)source.Choose(_kinds, (int?)fittingKind ?? random.Below(3));
        source.Close();
        return DateTime.SpecifyKind(time, chosenKind);
    }

    // Code often ignores the kind or sets its own, so every kind gets both instants and times on the zone's clocks.
    private static (long? Ticks, DateTimeKind? Kind) Near(ClockChange change, ref Prng random)
    {
        var (ticks, fitting) = random.OneIn(2)
            ? (ZoneSampling.Instant(change, ref random), DateTimeKind.Utc)
            : (ZoneSampling.WallTime(change, ref random), DateTimeKind.Unspecified);
        return (ticks, random.OneIn(2) ? fitting : null);
    }
}

internal sealed class DateStrategy(Calendar calendar) : Strategy<DateOnly>
{
    internal override DateOnly Generate(ChoiceSource source)
    {
        long? aimed = calendar.Aim(source.Sampler) is { } change
            ? ZoneSampling.WallTime(change, ref source.Sampler.Random)
            : null;
        source.Open(GroupKind.Product, this);
        var value = DateOnly.FromDateTime(calendar.Next(source, withTime: false, aimed));
        source.Close();
        return value;
    }
}

internal sealed class DateTimeOffsetStrategy(Calendar calendar) : Strategy<DateTimeOffset>
{
    private const int WidestOffset = 14 * 60;

    private readonly LongRange _minutes = new(-WidestOffset, WidestOffset);

    internal override DateTimeOffset Generate(ChoiceSource source)
    {
        ref var random = ref source.Sampler.Random;
        var (aimed, minutes) = calendar.Aim(source.Sampler) is { } change ? Near(change, ref random) : default;
        source.Open(GroupKind.Product, this);
        var utc = calendar.Next(source, withTime: true, aimed).Ticks;
        var offset = TimeSpan.FromMinutes(source.Choose(_minutes, minutes ?? ProposeMinutes(ref random)));
        source.Close();

        // At the ends of the calendar the local time, too, has to be a date.
        var fits = utc + offset.Ticks >= 0 && utc + offset.Ticks <= DateTime.MaxValue.Ticks;
        return new DateTimeOffset(utc, TimeSpan.Zero).ToOffset(fits ? offset : TimeSpan.Zero);
    }

    // With either of the zone's own offsets, the clock time of such an instant can be one that is skipped or repeated.
    private static (long? Ticks, long? Minutes) Near(ClockChange change, ref Prng random)
    {
        var offset = random.OneIn(2) ? change.OffsetBefore : change.OffsetAfter;
        var minutes = Math.Clamp(offset / TimeSpan.TicksPerMinute, -WidestOffset, WidestOffset);
        return (ZoneSampling.Instant(change, ref random), random.OneIn(3) ? null : minutes);
    }

    private static int ProposeMinutes(ref Prng random)
    {
        var step = random.Below(8) switch { 0 => WidestOffset, 1 => 1, 2 => 15, _ => 60 };
        return random.OneIn(4) ? 0 : (step * random.Below((2 * WidestOffset / step) + 1)) - WidestOffset;
    }
}

internal sealed class TimeOfDayStrategy(LongRange ticks) : Strategy<TimeOnly>
{
    internal override TimeOnly Generate(ChoiceSource source)
    {
        var proposal = ZoneSampling.TimeOfDay(source.Sampler) is { } aimed && ticks.Contains(aimed)
            ? aimed
            : InstantSampling.Duration(source.Sampler, ticks);
        return new(source.Choose(ticks, proposal));
    }
}

/// <summary>The ticks of dates or times that are whole steps apart. The choice counts steps from an origin.</summary>
/// <param name="first">The fewest steps.</param>
/// <param name="last">The most steps.</param>
/// <param name="step">The ticks of one step.</param>
/// <param name="isTimeOfDay">Whether the ticks count from midnight, and not from the start of the calendar.</param>
internal sealed class SteppedTimeStrategy(long first, long last, long step, bool isTimeOfDay) : Strategy<long>
{
    private readonly long _origin = OriginOf(step, isTimeOfDay);
    private readonly LongRange _counts = new(first - OriginOf(step, isTimeOfDay), last - OriginOf(step, isTimeOfDay));
    private readonly LongRange _ticks = new(first * step, last * step);

    internal override long Generate(ChoiceSource source)
    {
        var count = Aimed(source.Sampler) is { } aimed && _ticks.Contains(aimed)
            ? source.Choose(_counts, (aimed / step) - _origin)
            : source.Integer(_counts);
        return (count + _origin) * step;
    }

    private static long OriginOf(long step, bool isTimeOfDay) =>
        isTimeOfDay ? 0 : new DateTime(2000, 1, 1).Ticks / step;

    private long? Aimed(Sampler sampler) =>
        isTimeOfDay ? ZoneSampling.TimeOfDay(sampler)
        : ZoneSampling.Aim(sampler, _ticks) is not { } change ? null
        : sampler.Random.OneIn(2) ? ZoneSampling.Instant(change, ref sampler.Random)
        : ZoneSampling.WallTime(change, ref sampler.Random);
}

internal sealed class DurationStrategy(LongRange ticks) : Strategy<long>
{
    internal override long Generate(ChoiceSource source) => source.Choose(ticks, InstantSampling.Duration(source.Sampler, ticks));
}
