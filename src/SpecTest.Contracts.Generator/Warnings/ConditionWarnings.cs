using Microsoft.CodeAnalysis;
using SpecTest.Contracts.Generator.Planning;
using SpecTest.Contracts.Generator.Writing;

namespace SpecTest.Contracts.Generator.Warnings;

/// <summary>The conditions that compile, and still may harm the program or check less than they say.</summary>
internal static class ConditionWarnings
{
    public static IEnumerable<Diagnostic> Of(TypePlan plan, ConditionFacts facts, Compilation compilation)
    {
        // A condition on a property binds each accessor, and is told of once.
        var conditions = plan.Declared.SelectMany(set => set.Conditions)
            .GroupBy(condition => condition.Attribute, (_, same) => same.First());
        return conditions.SelectMany(condition => Of(condition, facts)).Concat(Bypasses.Of(plan, compilation));
    }

    private static IEnumerable<Diagnostic> Of(Condition condition, ConditionFacts facts)
    {
        if (facts.CodeOf(condition) is { } code && new SideEffects(facts.Draft).In(code) is { } effect)
        {
            yield return Diagnostic.Create(Errors.SideEffect, condition.Attribute.Location(), condition.Text, effect);
        }

        var shared = condition.Olds.Select(
            old => facts.CodeOf(condition, old) is { } operand ? SharedOlds.Of(condition, old, operand) : null);
        if (shared.FirstOrDefault(reason => reason is not null) is { } first)
        {
            yield return Diagnostic.Create(Errors.SharedOld, condition.Attribute.Location(), condition.Text, first);
        }
    }
}
