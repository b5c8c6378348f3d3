using System.Globalization;
using System.Runtime.CompilerServices;
using SpecTest.Choices;
using SpecTest.Printing;
using SpecTest.Sampling;

namespace SpecTest.Context;

/// <summary>
/// What a test says about the example that it is running: assumptions, draws, notes, events and scores. One context
/// serves all the examples of a run, and follows the test across awaits and threads.
/// </summary>
internal sealed class ExampleContext
{
    private const int MillisecondsForDraw = 500;

    private static readonly AsyncLocal<ExampleContext?> s_current = new();

    private bool _isStuckInDraw;

    public readonly ChoiceSource Source = new();

    /// <summary>Null until the test says something, so that a plain example costs nothing here.</summary>
    public Remarks? Remarks;

    /// <summary>Whether a strategy is running, rather than the test.</summary>
    public bool IsGenerating;

    /// <summary>The postconditions and invariants broken in all its examples, once they are watched for.</summary>
    public int Violations;

    /// <summary>What the run's derived strategies may have left out.</summary>
    public HashSet<ICaveat> Caveats => field ??= [];

    public static ExampleContext? Current => s_current.Value;

    /// <summary>
    /// Whether the test itself has called the member of that name, whose contract is being checked now.
    /// </summary>
    public Func<string, bool>? IsCalledByTest { get; set; }

    /// <summary>Whether this example may be reported, so that its draws are printed before the test can change them.</summary>
    public bool PrintsSteps
    {
        get;
        set
        {
            field = value;
            TellSource();
        }
    }

    /// <summary>Null unless a listener follows this example.</summary>
    public IExampleTrace? Trace
    {
        get;
        set
        {
            field = value;
            TellSource();
        }
    }

    /// <summary>The constants of the test's own code, which the samplers try now and then.</summary>
    public Sampling.Literals Literals
    {
        get => Source.Sampler.Literals;
        set => Source.Sampler.Literals = value;
    }

    /// <summary>Whether anything would come of <see cref="Tell"/>.</summary>
    public bool IsListening => PrintsSteps || Trace is not null;

    /// <summary>Whether the run prints every input that it tries.</summary>
    public bool IsVerbose
    {
        get;
        set
        {
            field = value;
            TellSource();
        }
    }

    /// <summary>Called after each draw in mid-test and each printed statement, which the process may not survive.</summary>
    public Action? AfterStep { get; set; }

    public static ExampleContext For([CallerMemberName] string method = "") => Current ?? throw new InvalidOperationException(
        $"Property.{method} works only while a property runs: inside a [PropertyTest] method, or the body given to Property.Check or Property.Run.");

