using SpecTest.Choices;
using SpecTest.Sampling;

namespace SpecTest.Strategies;

/// <summary>
/// Draws an instant as the fields of the calendar, so that each shrinks by itself: a fault on 29 February keeps
/// its day and month while the year and the time of day fall away.
/// </summary>
internal sealed class Calendar(long minTicks, long maxTicks)
{
    private static readonly LongRange s_months = new(1, 12);
    private static readonly LongRange s_days = new(1, 31);
    private static readonly LongRange s_hours = new(0, 23);
    private static readonly LongRange s_sixty = new(0, 59);
    private static readonly LongRange s_ticks = new(0, TimeSpan.TicksPerSecond - 1);

    private readonly LongRange _range = new(minTicks, maxTicks);
    private readonly LongRange _years = new(new DateTime(minTicks).Year, new DateTime(maxTicks).Year, origin: 2000);

    /// <inheritdoc cref="ZoneSampling.Aim" path="/summary"/>
    public ClockChange? Aim(Sampler sampler) => ZoneSampling.Aim(sampler, _range);

    /// <summary>Adds one choice for each field to the open group.</summary>
    /// <param name="source">The example.</param>
    /// <param name="withTime">Whether the time of day is chosen too.</param>
    /// <param name="aimed">The ticks to propose, if they are in range.</param>
    public DateTime Next(ChoiceSource source, bool withTime, long? aimed)
    {
        var proposal = new DateTime(InstantSampling.Instant(source.Sampler, _range, aimed));
        return source.Guide is null ? proposal : ChooseFields(source, proposal, withTime);
    }

    private DateTime ChooseFields(ChoiceSource source, DateTime proposal, bool withTime)
    {
        var year = (int)source.Choose(_years, proposal.Year);
        var month = (int)source.Choose(s_months, proposal.Month);
        var day = (int)source.Choose(s_days, proposal.Day);
        var ticks = new DateTime(year, month, Math.Min(day, DateTime.DaysInMonth(year, month))).Ticks;
        if (withTime)
        {
            ticks += source.Choose(s_hours, proposal.Hour) * TimeSpan.TicksPerHour;
            ticks += source.Choose(s_sixty, proposal.Minute) * TimeSpan.TicksPerMinute;
            ticks += source.Choose(s_sixty, proposal.Second) * TimeSpan.TicksPerSecond;
            ticks += source.Choose(s_ticks, proposal.Ticks % TimeSpan.TicksPerSecond);
        }

        return new DateTime(Math.Clamp(ticks, _range.Min, _range.Max));
    }
}
