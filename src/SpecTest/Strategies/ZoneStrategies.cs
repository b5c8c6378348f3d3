using SpecTest.Choices;
using SpecTest.Sampling;

namespace SpecTest.Strategies;

/// <summary>One of some time zones. It makes the choice that <see cref="SampledStrategy{T}"/> would.</summary>
internal sealed class SampledZoneStrategy(TimeZoneInfo?[] zones) : Strategy<TimeZoneInfo?>
{
    private readonly LongRange _options = LongRange.Options(zones.Length);

    internal override int MaxDistinct => zones.Length;

    internal override TimeZoneInfo? Generate(ChoiceSource source)
    {
        var owed = ZoneSampling.OwedAmong(source.Sampler, zones);
        var zone = zones[owed < 0 ? source.Option(_options) : source.Choose(_options, owed)];
        ZoneSampling.Remember(source.Sampler, zone);
        return zone;
    }
}

/// <summary>Time zones that the user's code makes. Times that are drawn later can be aimed at them.</summary>
internal sealed class RememberedZoneStrategy(Strategy<TimeZoneInfo?> zones) : Strategy<TimeZoneInfo?>
{
    internal override bool MayRecurse => zones.MayRecurse;

    internal override int MaxDistinct => zones.MaxDistinct;

    /// <summary>The strategy itself, unless its values are time zones.</summary>
    public static Strategy<T> Around<T>(Strategy<T> values) => values is Strategy<TimeZoneInfo?> zones
        ? (Strategy<T>)(object)new RememberedZoneStrategy(zones)
        : values;

    internal override TimeZoneInfo? Generate(ChoiceSource source)
    {
        var zone = zones.Generate(source);
        ZoneSampling.Remember(source.Sampler, zone);
        return zone;
    }
}
