using SpecTest.Tool.Execution;
using SpecTest.Tool.Specs;

namespace SpecTest.Tool.Verdicts;

/// <summary>From requirements and evidence to statuses. It reads no file and runs nothing.</summary>
internal static class Judge
{
    /// <summary>Each requirement with the tests that cite it, and no status.</summary>
    public static IReadOnlyList<RequirementReport> Link(SpecCatalog catalog, IEnumerable<TestResult> tests)
    {
        var citing = tests
            .SelectMany(test => Links.RequirementsOf(test.Test, catalog), (test, requirement) => (requirement.QualifiedId, Test: test))
            .ToLookup(link => link.QualifiedId, link => link.Test);
        return [.. catalog.Requirements.Select(requirement =>
            new RequirementReport(requirement, catalog.NameOf(requirement), [.. citing[requirement.QualifiedId]], Status: null))];
    }

    public static IReadOnlyList<RequirementReport> Decide(SpecCatalog catalog, IEnumerable<TestResult> tests) =>
        [.. Link(catalog, tests).Select(linked => linked with { Status = StatusOf(linked.Requirement, [.. linked.Tests.Select(test => test.Outcome)]) })];

    // A tag excuses a lack of evidence, never evidence against.
    private static Status StatusOf(Requirement requirement, HashSet<TestOutcome> outcomes) =>
        outcomes.Contains(TestOutcome.Failed) ? Status.Failing
        : requirement.NeedsNoTest ? Status.Skipped
        : outcomes.Contains(TestOutcome.Passed) ? Status.Passing
        : outcomes.SetEquals([TestOutcome.NotRun]) ? Status.NotRun
        : Status.Missing;
}
