using System.Diagnostics;
using SpecTest.Choices;
using SpecTest.Sampling;

namespace SpecTest.Running;

/// <summary>Runs new examples: every one, simplest first, if there are few enough; otherwise the simplest and then random ones.</summary>
internal sealed class GenerationPhase(RunState run)
{
    // How long the search for other failures goes on after the first.
    private const int ExamplesAfterFailure = 1000;
    private const int MillisecondsAfterFailure = 5000;

    private readonly HealthMonitor _health = new(run);
    private readonly ExampleSeeds _seeds = new(run.Seed);
    private TargetPhase? _target;
    private ExamplesAhead? _ahead;
    private long _searchEnds;

    /// <summary>Whether another example should run.</summary>
    public bool WantsMore => run.Examples < run.Settings.MaxExamples && !_health.GaveUp && (!run.HasFailed || LooksForOtherFailures());

    public void Run()
    {
        Enumerate();
        if (!run.IsExhausted)
        {
            var identity = run.Subject.Identity;
            run.Runner.Context.Source.Sampler.Literals = LiteralScanner.Scan(identity.Body, identity.Target, identity.OtherBodies);
            _ahead = run.Settings.Threads > 1 ? ExamplesAhead.For(run, _seeds) : null;
        }

        for (var count = 1; count <= HealthMonitor.TimedExamples && !run.IsExhausted && WantsMore; count++)
        {
            _health.OnGenerated(_ahead is null ? RunTimed() : SettleNext(_ahead), count);
        }

        while (!run.IsExhausted && WantsMore)
        {
            if (_target?.IsDue == true)
            {
                run.Enter("targeted");
                _target.Climb();
                run.Enter("generated");
            }
            else if (_ahead is not null)
            {
                SettleNext(_ahead);
            }
            else if (run.Log.IsVerbose || run.HasFailed || !run.Runner.IsPlain)
            {
                var seed = _seeds.Next();
                Complete(run.Runner.Build(seed, null), seed, null);
            }
            else
            {
                Settle(run.Runner.RunWhilePassing(_seeds, ref run.Examples, run.Settings.MaxExamples), _seeds.Current, null);
            }
        }

        _health.Finish();
    }

    private void Enumerate()
    {
        var enumerator = new Enumerator(run.Settings.MaxExamples - run.Examples);
        for (var isFirst = true; WantsMore; isFirst = false)
        {
            var seed = _seeds.Next();
            var built = run.Runner.Build(seed, enumerator);
            if (isFirst && built == Outcome.Passed)
            {
                _health.OnBaseExample(run.Runner.Context.Source.Sampler.Size);
            }

            if (run.Verdicts.Count > 0)
            {
                return;
            }

            Complete(built, seed, enumerator);
            var wasCutShort = built is Discard { Cause.IsTooLarge: true };
            if (wasCutShort || !enumerator.Advance())
            {
                run.IsExhausted = !wasCutShort && !enumerator.GaveUp;
                return;
            }
        }
    }

    /// <returns>How long its input took to build.</returns>
    private TimeSpan RunTimed()
    {
        var (seed, started) = (_seeds.Next(), Stopwatch.GetTimestamp());
        var built = run.Runner.Build(seed, null);
        var took = Stopwatch.GetElapsedTime(started);
        Complete(built, seed, null);
        return took;
    }

    /// <inheritdoc cref="RunTimed"/>
    private TimeSpan SettleNext(ExamplesAhead ahead)
    {
        var example = ahead.Next(Math.Min(run.Settings.MaxExamples, _target?.Due ?? int.MaxValue) - run.Examples);
        Settle(example.Outcome, example.Seed, null, example.Remarks, example.Input);
        return example.Generating;
    }

    private void Complete(Outcome built, ulong seed, Enumerator? enumerator)
    {
        if (built == Outcome.Passed)
        {
            run.LogInput();
        }

        Settle(built == Outcome.Passed ? run.Runner.Execute() : built, seed, enumerator);
    }

    private void Settle(Outcome outcome, ulong seed, Enumerator? enumerator) =>
        Settle(outcome, seed, enumerator, run.Runner.Context.Remarks, outcome is Fault ? run.Subject.Input : null);

    private void Settle(Outcome outcome, ulong seed, Enumerator? enumerator, Remarks? remarks, object? input)
    {
        if (outcome is Discard discard)
        {
            _health.OnDiscard(discard, isEnumerating: enumerator is not null);

            // That the simplest value is not among the valid ones is no news to the user.
            if (enumerator is null || !discard.ByStrategy)
            {
                run.Count(outcome, remarks);
            }
        }
        else if (outcome is Fault)
        {
            SettleFault(outcome, seed, enumerator, remarks, input);
        }
        else
        {
            run.Count(outcome, remarks);
            if (remarks is not null && enumerator is null && run.Runs(Phases.Target))
            {
                NoteScores(seed, remarks);
            }
        }
    }

    private void SettleFault(Outcome outcome, ulong seed, Enumerator? enumerator, Remarks? remarks, object? input)
    {
        if (outcome is Fault { InStrategy: true })
        {
            run.Runner.ObserveUnbuilt(outcome);
        }

        enumerator?.Rewind();
        Settle(run, new Trial(outcome, run.Runner.Rebuild(seed, enumerator, remarks), remarks), input);
    }

    /// <summary>Counts a recorded example, and keeps it if it failed.</summary>
    public static Trial Settle(RunState run, Trial first, object? input)
    {
        var trial = run.Confirm(first);
        run.Count(trial.Outcome, trial.Remarks);
        if (trial.Outcome is Fault fault)
        {
            run.Add(fault, trial.Tree, input);
        }
        else if (first.Outcome is Fault && run.Examples < run.Settings.MaxExamples)
        {
            // The body ran twice, and max_examples bounds its runs.
            run.Examples++;
        }

        return trial;
    }

    private void NoteScores(ulong seed, Remarks remarks)
    {
        if (remarks.Scores.Count > 0)
        {
            (_target ??= new TargetPhase(run, this)).Note(remarks, () => run.Runner.Rebuild(seed, null, remarks));
        }
    }

    private bool LooksForOtherFailures()
    {
        _searchEnds = _searchEnds == 0 ? Environment.TickCount64 + MillisecondsAfterFailure : _searchEnds;
        return run.Settings.ReportMultipleFailures
            && run.Verdicts.Count == 0
            && !run.HasHung
            && run.Examples < run.ExamplesToFirstFailure + ExamplesAfterFailure
            && Environment.TickCount64 < _searchEnds
            && run.Findings.TrueForAll(finding => finding.Fault.Kind != FailureKind.Deadline);
    }
}
