using System.Diagnostics;
using System.Runtime.CompilerServices;
using SpecTest.Choices;
using SpecTest.Context;
using SpecTest.Derivation;
using SpecTest.Sampling;

namespace SpecTest.Running;

/// <summary>Takes one example at a time through its two steps: building the input, and executing the test on it.</summary>
internal sealed class ExampleRunner : IDisposable
{
    private readonly ExampleContext.Scope _scope;

    /// <param name="subject">The property.</param>
    /// <param name="deadline">For one example.</param>
    /// <param name="listener">Hears of each example.</param>
    /// <param name="leader">The run's own runner, if this one is a worker's.</param>
    public ExampleRunner(Subject subject, TimeSpan? deadline, IRunListener? listener, ExampleRunner? leader = null)
    {
        Subject = subject;
        Judge = new OutcomeJudge(subject);
        Limits = new TimeLimits(deadline);
        Listener = listener;
        Cultures = leader?.Cultures.ForWorker() ?? new CultureKeeper(subject.Identity);
        SlowCalls = leader?.SlowCalls ?? new SlowCalls();
        SlowCalls.Serve(Context);
        Context.IsCalledByTest = Judge.IsCalledByTest;
        _scope = Context.Enter();
    }

    public Subject Subject { get; }

    public OutcomeJudge Judge { get; }

    public TimeLimits Limits { get; }

    public IRunListener? Listener { get; }

    public CultureKeeper Cultures { get; }

    public SlowCalls SlowCalls { get; }

    /// <summary>It is replaced when an example hangs.</summary>
    public ExampleContext Context { get; private set; } = new();

    /// <summary>Makes the subject's next input. <see cref="Outcome.Passed"/> means that it is ready to execute.</summary>
    /// <exception cref="TimeoutException">There is a time limit, and the strategy hung.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Outcome Build(ulong seed, ChoiceGuide? guide) => Build(seed, guide, isRepeating: guide is FlatReplay);

    /// <inheritdoc cref="Build(ulong, ChoiceGuide?)"/>
    /// <param name="seed">For whatever the guide leaves to chance.</param>
    /// <param name="guide">Supplies the choices.</param>
    /// <param name="isRepeating">Whether the input was built before, and so must not be refused as too slow.</param>
    public Outcome Build(ulong seed, ChoiceGuide? guide, bool isRepeating)
    {
        Context.Begin(seed, guide);
        Listener?.ExampleBegins(Context, new ExampleStart(seed, guide));
        SlowCalls.IsRepeating = isRepeating;
        try
        {
            return Limits.Apply ? BuildInTime(Context) : Generate(Context);
        }
        finally
        {
            SlowCalls.IsRepeating = false;
        }
    }

    /// <summary>Makes one of the user's own inputs the next. The seed is for any draws in mid-test.</summary>
    public void BuildExplicit(ulong seed, int index)
    {
        Context.Begin(seed, guide: null);
        Listener?.ExampleBegins(Context, new ExampleStart(seed, ExplicitIndex: index));
        Subject.UseExplicit(index);
    }

    /// <summary>Runs the test on the input that was just built.</summary>
    /// <param name="recorder">What it was built with, if its choices are being recorded.</param>
    /// <param name="isRepeating">Whether the test's draws were made before.</param>
    public Outcome Execute(Recorder? recorder = null, bool isRepeating = false)
    {
        var context = Context;
        Listener?.TestBegins(context, recorder);
        SlowCalls.IsRepeating = isRepeating;
        var outcome = Limits.Apply ? TestInTime(context) : Test(context);
        SlowCalls.IsRepeating = false;
        End(context, outcome);
        return outcome;
    }

    /// <summary>Ends an example whose strategy gave no input.</summary>
    public void EndUnbuilt(Outcome outcome) => End(Context, outcome);

    /// <summary>Goes on without the example that is running. .NET has no safe way to stop its thread.</summary>
    public void Abandon()
    {
        Limits.Dispose();
        Context = Context.HandOver();
        SlowCalls.Serve(Context);
        Context.Enter();
    }

    public void Dispose()
    {
        Limits.Dispose();
        Cultures.Dispose();
        _scope.Dispose();
    }

    private void End(ExampleContext context, Outcome outcome)
    {
        if (Listener is null)
        {
            return;
        }

        using (context.PauseDraws())
        {
            Listener.ExampleEnds(context, outcome, Context.Remarks);
            context.Trace = null;
            context.AfterStep = null;
        }
    }

    [StackTraceHidden]
    private Outcome Generate(ExampleContext context)
    {
        Cultures.Restore();
        try
        {
            if (context.Trace is { } trace)
            {
                GenerateTraced(context.Source, trace);
            }
            else
            {
                Subject.Generate(context.Source);
            }

            return Judge.Of(context, holds: true);
        }
        catch (Exception error)
        {
            return Judge.Of(context, error);
        }
    }

    private void GenerateTraced(ChoiceSource source, IExampleTrace trace) =>
        trace.Build(afterEachArgument => Subject.Generate(source, afterEachArgument));

    [StackTraceHidden]
    private Outcome Test(ExampleContext context)
    {
        context.IsGenerating = false;
        try
        {
            return Judge.Of(context, Subject.Execute());
        }
        catch (Exception error)
        {
            return Judge.Of(context, error);
        }
        finally
        {
            Cultures.Restore();
        }
    }

    private Outcome BuildInTime(ExampleContext context)
    {
        var outcome = Limits.WatchBuilding(() => Generate(context));
        if (outcome is Fault { Hung: not null })
        {
            Abandon();
            throw new TimeoutException(
                "A strategy, or a constructor that it calls, did not return while it built an input, and was abandoned. "
                + "Verbosity.Debug prints the seed that repeats this.");
        }

        // A strategy that is only slow has done no wrong.
        return outcome is Fault { Kind: FailureKind.Deadline } ? Outcome.Passed : outcome;
    }

    private Outcome TestInTime(ExampleContext context)
    {
        var outcome = Limits.WatchTest(() => Test(context));
        if (outcome is Fault { Hung: not null })
        {
            Abandon();
        }

        return Judge.Noted(outcome);
    }
}
