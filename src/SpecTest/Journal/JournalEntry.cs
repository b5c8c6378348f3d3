using System.Text.Json.Serialization;
using SpecTest.Foundation;

namespace SpecTest.Journal;

/// <summary>
/// One line of the journal through which properties hand their results to the tool. Each test process appends
/// to its own <c>*.jsonl</c> file in the folder named by <see cref="ToolVariables.Journal"/>: one entry when a
/// property starts, and one with the same <see cref="Run"/> and a <see cref="Result"/> when it ends.
/// </summary>
internal sealed record JournalEntry
{
    /// <summary>The tool and the library are installed apart, so their versions can differ.</summary>
    public const int CurrentFormat = 1;

    public int Format { get; init; } = CurrentFormat;

    public required string Run { get; init; }

    /// <summary>
    /// For <c>[PropertyTest]</c>, the test method on its concrete class. For <c>Property.Check</c>, the user's
    /// methods on the stack, innermost first, each on the class that declares it: the test is among them.
    /// </summary>
    public required IReadOnlyList<JournalCaller> Callers { get; init; }

    /// <summary>True for <c>[PropertyTest]</c>, whose result goes straight to a runner, so that no user's code can lose it.</summary>
    public bool IsWholeTest { get; init; }

    /// <summary>Under <see cref="ToolVariables.Resume"/>: the failure to report if the process dies before the next entry of this run.</summary>
    public JournalFailure? InFlight { get; init; }

    /// <summary>Once it has failed: the result to report if the run is interrupted before it has one.</summary>
    public JournalResult? SoFar { get; init; }

    public JournalResult? Result { get; init; }

    /// <summary>With a <see cref="Result"/>, when the run was observed.</summary>
    public JournalObservations? Observations { get; init; }
}

/// <summary>The file that holds a run's observations, and the <c>property</c> and <c>run_start</c> that its lines there have.</summary>
internal sealed record JournalObservations(string File, string Property, double RunStart);

/// <param name="Class">As <see cref="Type.FullName"/> gives it: <c>Namespace.Outer+Nested</c>.</param>
/// <param name="Method">The name in the source, also for an async method or a lambda inside it.</param>
internal sealed record JournalCaller(string Class, string Method);

/// <param name="Passed">False with no failures when the property could not run, as with a bad setting.</param>
/// <param name="ExamplesRun">Valid examples, up to and including the first that failed.</param>
/// <param name="Discarded">Examples that a filter or an assumption threw away.</param>
/// <param name="ShrinkCount">Successful shrink steps.</param>
/// <param name="Failures">The distinct failures, each shrunk.</param>
/// <param name="Events">How many examples raised each event.</param>
/// <param name="Warnings">Trouble that changed no verdict, such as a database that cannot be written.</param>
/// <param name="Lines">With line coverage, the lines that its examples ran, by file.</param>
internal sealed record JournalResult(
    bool Passed,
    int ExamplesRun,
    int Discarded,
    int ShrinkCount,
    IReadOnlyList<JournalFailure> Failures,
    IReadOnlyDictionary<string, int> Events,
    IReadOnlyList<string> Warnings,
    IReadOnlyDictionary<string, int[]>? Lines = null)
{
    /// <summary>The requirements that the property itself is about, as <c>Property.CheckContract</c> is about its method's.</summary>
    public IReadOnlyList<string> Cites { get; init; } = [];

    /// <summary>
    /// Why its pass is weak evidence, each with its remedy. They are among the warnings too, for an older tool.
    /// </summary>
    public IReadOnlyList<string> WeakReasons { get; init; } = [];

    /// <summary>Whether values exist that its strategies cannot build, even if the test accepts that.</summary>
    public bool LeftValuesOut { get; init; }
}

/// <param name="Kind">The way it failed.</param>
/// <param name="ExceptionType">The exception's full name, if one was thrown.</param>
/// <param name="Message">The exception's message, or the engine's.</param>
/// <param name="Counterexample">The input as C#; empty when no input is to blame.</param>
/// <param name="Replay">The replay token, if there is an input.</param>
/// <param name="Report">The failure as the user reads it below the headline: input, error, stack and how to replay it.</param>
internal sealed record JournalFailure(
    FailureKind Kind,
    string? ExceptionType,
    string Message,
    string Counterexample,
    string? Replay,
    string Report)
{
    /// <summary>Equal for repeats of one failure, which different choices may have led to.</summary>
    [JsonIgnore]
    public string Identity => string.IsNullOrEmpty(Replay) ? Report : Report.Replace(Replay, "", StringComparison.Ordinal);
}
