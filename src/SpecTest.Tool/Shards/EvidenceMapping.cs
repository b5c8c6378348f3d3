using System.Globalization;
using SpecTest.Choices;
using SpecTest.Journal;
using SpecTest.Tool.Adoption;
using SpecTest.Tool.Discovery;
using SpecTest.Tool.Foundation;
using SpecTest.Tool.Results;
using SpecTest.Tool.Specs;
using SpecTest.Tool.Targets;
using static SpecTest.Tool.Shards.ShardEvidence;

namespace SpecTest.Tool.Shards;

/// <summary>Between the tool's model, which may change, and a shard's stored evidence, which may not.</summary>
internal static class EvidenceMapping
{
    /// <param name="shard">The shard.</param>
    /// <param name="selection">What it was asked to run.</param>
    /// <param name="catalog">The requirements.</param>
    /// <param name="known">Every test of every shard, in the order of a whole run.</param>
    /// <param name="results">What became of them here.</param>
    public static ShardEvidence Store(
        Shard shard, Selection selection, SpecCatalog catalog, IReadOnlyList<TestResult> known, RunResults results)
    {
        var places = known.Select((test, place) => (Key: KeyOf(test), Place: place))
            .ToLookup(pair => pair.Key, pair => pair.Place);
        var contracts = results.Contracts.Select(result => result.Contract).ToList();
        return new ShardEvidence(
            shard.Index,
            shard.Count,
            HashOfRun(selection, catalog, known),
            selection.Kind is not null,
            selection.IsStrict,
            [.. catalog.Requirements.Select(Store)],
            [.. results.Tests
                .Where(test => shard.Owns(test.Target, test.Test.Name) || test.Outcome != TestOutcome.NotRun)
                .Select(test => Store(test, places[KeyOf(test)].FirstOrDefault(known.Count), contracts))],
            [.. results.Contracts.Select(Store)],
            results.Lines?.Files.Select(Store).ToList())
        {
            Problems = [.. results.Problems.Select(problem =>
                new StoredProblem(problem.Severity, problem.Message, problem.Location))],
        };
    }

    public static StoredLock? Store(Baseline? baseline) =>
        baseline is null ? null : new([.. baseline.Entries.Select(Store)], baseline.IsNarrowed);

    public static Baseline? BaselineOf(ShardEvidence shard) =>
        shard.Lock is { } stored ? new([.. stored.Entries.Select(Load)], stored.IsNarrowed) : null;

    public static SpecCatalog CatalogOf(ShardEvidence shard) => new([.. shard.Requirements.Select(Load)]);

    /// <summary>The results that one run of all the shards' tests would have had.</summary>
    public static RunResults Join(IReadOnlyList<ShardEvidence> shards)
    {
        var targets = shards.SelectMany(shard => shard.Tests)
            .DistinctBy(test => (test.Project, test.TargetFramework))
            .ToDictionary(
                test => (test.Project, test.TargetFramework),
                test => new TestTarget(test.Project.File, test.TargetFramework, Assembly: "")
                {
                    IsOneOfSeveral = test.IsOneOfSeveral,
                });
        return new RunResults(
            [.. shards.SelectMany(shard => shard.Tests, (shard, test) => (shard, test)).OrderBy(pair => pair.test.Place)
                .Select(pair => Load(pair.test, targets[(pair.test.Project, pair.test.TargetFramework)], pair.shard))],
            [.. shards.SelectMany(shard => shard.Problems).Distinct()
                .Select(problem => new Problem(problem.Severity, problem.Message, problem.Location))])
        {
            Contracts = ContractResult.Merge(shards.SelectMany(shard => shard.Contracts).Select(Load)),
            Lines = shards[0].Lines is null
                ? null
                : LineCoverage.Merge(shards.SelectMany(shard => shard.Lines ?? []).Select(Load)),
        };
    }

    /// <summary>Equal for the shards of one run, so that <c>merge</c> can refuse those of another.</summary>
    private static string HashOfRun(Selection selection, SpecCatalog catalog, IReadOnlyList<TestResult> known)
    {
        string[] run =
        [
            $"{selection.Kind} {selection.MeasuresLines} {selection.IsStrict}",
            .. catalog.Requirements.Select(requirement =>
                $"{requirement.QualifiedId} {string.Join(',', requirement.Tags)} {requirement.Description}"),
            .. catalog.Requirements.Where(requirement => requirement.Body.Length > 0 || requirement.Scenarios.Count > 0)
                .Select(requirement => $"{requirement.QualifiedId} {WordsHash.Of(requirement)}"),
            .. known.Select(test =>
                $"{KeyOf(test)} {string.Join(',', test.Test.Citations.Select(citation => citation.Id))}"),
        ];
        var hash = Prng.HashOf(string.Join('\n', run.Order(StringComparer.Ordinal)));
        return hash.ToString("x16", CultureInfo.InvariantCulture);
    }

    private static string KeyOf(TestResult test) => $"{test.Target.Name} {test.Test.Name.Full}";

    private static StoredRequirement Store(Requirement requirement) => new(
        requirement.Id, requirement.QualifiedId, requirement.Description, requirement.Tags, requirement.Location,
        [.. requirement.RelatedIssues.Select(issue =>
            new StoredIssue(issue.Title, issue.Target, issue.Location, issue.IsBroken))])
    {
        Body = requirement.Body,
        Scenarios = [.. requirement.Scenarios.Select(scenario => new StoredScenario(scenario.Title, scenario.Steps))],
    };

