using SpecTest.Tool.Coverage;
using SpecTest.Tool.Execution;
using SpecTest.Tool.Fuzzing;
using SpecTest.Tool.Shards;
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

    /// <summary>Whether all that speaks for it is tests that cannot fail.</summary>
    public bool IsWeak => Status is Verdicts.Status.Passing or Verdicts.Status.Missing && Tests.Any(test => test.IsHollowPass)
        && Tests.All(test => test.Outcome != TestOutcome.Passed || test.IsHollowPass) && Contracts.All(contract => contract.Outcome != ContractOutcome.Held);

    /// <summary>With line coverage, the lines that the properties of its tests ran.</summary>
    public LineCoverage LinesReached => LineCoverage.Merge(
        Tests.SelectMany(test => test.Properties).SelectMany(property => property.Lines?.Select(file => new FileCoverage(file.Key, file.Value, [])) ?? []));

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
    public ShardEvidence? Shard { get; init; }

    /// <summary>Null unless this is the report of <c>fuzz</c>.</summary>
    public IReadOnlyList<FuzzedTest>? Fuzzed { get; init; }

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
        : Problems.Any(problem => problem.Severity == Severity.Failure || problem.Finding is not null) || Tests.Any(test => test.Outcome == TestOutcome.Failed)
            || Count(Status.Failing) > 0 ? ExitCode.Failed
        : FailOnMissing && Count(Status.Missing) > 0 ? ExitCode.MissingEvidence
        : LineThreshold is { } least && Lines?.IsUnder(least) is true ? ExitCode.LowLineCoverage
        : ExitCode.Verified;

    public int Count(Status status) => Requirements.Count(requirement => requirement.Status == status);
}
