using System.Diagnostics;
using SpecTest.Choices;
using SpecTest.Context;
using SpecTest.Sampling;

namespace SpecTest.Running;

/// <summary>Runs new examples: every one, simplest first, if there are few enough; otherwise the simplest and then random ones.</summary>
internal sealed class GenerationPhase(RunContext run)
{
    // How long the search for other failures goes on after the first.
    private const int ExamplesAfterFailure = 1000;
    private const int MillisecondsAfterFailure = 5000;

    private readonly HealthMonitor _health = new(run);
    private readonly ExampleSeeds _seeds = new(run.Seed);
    private readonly VarietyWatch _variety = new(run);
    private int _limit = run.Settings.MaxExamples;
    private int _unfairExamples = run.Statistics.Examples;
    private bool _mayTarget = run.Runs(Phases.Target);
    private LostOptions? _lostOptions;
    private TargetPhase? _target;
    private ExamplesAhead? _ahead;
    private long _searchEnds;

    /// <summary>Whether another example should run.</summary>
    public bool WantsMore =>
        run.Statistics.Examples < _limit && !_health.GaveUp && (!run.Failures.HasAny || LooksForOtherFailures());

    /// <summary>
    /// The examples that show how common a case is: all that can be generated, or else the random ones.
    /// </summary>
    private int FairExamples => run.Statistics.Examples - _unfairExamples;

    public void Run()
    {
        Enumerate();
        var enumerated = _seeds.Count;
        if (!run.Statistics.IsExhausted)
        {
            BeginRandom();
            RunRandom();
        }

        if (run.Statistics.Cases is { } cases)
        {
            CheckCover(new CoverCheck(run, cases));
        }

        _health.Finish();
        if (!run.Failures.HasAny && !run.Statistics.IsExhausted)
        {
            var seeds = _seeds.GivenAfter(enumerated);
            _variety.Conclude(seeds);
            _lostOptions?.Conclude(seeds);
        }
    }

    private void BeginRandom()
    {
        var identity = run.Subject.Identity;
        run.Runner.Context.Literals = LiteralScanner.Scan(identity.Body, identity.Target, identity.OtherBodies);
        _ahead = run.Settings.Threads > 1 ? ExamplesAhead.For(run, _seeds) : null;

        // The simplest inputs are no fair sample of the rest.
        _unfairExamples = run.Statistics.Examples;
        if (run.Statistics.Cases is { } cases)
        {
            CoverCheck.Restart(cases);
        }

        for (var count = 1; count <= HealthMonitor.TimedExamples && WantsMore; count++)
        {
            _health.OnGenerated(_ahead is null ? RunTimed() : SettleNext(_ahead), count);
        }
    }

    private void RunRandom()
    {
        while (WantsMore)
        {
            if (_target?.IsDue == true)
            {
                Climb(_target);
            }
            else if (_ahead is not null)
            {
                SettleNext(_ahead);
            }
            else if (run.Log.IsVerbose || run.Failures.HasAny || _variety.IsLooking || !PassingLoop.Suits(run.Runner))
            {
                var seed = _seeds.Next();
                Complete(run.Runner.Build(seed, null), seed, null);
            }
            else
            {
                var last = PassingLoop.Run(run.Runner, _seeds, ref run.Statistics.Examples, _limit);
                Settle(last, _seeds.Current, null);
            }
        }
    }

    private void Climb(TargetPhase target)
    {
        var before = run.Statistics.Examples;
        run.Enter(RunPhase.Targeted);
        target.Climb();
        run.Enter(RunPhase.Generated);
        _unfairExamples += run.Statistics.Examples - before;
    }

    private void CheckCover(CoverCheck check)
    {
        // Only random examples can settle it.
        _mayTarget = false;
        _target = null;
        while (!run.Statistics.IsExhausted && !run.Failures.HasAny && !_health.GaveUp
            && check.FurtherExamples(FairExamples) is > 0 and var further)
        {
            _limit = run.Statistics.Examples + further;
            RunRandom();
        }

        if (!run.Failures.HasAny)
        {
            check.Conclude(FairExamples);
        }
    }

