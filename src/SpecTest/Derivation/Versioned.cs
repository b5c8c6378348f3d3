using SpecTest.Choices;
using SpecTest.Sampling;

namespace SpecTest.Derivation;

/// <summary>
/// What is derived for new examples, and what an earlier format derived in its place, for that format's examples.
/// </summary>
/// <param name="derive">Derives by the rules of a format.</param>
internal sealed class Versioned<T>(Func<ChoiceFormat, T> derive)
    where T : class
{
    private T? _first;

    public T Latest { get; } = derive(ChoiceFormat.Latest);

    public T For(ChoiceFormat format) => format == ChoiceFormat.Latest ? Latest : _first ??= DeriveEarlier(format);

    private T DeriveEarlier(ChoiceFormat format)
    {
        try
        {
            return derive(format);
        }
        catch (Exception impossible) when (impossible is StrategyGenerationException or ConfigurationException)
        {
            // The type has changed since the example was stored, so the nearest valid input is all that is left of it.
            return Latest;
        }
    }
}

/// <summary>A derived strategy that gives each example the values of its own format.</summary>
internal sealed class VersionedStrategy<T>(Versioned<Strategy<T>> versions) : Strategy<T>
{
    internal override bool MayRecurse => versions.Latest.MayRecurse;

    internal override int MaxDistinct => versions.Latest.MaxDistinct;

    internal override T Generate(ChoiceSource source) => versions.For(source.Format).Generate(source);
}
