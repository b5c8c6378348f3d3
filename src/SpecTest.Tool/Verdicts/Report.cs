using System.Collections.ObjectModel;
using SpecTest.Tool.Discovery;
using SpecTest.Tool.Foundation;
using SpecTest.Tool.Results;
using SpecTest.Tool.Specs;

namespace SpecTest.Tool.Verdicts;

internal enum Status
{
    Passing,
    Failing,
    Missing,
    Skipped,
    NotRun,
}

/// <summary>What the lock says of a requirement that has no evidence.</summary>
internal enum Gap
{
    /// <summary>The lock does not have it.</summary>
    New,

    /// <summary>It was accepted as passing or skipped.</summary>
    Lost,

    /// <summary>It was accepted as missing.</summary>
    Accepted,
}

/// <summary>A reason to doubt the evidence for a requirement.</summary>
internal enum Weakness
{
    /// <summary>All that speaks for it is weak, and some of that is tests that cannot fail.</summary>
    CannotFail,

    /// <summary>All that speaks for it is weak, and some of that is properties that left inputs out.</summary>
    ThinInputs,

    /// <summary>Its words changed since it was accepted.</summary>
    Reworded,
}

internal enum ExitCode
{
    Verified = 0,
    Failed = 1,
    MissingEvidence = 2,
    LowLineCoverage = 3,
    CouldNotVerify = 5,
}

/// <param name="Requirement">The requirement.</param>
/// <param name="Name">Its ID, qualified where the bare one is ambiguous.</param>
/// <param name="Tests">The tests that cite it.</param>
/// <param name="Status">Null in a listing.</param>
internal sealed record RequirementReport(Requirement Requirement, string Name, IReadOnlyList<TestResult> Tests, Status? Status)
{
    /// <summary>The contracts that cite it.</summary>
    public IReadOnlyList<ContractResult> Contracts { get; init; } = [];

    /// <summary>How each test cites it, for those that do so by no attribute.</summary>
    public IReadOnlyDictionary<TestResult, LinkStyle> OtherLinks { get; init; } = ReadOnlyDictionary<TestResult, LinkStyle>.Empty;

    /// <summary>Its status in the lock, if it has a line there.</summary>
    public Status? AcceptedAs { get; init; }

    /// <summary>Null unless there is a lock and it has no evidence.</summary>
    public Gap? Gap { get; init; }

    /// <summary>Whether it has evidence, but other words than were accepted.</summary>
    public bool IsReworded { get; init; }

    /// <summary>Whether it is missing, and the lock does not excuse that.</summary>
    public bool IsUnacceptedGap => Status == Verdicts.Status.Missing && Gap != Verdicts.Gap.Accepted;

    /// <summary>Whether every test that passed in the whole run, whatever it cites, has only weak properties.</summary>
    public bool OnlyWeakPropertiesRan { get; init; }

    public bool IsWeak => Weaknesses.Any();

    public IEnumerable<Weakness> Weaknesses
    {
        get
        {
            var restsOnWeakTests = Status is Verdicts.Status.Passing or Verdicts.Status.Missing
                && WeakEvidence.IsAllThereIs(this);
            if (restsOnWeakTests && Tests.Any(test => test.IsHollowPass))
            {
                yield return Weakness.CannotFail;
            }

            if (restsOnWeakTests && Tests.Any(test => test.HasOnlyWeakProperties))
            {
                yield return Weakness.ThinInputs;
            }

            if (IsReworded)
            {
                yield return Weakness.Reworded;
            }
        }
    }

    /// <summary>With line coverage, the lines that the properties of its tests ran.</summary>
    public LineCoverage LinesReached => LineCoverage.Merge(
        Tests.SelectMany(test => test.Properties).SelectMany(property => property.Lines?.Select(file => new FileCoverage(file.Key, file.Value, [])) ?? []));

    /// <summary>The most deliberate way in which one of its tests cites it.</summary>
    public LinkStyle LinkOf(TestResult test) => OtherLinks.GetValueOrDefault(test, LinkStyle.Attribute);

    /// <summary>Whether the test failed, and either cites this requirement or failed by one of its contracts.</summary>
    public bool IsBrokenBy(TestResult test) =>
        test.Outcome == TestOutcome.Failed && (Tests.Contains(test) || Contracts.Any(contract => test.ViolatedContracts.Contains(contract.Contract)));
}

/// <summary>The one model from which every format is written.</summary>
internal sealed record Report
{
    /// <summary>The folder to which paths are shown relative.</summary>
    public required string Root { get; init; }

    /// <summary>Whether this only lists requirements and their links, with no results.</summary>
    public bool IsListing { get; init; }

    public bool FailOnMissing { get; init; } = true;

    public IReadOnlyList<RequirementReport> Requirements { get; init; } = [];

    /// <summary>Every test that was asked to run, whether or not it cites anything.</summary>
    public IReadOnlyList<TestResult> Tests { get; init; } = [];

    public IReadOnlyList<Problem> Problems { get; init; } = [];

    /// <summary>Null when lines were not measured.</summary>
    public LineCoverage? Lines { get; init; }

    /// <summary>The percentage of lines that must have run.</summary>
    public decimal? LineThreshold { get; init; }

    /// <summary>Null unless this is one shard of a run.</summary>
    public IShardEvidence? Shard { get; init; }

    /// <summary>Null unless this is the report of <c>fuzz</c>.</summary>
    public IReadOnlyList<FuzzResult>? Fuzzed { get; init; }

    /// <summary>Whether a lock was applied to the requirements.</summary>
    public bool HasLock { get; init; }

    /// <summary>Null unless <c>accept</c> wrote the lock.</summary>
    public LockChanges? LockChanges { get; init; }

    /// <summary>How many requirements are missing, apart from those that the lock excuses.</summary>
    public int UnacceptedGaps => Requirements.Count(requirement => requirement.IsUnacceptedGap);

    /// <summary>The failed tests that no requirement of this report shows.</summary>
    public IEnumerable<TestResult> OtherFailures =>
        Tests.Where(test => test.Outcome == TestOutcome.Failed).Except(Requirements.SelectMany(requirement => requirement.Tests));

    /// <summary>Null when no requirement needs evidence. Never rounded up to 100.</summary>
    public double? CoveragePercent
    {
        get
        {
            var (passing, lacking) = (Count(Status.Passing), Count(Status.Failing) + Count(Status.Missing));
            return passing + lacking == 0 ? null : Math.Min(Math.Round(100.0 * passing / (passing + lacking), 1), lacking > 0 ? 99.9 : 100);
        }
    }

    public ExitCode ExitCode =>
        Problems.Any(problem => problem.Severity == Severity.Error) ? ExitCode.CouldNotVerify
        : HasFailure ? ExitCode.Failed
        : FailOnMissing && UnacceptedGaps > 0 ? ExitCode.MissingEvidence
        : LineThreshold is { } least && Lines?.IsUnder(least) is true ? ExitCode.LowLineCoverage
        : ExitCode.Verified;

    private bool HasFailure =>
        Problems.Any(problem => problem.Severity == Severity.Failure || problem.Diagnostic is not null)
        || Tests.Any(test => test.Outcome == TestOutcome.Failed)
        || Count(Status.Failing) > 0;

    public int Count(Status status) => Requirements.Count(requirement => requirement.Status == status);

    public int Count(Gap gap) => Requirements.Count(requirement => requirement.Gap == gap);
}