    private static Requirement Load(StoredRequirement stored) => new(
        stored.Id, stored.QualifiedId, stored.Description, stored.Tags, stored.Location)
    {
        RelatedIssues = [.. stored.RelatedIssues.Select(issue =>
            new RelatedIssue(issue.Title, issue.Target, issue.Location) { IsBroken = issue.IsBroken })],
        Body = stored.Body,
        Scenarios = [.. stored.Scenarios.Select(scenario => new Scenario(scenario.Title, scenario.Steps))],
    };

    private static StoredTest Store(TestResult result, int place, List<DiscoveredContract> contracts) => new(
        place,
        new Location(result.Target.Project),
        result.Target.TargetFramework,
        result.Target.IsOneOfSeveral,
        Store(result.Test.Name),
        result.Test.Kind,
        result.Test.Location,
        [.. result.Test.Citations.Select(citation => citation.Id)],
        result.Test.WhyCannotFail,
        result.Outcome,
        result.Message,
        [.. result.FailedRows.Select(row => new StoredRow(row.DisplayName, row.Message, row.StackTrace))],
        result.Fault is { } fault ? new StoredFault(fault.Brief, fault.Explanation) : null,
        [.. result.Properties.Select(Store)],
        [.. result.ViolatedContracts.Select(contract => contracts.IndexOf(contract)).Where(index => index >= 0)],
        result.Test.HasRows)
    {
        Styles = [.. result.Test.Citations.Select(citation => citation.Style)],
    };

    private static TestResult Load(StoredTest stored, TestTarget target, ShardEvidence shard)
    {
        var name = Load(stored.Name);
        var test = new DiscoveredTest(name)
        {
            Kind = stored.Kind,
            Location = stored.Location,
            Citations = [.. stored.Cites.Select((id, index) => new Citation(id, name.Full, stored.Location)
            {
                Style = stored.Styles.ElementAtOrDefault(index),
            })],
            WhyCannotFail = stored.WhyCannotFail,
            HasRows = stored.HasRows,
        };
        return new TestResult(target, test, stored.Outcome)
        {
            Message = stored.Message,
            FailedRows = [.. stored.FailedRows.Select(row =>
                new ResultRow(name, row.DisplayName, TestOutcome.Failed, row.Message, row.StackTrace))],
            Fault = stored.Fault is { } fault ? new TestFault(fault.Brief, fault.Explanation) : null,
            Properties = [.. stored.Properties.Select(Load)],
            ViolatedContracts = [.. stored.ViolatedContracts.Select(index => Load(shard.Contracts[index]).Contract)],
        };
    }

    private static StoredProperty Store(JournalResult property) => new(
        property.Passed,
        property.ExamplesRun,
        property.Discarded,
        property.ShrinkCount,
        [.. property.Failures.Select(Store)],
        property.Events,
        property.Warnings,
        property.Lines)
    {
        Cites = property.Cites,
        WeakReasons = property.WeakReasons,
    };

    private static JournalResult Load(StoredProperty stored) => new(
        stored.Passed,
        stored.ExamplesRun,
        stored.Discarded,
        stored.ShrinkCount,
        [.. stored.Failures.Select(Load)],
        stored.Events,
        stored.Warnings,
        stored.Lines)
    {
        Cites = stored.Cites,
        WeakReasons = stored.WeakReasons,
    };

    private static StoredFailure Store(JournalFailure failure) => new(
        failure.Kind, failure.ExceptionType, failure.Message, failure.Counterexample, failure.Replay, failure.Report);

    private static JournalFailure Load(StoredFailure stored) => new(
        stored.Kind, stored.ExceptionType, stored.Message, stored.Counterexample, stored.Replay, stored.Report);

    private static StoredLockEntry Store(LockEntry entry) => new(entry.Id, entry.Status, entry.Words);

    private static LockEntry Load(StoredLockEntry stored) => new(stored.Id, stored.Status, stored.Words);

    private static StoredLines Store(FileCoverage file) => new(file.Path, file.Covered, file.Missed);

    private static FileCoverage Load(StoredLines stored) => new(stored.Path, stored.Covered, stored.Missed);

    private static StoredContract Store(ContractResult result) => new(
        result.Contract.Assembly, result.Contract.Entry, result.Contract.Location, result.Held, result.Violations,
        [.. result.Breaches.Select(breach => new StoredBreach(
            breach.Violation.Kind, breach.Violation.Condition, breach.Violation.Message, breach.Violation.Stack,
            breach.Test is { } test ? Store(test.Name) : null, breach.IsExpected, breach.Explanation))]);

    private static ContractResult Load(StoredContract stored) => new(
        new DiscoveredContract(stored.Assembly, stored.Entry) { Location = stored.Location })
    {
        Held = stored.Held,
        Violations = stored.Violations,
        Breaches = [.. stored.Breaches.Select(breach => new Breach(
            new Violation(breach.Kind, breach.Condition, breach.Message, breach.Stack),
            breach.Test is { } name ? TestOf(name, breach.TestExpectsIt) : null,
            breach.Explanation))],
    };

    private static DiscoveredTest TestOf(StoredName name, bool expectsViolation) =>
        new(Load(name)) { PropertyUse = expectsViolation ? PropertyUse.ExpectsViolation : PropertyUse.None };

    private static StoredName Store(TestName name) => new(name.Class, name.Method);

    private static TestName Load(StoredName name) => new(name.Class, name.Method);
}
