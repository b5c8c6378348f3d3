using SpecTest.Choices;
using SpecTest.Context;

namespace SpecTest.Running;

/// <summary>Enters each example's outcome wherever it belongs: the statistics, the failures, the database and the listener.</summary>
internal sealed class Bookkeeper(RunContext run)
{
    public void Count(Outcome outcome, Remarks? remarks)
    {
        if (outcome is Discard discard)
        {
            if (discard.ByStrategy)
            {
                run.Runner.EndUnbuilt(outcome);
            }

            run.Log.Write(Verbosity.Debug, "Discarded by " + discard.Cause.Message);
        }

        run.Statistics.Add(outcome, remarks, followsFailure: run.Failures.HasAny);
    }

    /// <inheritdoc cref="FailureList.Add"/>
    public DistinctFailure? Keep(Fault fault, ChoiceGroup tree, object? input)
    {
        var failure = run.Failures.Add(fault, tree, input);
        if (failure is not null)
        {
            run.Memory.SaveIfDue(failure);
            run.Listener?.FailureFound(ReportSoFar);
        }

        return failure;
    }

    /// <summary>Counts a new example that was recorded, and keeps it if it really failed.</summary>
    /// <returns>The trial that counts, which for a missed deadline is a second one.</returns>
    public Trial Settle(Trial first, object? input)
    {
        var trial = run.Reruns.ConfirmDeadline(first);
        Count(trial.Outcome, trial.Remarks);
        if (trial.Outcome is Fault fault)
        {
            Keep(fault, trial.Tree, input);
        }
        else if (first.Outcome is Fault && run.Statistics.Examples < run.Settings.MaxExamples)
        {
            // The body ran twice, and max_examples bounds its runs.
            run.Statistics.Examples++;
        }

        return trial;
    }

    public RunReport Report(List<FailureReport> failures)
    {
        var shrinks = 0;
        foreach (var failure in run.Failures.Distinct)
        {
            shrinks += failure.ShrinkCount;
        }

        var weaknesses = run.Statistics.Weaknesses;
        return new RunReport(run.Subject.Identity, run.Statistics, failures, run.Log.Warnings)
        {
            ShrinkCount = shrinks,
            LeftOut = failures.Count == 0 && weaknesses.Count > 0 ? new(weaknesses, run.Settings.AcceptedLimits) : null,
        };
    }

    private RunReport ReportSoFar() => Report([.. run.Failures.Distinct.Select(failure => FailureText.OfUnfinished(run.Subject, failure))]);
}
