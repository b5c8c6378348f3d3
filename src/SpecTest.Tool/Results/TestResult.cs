using SpecTest.Journal;
using SpecTest.Tool.Discovery;
using SpecTest.Tool.Targets;

namespace SpecTest.Tool.Results;

internal enum TestOutcome
{
    /// <summary>Not asked to run.</summary>
    NotRun,
    Passed,
    Failed,
    Skipped,
}

/// <summary>What became of one test, under one target framework, in this run.</summary>
internal sealed record TestResult(TestTarget Target, DiscoveredTest Test, TestOutcome Outcome = TestOutcome.NotRun)
{
    /// <summary>Why it failed or was skipped.</summary>
    public string? Message { get; init; }

    /// <summary>The display name of each result that the runner gave it.</summary>
    public IReadOnlyList<string> RowNames { get; init; } = [];

    /// <summary>The runner's results that failed.</summary>
    public IReadOnlyList<ResultRow> FailedRows { get; init; } = [];

    /// <summary>Why the tool failed it, where the runner did not.</summary>
    public TestFault? Fault { get; init; }

    /// <summary>Each property that it ran to the end.</summary>
    public IReadOnlyList<JournalResult> Properties { get; init; } = [];

    /// <summary>Whether the runner finished with it while one of its properties was still running.</summary>
    public bool LeftPropertyRunning { get; init; }

    /// <summary>Where the observations of those properties are.</summary>
    public IReadOnlyList<JournalObservations> Observed { get; init; } = [];

    /// <summary>The contracts by whose violation it failed.</summary>
    public IReadOnlyList<DiscoveredContract> ViolatedContracts { get; init; } = [];

    public TestKind Kind => Properties.Count > 0 ? TestKind.Property : Test.Kind;

    /// <summary>Whether it passed, and could have done nothing else.</summary>
    public bool IsHollowPass => Outcome == TestOutcome.Passed && Test.WhyCannotFail is not null;

    /// <summary>Whether it passed, and the engine found each of its properties weak.</summary>
    public bool HasOnlyWeakProperties =>
        Outcome == TestOutcome.Passed
            && Properties.Count > 0
            && Properties.All(property => property.WeakReasons.Count > 0);

    /// <summary>Whether it passed, and is weak evidence for either reason.</summary>
    public bool IsWeakPass => IsHollowPass || HasOnlyWeakProperties;

    /// <summary>What the engine said of its weak properties, if it passed.</summary>
    public IEnumerable<string> WeakReasons =>
        Outcome == TestOutcome.Passed ? Properties.SelectMany(property => property.WeakReasons).Distinct() : [];

    public long ExamplesRun => Properties.Sum(property => (long)property.ExamplesRun);

    public long Discarded => Properties.Sum(property => (long)property.Discarded);

    public long ShrinkCount => Properties.Sum(property => (long)property.ShrinkCount);
}
