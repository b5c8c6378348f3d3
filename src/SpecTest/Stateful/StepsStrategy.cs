using SpecTest.Choices;
using SpecTest.Sampling;

namespace SpecTest.Stateful;

/// <summary>A step that is meant to be taken. It is passed over if its condition is false, or it needs a result that there is none of.</summary>
/// <param name="Rule">Its kind.</param>
/// <param name="Generated">The values of <see cref="Rule.Generated"/>.</param>
/// <param name="Wanted">For each parameter, the label of the result to take, or -1 for the generated value.</param>
/// <param name="Label">The label of its own result.</param>
internal sealed record PlannedStep(Rule Rule, object?[] Generated, int[] Wanted, int Label)
{
    /// <summary>For each parameter, which of the values inside that result to take.</summary>
    public int[] Picks { get; init; } = new int[Wanted.Length];
}

/// <summary>
/// Steps are planned before any is taken, so they are a list like any other, and the shrinker needs no pass for them.
/// A step takes the result whose label is nearest to the one that it wants. Unlike a position, that stays the same when other steps are deleted.
/// </summary>
internal sealed class StepsStrategy(Func<ChoiceFormat, Rule[]> rulesFor, int fewest, int most) : Strategy<PlannedStep[]>
{
    public const int Labels = 256;

    private static readonly LongRange s_labels = LongRange.Options(Labels);
    private static readonly LongRange s_labelsOrGenerated = LongRange.Options(Labels + 1);

    private readonly LongRange _lengths = LongRange.Lengths(fewest, most);
    private readonly LongRange _kinds = LongRange.Branches(rulesFor(ChoiceFormat.Latest).Length);

    internal override PlannedStep[] Generate(ChoiceSource source)
    {
        var rules = rulesFor(source.Format);

        // Most faults need history, so long runs are the rule.
        ref var random = ref source.Sampler.Random;
        source.Open(GroupKind.Collection, this);
        var steps = new PlannedStep[source.Choose(_lengths, random.OneIn(2) ? most : fewest + random.Below(most - fewest + 1))];
        source.Sampler.Nesting++;
        for (var index = 0; index < steps.Length; index++)
        {
            source.Open(GroupKind.Branch, _kinds);
            steps[index] = Plan(rules[source.Choose(_kinds, ShapeSampling.Option(source.Sampler, rules.Length))], source);
            source.Close();
        }

        source.CloseCollection();
        return steps;
    }

    private static PlannedStep Plan(Rule rule, ChoiceSource source)
    {
        source.Open(GroupKind.Product, rule);
        var generated = rule.Generated.Generate(source);
        var wanted = Array.ConvertAll(rule.Supplies, supply => Wanted(supply, source));
        var step = new PlannedStep(rule, generated, wanted, rule.IsProducer ? Label(source) : 0);
        for (var index = 0; index < rule.Supplies.Length; index++)
        {
            step.Picks[index] = rule.Supplies[index].NeedsPick ? Label(source) : 0;
        }

        source.Close();
        return step;
    }

    private static int Wanted(Supply supply, ChoiceSource source)
    {
        if (supply.Producers.Count == 0)
        {
            return -1;
        }

        if (!supply.IsGenerated)
        {
            return Label(source);
        }

        ref var random = ref source.Sampler.Random;
        return (int)source.Choose(s_labelsOrGenerated, random.OneIn(2) ? 0 : 1 + random.Below(Labels)) - 1;
    }

    private static int Label(ChoiceSource source) => (int)source.Choose(s_labels, source.Sampler.Random.Below(Labels));
}
