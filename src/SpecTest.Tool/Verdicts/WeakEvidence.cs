using SpecTest.Tool.Results;

namespace SpecTest.Tool.Verdicts;

/// <summary>The one meaning of a weak requirement: something speaks for it, and all that does is weak.</summary>
internal static class WeakEvidence
{
    public static bool IsAllThereIs(RequirementReport spec) =>
        spec.Tests.Any(test => test.IsWeakPass) && !HasSound(spec);

    /// <summary>Whether a test passed or a contract held, and is not weak.</summary>
    public static bool HasSound(RequirementReport spec) =>
        spec.Tests.Any(test => test.Outcome == TestOutcome.Passed && !test.IsWeakPass)
        || spec.Contracts.Any(
            contract => contract.Outcome == ContractOutcome.Held && !OnlyEchoesWeakProperties(contract, spec));

    /// <summary>
    /// A contract that only a weak property reached has seen only that property's inputs. Its calls are counted for a
    /// whole process, so this is known in two cases: nothing else ran, or it was called once for each of the property's
    /// examples, as <c>Property.CheckContract</c> does.
    /// </summary>
    private static bool OnlyEchoesWeakProperties(ContractResult contract, RequirementReport spec)
    {
        var examples = spec.Tests.Where(test => test.HasOnlyWeakProperties).Select(test => test.ExamplesRun).ToList();
        return examples.Count > 0
            && (spec.OnlyWeakPropertiesRan || examples.Contains(contract.Held) || examples.Sum() == contract.Held);
    }
}
