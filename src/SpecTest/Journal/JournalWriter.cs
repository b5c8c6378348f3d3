using System.Diagnostics;
using System.Text.Json;
using SpecTest.Coverage;
using SpecTest.Foundation;
using SpecTest.Observing;
using SpecTest.Running;

namespace SpecTest.Journal;

/// <summary>Tells the tool, when it started this process, that one property began and how it ended.</summary>
internal sealed class JournalWriter
{
    private const int MillisecondsBetweenNotes = 1000;

    private static readonly object s_gate = new();

    private readonly string _file;
    private readonly JournalEntry _entry;
    private RunCoverage? _coverage;
    private ObservationSink? _observations;
    private long _nextNote;

    public JournalWriter(string directory, IReadOnlyList<JournalCaller> callers, bool isWholeTest = false)
    {
        Folder = directory;
        _file = Path.Combine(directory, $"{Environment.ProcessId}.jsonl");
        _entry = new JournalEntry { Run = Guid.NewGuid().ToString("N"), Callers = callers, IsWholeTest = isWholeTest };
        Append(_entry);
    }

    public string Folder { get; }

    /// <summary>The journal folder of the dead process that this one follows, if it does.</summary>
    public string? Resumes { get; init; } = ToolVariables.Read(ToolVariables.Resume);

    /// <summary>For a property inside an ordinary test, which is somewhere on the stack.</summary>
    public static JournalWriter? StartFromStack() => Directory is { } directory ? new(directory, CallersOnStack()) : null;

    public static JournalWriter? Start(Type testClass, string method) =>
        Directory is { } directory ? new(directory, [new(testClass.FullName ?? testClass.Name, method)], isWholeTest: true) : null;

    private static string? Directory => ToolVariables.Read(ToolVariables.Journal);

    /// <summary>Follows the run. What the other two listeners gather, if they are there, goes into its result.</summary>
    public IRunListener Listen(TestIdentity test, RunCoverage? coverage, ObservationSink? observations)
    {
        _coverage = coverage;
        _observations = observations;
        return new JournalListener(this, test.Key);
    }

    /// <param name="report">Null when the property could not run.</param>
    public void Finish(RunReport? report)
    {
        if (report is null)
        {
            Append(_entry with { Result = new(false, 0, 0, 0, [], new Dictionary<string, int>(), []) });
            return;
        }

        var observed = _observations is { File: { } file } sink ? new JournalObservations(file.Path, sink.Property, sink.RunStart) : null;
        Append(_entry with { Observations = observed, Result = ToResult(report) });
    }

    /// <summary>Shrinking can take minutes, and an interruption must not hide that the property has failed.</summary>
    public void NoteFailures(Func<RunReport> reportSoFar)
    {
        if (Environment.TickCount64 >= _nextNote)
        {
            Append(_entry with { SoFar = ToResult(reportSoFar()) });
            _nextNote = Environment.TickCount64 + MillisecondsBetweenNotes;
        }
    }

    /// <summary>Says what to report if the process dies now.</summary>
    public void Announce(FailureReport crash) => Append(_entry with { InFlight = ToEntry(crash) });

    private JournalResult ToResult(RunReport report) => new(
        report.Passed,
        report.ExamplesRun,
        report.Discarded,
        report.ShrinkCount,
        [.. report.Failures.Select(ToEntry)],
        report.Events ?? [],
        report.Warnings,
        _coverage?.OfAllExamples)
    {
        Cites = report.Identity.Requirements,
        WeakReasons = [.. report.Weaknesses.Select(weakness => weakness.Text)],
        LeftValuesOut = report.LeftValuesOut,
    };

    private static JournalFailure ToEntry(FailureReport failure) =>
        new(failure.Kind, failure.Exception?.GetType().FullName, failure.Message, failure.Counterexample, failure.Replay, failure.Text);

    private static List<JournalCaller> CallersOnStack() =>
    [
        .. new StackTrace().GetFrames().Where(UserFrames.IsUsers).Select(frame => frame.GetMethod()).OfType<System.Reflection.MethodBase>()
            .Select(method => new JournalCaller(SourceNames.ClassOf(method.DeclaringType)?.FullName ?? "", SourceNames.MethodOf(method)))
            .Distinct(),
    ];

    private void Append(JournalEntry entry)
    {
        var line = JsonSerializer.Serialize(entry, ToolJson.Options) + "\n";
        lock (s_gate)
        {
            File.AppendAllText(_file, line);
        }
    }
}
