using SpecTest.Context;
using SpecTest.Sampling;
using SpecTest.Strategies;

namespace SpecTest.Derivation;

/// <summary>Values that a derived strategy may leave out. A run that passes warns of them, so that the pass claims no more than it showed.</summary>
internal abstract class Caveat : ICaveat
{
    public abstract Weakness? Weakness { get; }

    public virtual Weakness? WeaknessOfAllInputs => Weakness;

    /// <summary>Whether nothing is left to warn of. It then costs a value one test of this flag.</summary>
    public bool IsLifted { get; protected set; }

    /// <summary>A case that cannot be built.</summary>
    public static Caveat Always(string name, string reason, string remedy) =>
        new Standing(new(WeaknessKind.CaseNeverBuilt, name, reason, remedy));

    /// <summary>An optional parameter whose type cannot be generated.</summary>
    public static Caveat AlwaysDefault(Slot slot, StrategyGenerationException why) => new Standing(
        new(
            WeaknessKind.NeverVaried,
            slot.Parameter!.Name!,
            $"{slot.Path} always had its default value.",
            why.Message));

    /// <summary>The same values, from a strategy that tells each run of the caveats.</summary>
    public static IStrategy Attach(IStrategy values, IReadOnlyCollection<Caveat> caveats) => caveats.Count == 0
        ? values
        : (IStrategy)Activator.CreateInstance(typeof(CaveatedStrategy<>).MakeGenericType(values.ValueType), values, caveats.ToArray())!;

    public virtual void Observe(object? value)
    {
    }

    /// <summary>Tells the current run of it.</summary>
    public void Announce() => ExampleContext.Current?.Caveats.Add(this);

    private sealed class Standing(Weakness weakness) : Caveat
    {
        public override Weakness Weakness => weakness;
    }
}

internal sealed class CaveatedStrategy<T>(Strategy<T> inner, Caveat[] caveats) : Strategy<T>
{
    internal override bool MayRecurse => inner.MayRecurse;

    internal override int MaxDistinct => inner.MaxDistinct;

    internal override T Generate(ChoiceSource source)
    {
        var value = inner.Generate(source);
        foreach (var caveat in caveats)
        {
            if (!caveat.IsLifted)
            {
                caveat.Observe(value);
                caveat.Announce();
            }
        }

        return value;
    }
}
