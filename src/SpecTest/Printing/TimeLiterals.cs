using static System.FormattableString;

namespace SpecTest.Printing;

/// <summary>Dates and times by their calendar parts, exact to the tick, with their kind or offset.</summary>
internal static class TimeLiterals
{
    /// <summary>Null when the value is not a date or time.</summary>
    public static string? Print(object value) => value switch
    {
        DateTime moment => Print(moment),
        DateTimeOffset moment => Print(moment),
        TimeSpan span => Print(span),
        DateOnly date => date == DateOnly.MinValue ? "DateOnly.MinValue"
            : date == DateOnly.MaxValue ? "DateOnly.MaxValue"
            : $"new DateOnly({Date(date.ToDateTime(TimeOnly.MinValue))})",
        TimeOnly time => time == TimeOnly.MaxValue ? "TimeOnly.MaxValue"
            : $"new TimeOnly({Clock(time.ToTimeSpan())}){Remainder(time.Ticks, ".Add(TimeSpan.FromTicks(", "))")}",
        _ => null,
    };

    private static string Print(DateTime moment)
    {
        var kind = moment.Kind == DateTimeKind.Unspecified ? "" : $", DateTimeKind.{moment.Kind}";
        return (kind, moment.TimeOfDay.Ticks) switch
        {
            ("", _) when moment == DateTime.MinValue => "DateTime.MinValue",
            ("", _) when moment == DateTime.MaxValue => "DateTime.MaxValue",
            ("", 0) => $"new DateTime({Date(moment)})",
            _ => Construct(nameof(DateTime), moment, kind),
        };
    }

    private static string Print(DateTimeOffset moment) =>
        moment.EqualsExact(DateTimeOffset.MinValue) ? "DateTimeOffset.MinValue"
        : moment.EqualsExact(DateTimeOffset.MaxValue) ? "DateTimeOffset.MaxValue"
        : Construct(nameof(DateTimeOffset), moment.DateTime, ", " + Print(moment.Offset));

    private static string Print(TimeSpan span) => span switch
    {
        { Ticks: 0 } => "TimeSpan.Zero",
        { Ticks: long.MinValue } => "TimeSpan.MinValue",
        { Ticks: long.MaxValue } => "TimeSpan.MaxValue",
        _ when span.Ticks % TimeSpan.TicksPerMillisecond != 0 => Invariant($"TimeSpan.FromTicks({span.Ticks})"),
        { Days: 0, Milliseconds: 0 } => $"new TimeSpan({Clock(span)})",
        _ => Invariant($"new TimeSpan({span.Days}, {Clock(span)})"),
    };

    private static string Construct(string typeName, DateTime moment, string lastArgument) =>
        $"new {typeName}({Date(moment)}, {Clock(moment.TimeOfDay)}{lastArgument}){Remainder(moment.Ticks, ".AddTicks(", ")")}";

    private static string Date(DateTime moment) => Invariant($"{moment.Year}, {moment.Month}, {moment.Day}");

    private static string Clock(TimeSpan time) =>
        Invariant($"{time.Hours}, {time.Minutes}, {time.Seconds}") + (time.Milliseconds == 0 ? "" : Invariant($", {time.Milliseconds}"));

    /// <summary>The ticks that whole milliseconds leave over, if any.</summary>
    private static string Remainder(long ticks, string before, string after) =>
        ticks % TimeSpan.TicksPerMillisecond is not 0 and var left ? Invariant($"{before}{left}{after}") : "";
}
