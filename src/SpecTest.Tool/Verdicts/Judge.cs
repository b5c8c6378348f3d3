using System.Collections.ObjectModel;
using SpecTest.Tool.Discovery;
using SpecTest.Tool.Foundation;
using SpecTest.Tool.Results;
using SpecTest.Tool.Specs;

namespace SpecTest.Tool.Verdicts;

/// <summary>From requirements and evidence to statuses. It reads no file and runs nothing.</summary>
internal static class Judge
{
    /// <summary>Each requirement with the tests and contracts that cite it, and no status.</summary>
    public static IReadOnlyList<RequirementReport> Link(SpecCatalog catalog, IEnumerable<TestResult> tests, IEnumerable<ContractResult> contracts)
    {
        var results = tests.ToList();
        var onlyWeakPropertiesRan =
            results.TrueForAll(test => test.Outcome != TestOutcome.Passed || test.HasOnlyWeakProperties);
        var links = results.SelectMany(test => LinksOf(test, catalog)).ToLookup(link => link.QualifiedId);
        var citingContracts = contracts
            .SelectMany(contract => Links.RequirementsOf(contract.Contract.Citations, catalog), (contract, cited) => (contract, cited))
            .ToLookup(link => link.cited.QualifiedId, link => link.contract);
        return [.. catalog.Requirements.Select(Linked)];

        RequirementReport Linked(Requirement requirement)
        {
            var own = links[requirement.QualifiedId];
            return new RequirementReport(requirement, catalog.NameOf(requirement), [.. own.Select(link => link.Test)], Status: null)
            {
                Contracts = [.. citingContracts[requirement.QualifiedId]],
                OtherLinks = StylesOtherThanAttribute(own),
                OnlyWeakPropertiesRan = onlyWeakPropertiesRan,
            };
        }
    }

    /// <param name="catalog">The requirements.</param>
    /// <param name="tests">What became of each test.</param>
    /// <param name="contracts">What became of each contract.</param>
    /// <param name="isFiltered">Whether a flag left out tests, any of which might have reached a contract.</param>
    /// <param name="isStrict">Whether weak evidence counts as none.</param>
    public static IReadOnlyList<RequirementReport> Decide(
        SpecCatalog catalog, IEnumerable<TestResult> tests, IEnumerable<ContractResult> contracts, bool isFiltered = false, bool isStrict = false) =>
        [.. Link(catalog, tests, contracts).Select(linked => linked with { Status = StatusOf(linked, isFiltered, isStrict) })];

    /// <summary>The report of a run, apart from what was found wrong before its tests began.</summary>
    public static Report Conclude(string root, SpecCatalog catalog, RunResults results, bool isFiltered, bool isStrict) => new()
    {
        Root = root,
        Requirements = Decide(catalog, results.Tests, results.Contracts, isFiltered, isStrict),
        Tests = [.. results.Tests.Where(test => test.Outcome != TestOutcome.NotRun)],
        Lines = results.Lines,
        Problems = [.. results.Problems, .. WarnOfUncited(results.Contracts)],
    };

    /// <summary>A shard can see that something failed. Whether evidence is missing shows only in the whole.</summary>
    public static Report AsShard(Report report, IShardEvidence evidence) => report with
    {
        Shard = evidence,
        Requirements = [.. report.Requirements.Select(spec =>
            spec.Status == Status.Missing && (spec.Contracts.Count > 0 || spec.Tests.Any(test => test.Outcome == TestOutcome.NotRun))
                ? spec with { Status = Status.NotRun }
                : spec)],
        FailOnMissing = false,
    };

    /// <summary>A contract that cites nothing can fail no requirement, but a violation that nobody saw or meant is still worth a word.</summary>
    public static IEnumerable<Problem> WarnOfUncited(IEnumerable<ContractResult> contracts) =>
        from contract in contracts
        where !contract.Contract.Citations.Any()
        from breach in contract.Breaches.Where(IsUnnoticed).Take(1)
        select Problem.Warning(
            $"{breach.Violation.Message}\nThe exception was caught{(breach.Test is { } test ? " in " + test.Name.Short : "")}. Link the contract with [Contract(\"ID\")] to make this fail.",
            contract.Contract.Location);

    // A test that passes by expecting its property to fail is no evidence for what that property is about.
    private static IEnumerable<Citation> CitationsOf(TestResult test) => test.Test.Citations.Concat(test.Properties
        .Where(property => property.Passed || test.Outcome == TestOutcome.Failed)
        .SelectMany(property => property.Cites, (_, id) => new Citation(id, test.Test.Name.Short, null)));

    private static bool IsUnnoticed(Breach breach) => breach is { Explanation: not null, Violation.IsCallersFault: false, IsExpected: false };

    /// <summary>One link for each requirement that the test cites, in the most deliberate of the styles that it does so in.</summary>
    private static IEnumerable<TestLink> LinksOf(TestResult test, SpecCatalog catalog) => CitationsOf(test)
        .GroupBy(citation => citation.Style)
        .OrderBy(same => same.Key)
        .SelectMany(same => Links.RequirementsOf(same, catalog), (same, cited) => new TestLink(cited.QualifiedId, test, same.Key))
        .DistinctBy(link => link.QualifiedId);

    private static ReadOnlyDictionary<TestResult, LinkStyle> StylesOtherThanAttribute(IEnumerable<TestLink> links)
    {
        Dictionary<TestResult, LinkStyle>? styles = null;
        foreach (var link in links.Where(link => link.Style != LinkStyle.Attribute))
        {
            styles ??= [];
            styles[link.Test] = link.Style;
        }

        return styles?.AsReadOnly() ?? ReadOnlyDictionary<TestResult, LinkStyle>.Empty;
    }

    // A tag excuses a lack of evidence, never evidence against.
    private static Status StatusOf(RequirementReport linked, bool isFiltered, bool isStrict)
    {
        var tests = linked.Tests.Where(test => !(isStrict && test.IsWeakPass)).Select(test => test.Outcome).ToHashSet();
        var contracts = linked.Contracts.Select(contract => contract.Outcome).ToHashSet();
        var hasEvidence = isStrict
            ? WeakEvidence.HasSound(linked)
            : tests.Contains(TestOutcome.Passed) || contracts.Contains(ContractOutcome.Held);
        return tests.Contains(TestOutcome.Failed) || contracts.Contains(ContractOutcome.Violated) ? Status.Failing
            : linked.Requirement.NeedsNoTest ? Status.Skipped
            : hasEvidence ? Status.Passing
            : tests.SetEquals([TestOutcome.NotRun]) || (isFiltered && contracts.Count > 0 && tests.Count == 0) ? Status.NotRun
            : Status.Missing;
    }

    private sealed record TestLink(string QualifiedId, TestResult Test, LinkStyle Style);
}
