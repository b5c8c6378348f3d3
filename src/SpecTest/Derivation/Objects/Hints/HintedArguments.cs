using System.Reflection;
using SpecTest.Choices;
using SpecTest.Inspection;
using SpecTest.Sampling;
using SpecTest.Strategies;

namespace SpecTest.Derivation;

/// <summary>Values that go together, each of which may have a hint.</summary>
/// <param name="strategies">One for each value.</param>
/// <param name="parameters">
/// The parameter that each is for. Null, or missing at the end, for a value that is for none.
/// </param>
internal sealed class HintedArguments(IStrategy[] strategies, IReadOnlyList<ParameterInfo?> parameters)
{
    private readonly bool[] _areKeptSmall =
        [.. strategies.Select((_, i) => parameters.ElementAtOrDefault(i) is { } parameter && IsKeptSmall(parameter))];

    public bool MayRecurse { get; } = Array.Exists(strategies, strategy => strategy.MayRecurse);

    private ArgumentHint?[] Hints => field ??=
        [.. strategies.Select((_, i) => parameters.ElementAtOrDefault(i) is { } parameter ? ArgumentHint.For(parameter) : null)];

    /// <summary>Adds one node for each value.</summary>
    public object?[] Generate(ChoiceSource source, bool usesHints)
    {
        var parts = new Parts(source);
        var values = new object?[strategies.Length];
        for (var i = 0; i < values.Length; i++)
        {
            values[i] = (usesHints || _areKeptSmall[i]) && Hints[i] is { } hint
                ? hint.Generate(strategies[i], parts.Next(), isAlways: _areKeptSmall[i])
                : strategies[i].GenerateBoxed(parts.Next());
        }

        return values;
    }

    /// <summary>
    /// The user cannot bound the length that a package allocates, and a large one is left out anyway.
    /// </summary>
    private static bool IsKeptSmall(ParameterInfo parameter) =>
        Hazards.IsAmount(parameter)
        && Packages.Include(parameter.Member.Module.Assembly)
        && Hazards.Of((MethodBase)parameter.Member) != Hazard.None;
}

/// <summary>The arguments of one call of a method such as <c>Add</c>.</summary>
/// <remarks>A refused call is skipped and not drawn again, so some of them follow their hints from the start.</remarks>
internal sealed class CallArgumentsStrategy(IStrategy[] strategies, Invocation call) : Strategy<object?[]>
{
    private readonly HintedArguments _arguments = new(strategies, call.Inputs);

    internal override bool MayRecurse => _arguments.MayRecurse;

    internal override object?[] Generate(ChoiceSource source)
    {
        source.Open(GroupKind.Product, this);
        var values = _arguments.Generate(source, usesHints: source.Sampler.Random.OneIn(2));
        source.Close();
        return values;
    }
}
