using SpecTest.Choices;

namespace SpecTest.Running;

/// <summary>Runs a recorded example again, to print it or to see whether it really fails.</summary>
internal sealed class Reruns(RunContext run)
{
    /// <summary>Prints the input and each draw before the test can change them.</summary>
    public PrintedTrial Print(ChoiceGroup tree)
    {
        var replay = new FlatReplay(tree.Flatten());
        var subject = run.Subject;
        string? input = null;
        string? asExample = null;
        run.Runner.Context.PrintsSteps = true;
        var trial = run.Trials.Run(run.Seed, replay, beforeExecuting: () =>
        {
            input = subject.Print(subject.Input);
            asExample = subject.PrintAsExample(subject.Input);
        });
        run.Runner.Context.PrintsSteps = false;
        return new(trial, input, asExample, DrewTheSame: replay.Matches && replay.IsUsedUp);
    }

    /// <summary>Gives an example that missed its deadline a second chance. Any other trial stands as it is.</summary>
    public Trial ConfirmDeadline(Trial trial)
    {
        if (trial.Outcome is not Fault { Kind: FailureKind.Deadline } late)
        {
            return trial;
        }

        var second = Print(trial.Tree);
        var outcome = TimeLimits.Confirm(late, second.Trial.Outcome);
        if (outcome is Fault { Hung: not null } hang)
        {
            var hungOnlyOnce = hang == late;
            run.Failures.NoteHang(new DistinctFailure(hang, trial.Tree, run.Subject.Input)
            {
                IsSettled = true,
                RunThatHung = second,
                Contradiction = hungOnlyOnce ? second : null,
            });
        }

        return second.Trial with { Outcome = outcome };
    }
}
