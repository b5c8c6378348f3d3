using System.Globalization;

namespace SpecTest.Running;

/// <summary>Takes one property through its phases, on the calling thread: search for a failure, then shrink, explain and report it.</summary>
internal sealed class PropertyRun(RunContext run)
{
    /// <summary>Comes before all else, in a process that follows one that died.</summary>
    public Action? RecoverFromCrash { get; init; }

    /// <summary>Follows generation, when the tool has ordered fuzzing.</summary>
    public Action? Fuzz { get; init; }

    /// <exception cref="ConfigurationException">A setting or a strategy cannot work.</exception>
    /// <exception cref="AbortRunException">The adapter ended the run before any failure was found.</exception>
    public RunReport Execute()
    {
        if (run.Log.IsDebug)
        {
            var seed = run.Seed.ToString(CultureInfo.InvariantCulture);
            run.Log.Write(Verbosity.Debug, "Seed = " + seed + " repeats this run's generated examples");
        }

        try
        {
            Search();
        }
        catch (AbortRunException) when (run.Failures.HasAny)
        {
            // A skip that comes after a failure does not undo it.
        }
        catch (TimeoutException hang)
        {
            run.Failures.Verdicts.Add(FailureText.OfRun(FailureKind.Deadline, hang.Message));
        }

        if (!run.Failures.HasAny)
        {
            DoubtThePass();
        }

        var report = run.Books.Report(run.Failures.Distinct.Count == 0 ? run.Failures.Verdicts : Conclude());
        run.Memory.Store.Flush();
        run.Listener?.RunEnds(report);
        return report;
    }

    private void Search()
    {
        if (Fuzz is not null)
        {
            run.Runner.Limits.HangLimit = TimeLimits.DefaultHangLimit;
        }

        if (RecoverFromCrash is not null)
        {
            run.Enter(RunPhase.CrashedInput);
            RecoverFromCrash();
        }

        if (run.Settings.Replay is { } token)
        {
            run.Enter(RunPhase.ReplayToken);
            GivenExamples.RunReplay(run, token);
        }

        if (run.Subject.ExplicitCount > 0 && Begins(Phases.Explicit, RunPhase.Explicit))
        {
            GivenExamples.RunExplicit(run);
        }

        // A derandomized run must not depend on earlier ones. Fuzzing is random anyway.
        var mayReuse = !run.Settings.Derandomize || Fuzz is not null;
        if (mayReuse && Begins(Phases.Reuse, RunPhase.Stored))
        {
            Reuse();
        }

        if (Begins(Phases.Generate, RunPhase.Generated))
        {
            new GenerationPhase(run).Run();
        }

        if (Fuzz is not null && Begins(Phases.Generate, RunPhase.Fuzzed))
        {
            Fuzz();
        }
    }

    /// <summary>Enters a phase of the search, if the settings ask for it and nothing has failed yet.</summary>
    private bool Begins(Phases setting, RunPhase phase)
    {
        var begins = run.Runs(setting) && !run.Failures.HasAny;
        if (begins)
        {
            run.Enter(phase);
        }

        return begins;
    }

    private void Reuse()
    {
        if (run.Memory.Store.Fetch() is { Count: > 0 } entries)
        {
            GivenExamples.RunStored(run, run.Memory.Store, entries);
        }

        if (run.Memory.Hangs.Fetch() is { Count: > 0 } hangs)
        {
            run.Runner.Limits.HangLimit = TimeLimits.DefaultHangLimit;
            GivenExamples.RunStored(run, run.Memory.Hangs, hangs);
        }
    }

    /// <summary>Fails a run that tested nothing, and notes what one that did has left out.</summary>
    private void DoubtThePass()
    {
        var examples = run.Statistics.Examples;
        var whyUntested = examples == 0
            ? "No valid example ran, so nothing was tested. Add Phases.Generate to the phases, or give the test an [Example]."
            : run.Runs(Phases.Generate) ? run.Subject.FindUntested(examples, run.Log.Warn) : null;
        if (whyUntested is not null)
        {
            run.Failures.Verdicts.Add(FailureText.OfRun(FailureKind.Unsatisfiable, whyUntested));
            return;
        }

        foreach (var caveat in run.Runner.Context.Caveats)
        {
            if ((run.Statistics.IsExhausted ? caveat.WeaknessOfAllInputs : caveat.Weakness) is { } weakness)
            {
                run.Statistics.Weaknesses.Add(weakness);
            }
        }

        if (run.Runs(Phases.Generate))
        {
            run.Statistics.Weaknesses.AddRange(run.Subject.Weaknesses(examples));
        }
    }

    private List<FailureReport> Conclude()
    {
        if (run.Runs(Phases.Shrink))
        {
            run.Enter(RunPhase.Shrinking);
            new ShrinkPhase(run).Run();
            if (run.Runs(Phases.Explain) && run.Settings.Replay is null)
            {
                run.Enter(RunPhase.Explaining);
                Explain();
            }
        }

        run.Enter(RunPhase.Minimal);
        return [.. ReportPhase.Run(run), .. run.Failures.Verdicts];
    }

    /// <summary>An explanation is an extra, so trouble with it must not lose the failure.</summary>
    private void Explain()
    {
        try
        {
            new ExplainPhase(run).Run();
        }
        catch (Exception error)
        {
            run.Log.Write(Verbosity.Debug, "Explaining stopped: " + error.Message);
        }
    }
}
