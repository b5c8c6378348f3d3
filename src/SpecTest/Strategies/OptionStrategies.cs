using SpecTest.Choices;
using SpecTest.Sampling;

namespace SpecTest.Strategies;

internal sealed class ConstantStrategy<T>(T value) : Strategy<T>
{
    internal override int MaxDistinct => 1;

    internal override T Generate(ChoiceSource source)
    {
        source.Open(GroupKind.Product, this);
        source.Close();
        return value;
    }
}

internal sealed class SampledStrategy<T>(T[] values) : Strategy<T>
{
    private readonly LongRange _options = LongRange.Options(values.Length);

    internal override int MaxDistinct => values.Length;

    internal override T Generate(ChoiceSource source) => values[source.Option(_options)];
}

internal sealed class OneOfStrategy<T>(Strategy<T>[] options) : Strategy<T>
{
    private readonly LongRange _branches = LongRange.Branches(options.Length);
    private readonly int[] _ends = FindEnds(options);

    public int Count => options.Length;

    internal override bool MayRecurse => _ends.Length < options.Length;

    internal override T Generate(ChoiceSource source)
    {
        var sampler = source.Sampler;
        var proposal = !sampler.MustEndRecursion ? ShapeSampling.Option(sampler, options.Length)
            : _ends.Length > 0 ? _ends[sampler.Random.Below(_ends.Length)]
            : sampler.Random.OneIn(8) ? sampler.Random.Below(options.Length)
            : 0;
        return GenerateOption(source, proposal);
    }

    /// <summary>A value of the proposed option, unless the example's guide answers with another.</summary>
    public T GenerateOption(ChoiceSource source, int proposal)
    {
        source.Open(GroupKind.Branch, this);
        var value = options[source.Choose(_branches, proposal)].Generate(source);
        source.Close();
        return value;
    }

    /// <summary>The options that are sure to end a recursion. Without any, the first is the best guess.</summary>
    private static int[] FindEnds(Strategy<T>[] options)
    {
        var ends = new List<int>();
        for (var i = 0; i < options.Length; i++)
        {
            if (!options[i].MayRecurse)
            {
                ends.Add(i);
            }
        }

        return [.. ends];
    }
}

/// <summary>Null, or a value. <typeparamref name="T"/> is a reference type or a <see cref="Nullable{T}"/>.</summary>
internal sealed class OptionalStrategy<T>(Strategy<T> inner) : Strategy<T?>
{
    private readonly LongRange _branches = LongRange.Branches(2);

    internal override bool MayRecurse { get; } = inner.MayRecurse;

    internal override T? Generate(ChoiceSource source)
    {
        var sampler = source.Sampler;
        var isNull = (MayRecurse && sampler.MustEndRecursion) || (sampler.Swarm.DropsOptions
            ? sampler.Swarm.Drops(0, 1) && sampler.Random.OneIn(2)
            : sampler.Random.OneIn(MayRecurse && sampler.Depth > 2 ? 3 : 6));
        source.Open(GroupKind.Branch, this);
        var value = source.Choose(_branches, isNull ? 0 : 1) == 0 ? default : inner.Generate(source);
        source.Close();
        return value;
    }
}