    private void Enumerate()
    {
        var enumerator = new Enumerator(run.Settings.MaxExamples - run.Statistics.Examples);
        for (var isFirst = true; WantsMore; isFirst = false)
        {
            var seed = _seeds.Next();
            var built = run.Runner.Build(seed, enumerator);
            if (isFirst && built == Outcome.Passed)
            {
                _health.OnBaseExample(run.Runner.Context.Source.Sampler.Size);
            }

            if (run.Failures.Verdicts.Count > 0)
            {
                return;
            }

            if (built == Outcome.Passed && !enumerator.GaveUp && !run.Statistics.TriedOnlySamples)
            {
                // A machine can always take more steps than it was allowed.
                run.Statistics.TriedOnlySamples = run.Subject.TellsItsSteps
                    || ValueDigest.MayHoldSample(run.Subject.Input);
            }

            Complete(built, seed, enumerator);
            var wasCutShort = built is Discard { Cause.IsTooLarge: true };
            if (wasCutShort || !enumerator.Advance())
            {
                run.Statistics.IsExhausted = !wasCutShort && !enumerator.GaveUp;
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
        var wanted = Math.Min(_limit, _target?.Due ?? int.MaxValue) - run.Statistics.Examples;
        var example = ahead.Next(wanted, _variety.IsLooking);
        Compare(example.Outcome, example.Seed, example.Digests, example.Remarks);
        Settle(example.Outcome, example.Seed, null, example.Remarks, example.Input);
        return example.Generating;
    }

    private void Complete(Outcome built, ulong seed, Enumerator? enumerator)
    {
        if (built != Outcome.Passed)
        {
            Settle(built, seed, enumerator);
            return;
        }

        run.LogInput();
        var digests = enumerator is null && _variety.IsLooking ? new InputDigests(run.Subject) : null;
        var outcome = run.Runner.Execute();
        Compare(outcome, seed, digests, run.Runner.Context.Remarks);
        Settle(outcome, seed, enumerator);
    }

    private void Compare(Outcome outcome, ulong seed, InputDigests? digests, Remarks? remarks)
    {
        if (digests is null || !_variety.IsLooking)
        {
            return;
        }

        if (outcome == Outcome.Passed)
        {
            _variety.OnValid(seed, digests, remarks);
        }
        else if (outcome is Discard)
        {
            _variety.OnDiscarded(remarks);
        }
    }

    private void Settle(Outcome outcome, ulong seed, Enumerator? enumerator) =>
        Settle(outcome, seed, enumerator, run.Runner.Context.Remarks, outcome is Fault ? run.Subject.Input : null);

    private void Settle(Outcome outcome, ulong seed, Enumerator? enumerator, Remarks? remarks, object? input)
    {
        if (outcome is Discard discard)
        {
            _health.OnDiscard(discard, isEnumerating: enumerator is not null);
            if (enumerator is null
                && discard is { ByStrategy: true, Cause.IsTooLarge: false }
                && !run.Subject.TellsItsSteps)
            {
                (_lostOptions ??= new(run)).OnDiscarded(seed);
            }

            // That the simplest value is not among the valid ones is no news to the user.
            if (enumerator is null || !discard.ByStrategy)
            {
                run.Books.Count(outcome, remarks);
            }
        }
        else if (outcome is Fault)
        {
            SettleFault(outcome, seed, enumerator, remarks, input);
        }
        else
        {
            run.Books.Count(outcome, remarks);
            CountCases(remarks);
            if (remarks is not null && enumerator is null && _mayTarget)
            {
                NoteScores(seed, remarks);
            }
        }
    }

    private void SettleFault(Outcome outcome, ulong seed, Enumerator? enumerator, Remarks? remarks, object? input)
    {
        if (outcome is Fault { InStrategy: true })
        {
            run.Runner.EndUnbuilt(outcome);
        }

        enumerator?.Rewind();
        var before = run.Statistics.Examples;
        var trial = run.Books.Settle(new Trial(outcome, run.Trials.Rebuild(seed, enumerator, remarks), remarks), input);
        if (trial.Outcome == Outcome.Passed)
        {
            // It was late only once. Both runs count as examples, and they are one input.
            CountCases(trial.Remarks);
            _unfairExamples += run.Statistics.Examples - before - 1;
        }
    }

    private void CountCases(Remarks? remarks)
    {
        if (remarks?.Demands is { } demands && run.Statistics.Cases is { } cases)
        {
            CoverCheck.Count(cases, demands);
            _seeds.AreIndependent = true;
        }
    }

    private void NoteScores(ulong seed, Remarks remarks)
    {
        if (remarks.Scores.Count > 0)
        {
            (_target ??= new TargetPhase(run, this)).Note(remarks, () => run.Trials.Rebuild(seed, null, remarks));
        }
    }

    private bool LooksForOtherFailures()
    {
        _searchEnds = _searchEnds == 0 ? Environment.TickCount64 + MillisecondsAfterFailure : _searchEnds;
        return run.Settings.ReportMultipleFailures
            && run.Failures.Verdicts.Count == 0
            && !run.Failures.HasHung
            && run.Statistics.Examples < run.Statistics.ExamplesToFirstFailure + ExamplesAfterFailure
            && Environment.TickCount64 < _searchEnds
            && run.Failures.Distinct.TrueForAll(failure => failure.Fault.Kind != FailureKind.Deadline);
    }
}
