using System.Numerics;
using SpecTest.Strategies;

namespace SpecTest.Derivation;

/// <summary>Bounds on a date, a time or a duration, in ticks.</summary>
internal sealed class TimeBounds(Type type) : ExactBounds
{
    private DateTimeKind? _kind;

    public static bool Serves(Type type) =>
        type == typeof(DateTime) || type == typeof(DateTimeOffset) || type == typeof(DateOnly) || type == typeof(TimeOnly) || type == typeof(TimeSpan);

    public override IStrategy? Values()
    {
        var unit = ((Fraction)WholeStep).CommonMultiple(new BigInteger(type == typeof(DateOnly) ? TimeSpan.TicksPerDay : 1)).Numerator;
        var (least, greatest) = type == typeof(TimeSpan)
            ? (long.MinValue, long.MaxValue)
            : (0, type == typeof(TimeOnly) ? TimeOnly.MaxValue.Ticks : DateTime.MaxValue.Ticks);
        var (first, last) = Count(unit, new BigInteger(least), new BigInteger(greatest));
        return first > last ? null : Step is null
            ? Between((long)(first * unit), (long)(last * unit))
            : Multiples((long)first, (long)last, (long)BigInteger.Min(unit, long.MaxValue));
    }

    protected override Fraction PositionOf(object value) => new BigInteger(value switch
    {
        DateTime time => time.Ticks,
        DateTimeOffset instant => instant.UtcTicks,
        DateOnly date => date.DayNumber * TimeSpan.TicksPerDay,
        TimeOnly time => time.Ticks,
        _ => ((TimeSpan)value).Ticks,
    });

    protected override Fraction ReadBound(object? written)
    {
        var bound = Conversion.To(AnnotatedType.Plain(type), written)!;
        _kind = bound is DateTime { Kind: DateTimeKind.Utc } ? DateTimeKind.Utc : _kind;
        return PositionOf(bound);
    }

    protected override Fraction ReadStep(object? written) => written is string
        ? PositionOf(Conversion.To(AnnotatedType.Plain(typeof(TimeSpan)), written)!)
        : throw new FormatException("the step of a date or a time is a duration, such as \"00:15:00\" or \"7.00:00:00\"");

    private IStrategy Between(long first, long last) =>
        type == typeof(TimeSpan) ? Strategy.TimeSpans(new(first), new(last))
        : type == typeof(TimeOnly) ? Strategy.Times(new(first), new(last))
        : type == typeof(DateOnly) ? Strategy.Dates(DateOnly.FromDateTime(new(first)), DateOnly.FromDateTime(new(last)))
        : type == typeof(DateTime) ? new DateTimeStrategy(new Calendar(first, last), _kind)
        : new DateTimeOffsetStrategy(new Calendar(first, last));

    private IStrategy Multiples(long first, long last, long unit)
    {
        if (type == typeof(TimeSpan))
        {
            return Strategy.Integers(first, last).Select(count => new TimeSpan(count * unit));
        }

        var ticks = new SteppedTimeStrategy(first, last, unit, isTimeOfDay: type == typeof(TimeOnly));
        return type == typeof(TimeOnly) ? ticks.Select(static count => new TimeOnly(count))
            : type == typeof(DateOnly) ? ticks.Select(static count => DateOnly.FromDateTime(new(count)))
            : type == typeof(DateTime) ? ticks.Select(count => new DateTime(count, _kind ?? DateTimeKind.Unspecified))
            : ticks.Select(static count => new DateTimeOffset(count, TimeSpan.Zero));
    }
}