    public Scope Enter()
    {
        var scope = new Scope(Current);
        s_current.Value = this;
        return scope;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Begin(ulong seed, ChoiceGuide? guide)
    {
        Source.Start(seed, guide);
        Remarks = null;
        IsGenerating = true;
    }

    /// <summary>Remembers a discard, so that it holds even if the test catches the exception.</summary>
    public DiscardException Discard(DiscardException cause)
    {
        Say(remarks => remarks.Discard ??= cause);
        return cause;
    }

    public T Draw<T>(Func<ChoiceSource, T> generate, string? label)
    {
        lock (Source)
        {
            if (IsGenerating)
            {
                return generate(Source);
            }

            // The test cannot be run again just to learn its draws, as a strategy can; so they are always recorded.
            var remarks = Remarks ??= new();
            remarks.Recorder ??= Source.Guide as Recorder ?? new Recorder(Source.Guide);
            Source.Guide = remarks.Recorder;
            var number = remarks.DrawCount + 1;
            var value = Trace is null
                ? Generate(generate, remarks.Recorder)
                : GenerateTraced(Trace, NameOfDraw(number, label), generate, remarks.Recorder);
            remarks.DrawCount = number;
            if (PrintsSteps)
            {
                remarks.Steps.Add(new($"{NameOfDraw(number, label)}: {CSharpPrinter.Print(value, typeof(T))}", StepKind.Draw));
            }

            AfterStep?.Invoke();
            return value;
        }
    }

    /// <summary>
    /// Keeps an example that has hung from drawing, until the result is disposed of. If it hung inside a draw, it
    /// will never give way, and is changing nothing either. So this waits only for a moment, and only once.
    /// </summary>
    public Pause PauseDraws()
    {
        var isPaused = Monitor.TryEnter(Source, _isStuckInDraw ? 0 : MillisecondsForDraw);
        _isStuckInDraw = !isPaused;
        return new Pause(isPaused ? Source : null);
    }

    /// <summary>A context to go on with, while an example that hung keeps this one and can disturb no later example.</summary>
    public ExampleContext HandOver()
    {
        var next = new ExampleContext
        {
            PrintsSteps = PrintsSteps,
            IsVerbose = IsVerbose,
            Literals = Literals,
            IsCalledByTest = IsCalledByTest,
        };
        using (PauseDraws())
        {
            next.Caveats.UnionWith(Caveats);
            next.Remarks = Remarks;
            Remarks = null;
            Source.Guide = null;
        }

        return next;
    }

    public void Note(string text) => Say(remarks => remarks.Steps.Add(new(text, StepKind.Note)));

    /// <summary>Adds a statement to the counterexample, before it runs: the process may not survive it.</summary>
    public void Tell(string statement)
    {
        Trace?.Tell(statement);
        if (PrintsSteps)
        {
            Say(remarks => remarks.Steps.Add(new(statement, StepKind.Statement)));
            AfterStep?.Invoke();
        }
    }

    public void Event(string name, object? value) => Say(remarks =>
    {
        remarks.Events.Add(value is null ? name : $"{name}: {Convert.ToString(value, CultureInfo.InvariantCulture)}");
        remarks.EventValues[name] = value;
    });

    /// <summary>An example is of the case if any of its calls says so, as one step of a machine may.</summary>
    public void Cover(string name, bool condition, double percent) => Say(remarks =>
    {
        var demands = remarks.Demands ??= [];
        var before = demands.GetValueOrDefault(name);
        demands[name] = new(Math.Max(before.Percent, percent), before.IsMet || condition);
    });

    public void Target(double score, string label) => Say(remarks => remarks.Scores[label] = Math.Max(score, remarks.Scores.GetValueOrDefault(label, score)));

    private static string NameOfDraw(int number, string? label) => $"Draw {number}{(label is null ? "" : $" ({label})")}";

    private void TellSource() => Source.IsPrinted = IsListening || IsVerbose;

    private void Say(Action<Remarks> remark)
    {
        lock (Source)
        {
            remark(Remarks ??= new());
        }
    }

    private T GenerateTraced<T>(IExampleTrace trace, string name, Func<ChoiceSource, T> generate, Recorder recorder) =>
        trace.Draw(name, () => Generate(generate, recorder));

    private T Generate<T>(Func<ChoiceSource, T> generate, Recorder recorder)
    {
        // Each draw has the whole budget for size; a long test would otherwise get ever smaller values.
        Source.Sampler.Size = Source.Sampler.Nesting = Source.Sampler.Depth = Source.Sampler.Calls = 0;
        IsGenerating = true;
        try
        {
            return generate(Source);
        }
        catch (DiscardException cause)
        {
            Discard(cause);
            throw;
        }
        finally
        {
            IsGenerating = false;
            recorder.CloseAll();
        }
    }

    public readonly struct Pause(object? held) : IDisposable
    {
        public void Dispose()
        {
            if (held is not null)
            {
                Monitor.Exit(held);
            }
        }
    }

    /// <summary>Puts back the context of an enclosing property, or none.</summary>
    public readonly struct Scope(ExampleContext? outer) : IDisposable
    {
        public void Dispose() => s_current.Value = outer;
    }
}
