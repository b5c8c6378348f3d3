using SpecTest.Choices;

namespace SpecTest.Running;

/// <summary>Runs each failure's smallest example once more, to tell its story and to see that it still fails.</summary>
internal static class ReportPhase
{
    public static List<FailureReport> Run(RunContext run)
    {
        run.Subject.BeginReport();
        var (reports, origins) = (new List<FailureReport>(), new HashSet<string>());
        foreach (var failure in run.Failures.Distinct.OrderBy(failure => failure.Tree, Comparer<ChoiceGroup>.Create(Node.Compare)))
        {
            var shown = failure.Contradiction ?? failure.RunThatHung ?? RerunIfAllowed(run, failure);
            if (origins.Add(failure.Fault.Origin))
            {
                run.Memory.Save(failure);
                var isBuilt = Rebuild(run, failure);
                reports.Add(FailureText.OfFailure(run.Subject, failure, shown, isBuilt ? run.Subject.Input : null));
            }
            else
            {
                // Two failures that differed only in what the JIT had inlined at the time.
                run.Memory.Store.Replace(failure.Entry, null);
            }
        }

        return [.. reports.OrderBy(report => report.Exception?.GetType().FullName, StringComparer.Ordinal)];
    }

    /// <summary>
    /// Makes the failure's input the current one, ready to be printed. False when its strategy gives none.
    /// </summary>
    private static bool Rebuild(RunContext run, DistinctFailure failure)
    {
        run.Runner.Context.PrintsSteps = true;
        var outcome = run.Runner.Build(run.Seed, new FlatReplay(failure.Tree.Flatten()));
        run.Runner.Context.PrintsSteps = false;
        return outcome == Outcome.Passed;
    }

    /// <summary>A test that was cancelled cannot run again, but its failure still stands.</summary>
    private static PrintedTrial RerunIfAllowed(RunContext run, DistinctFailure failure)
    {
        try
        {
            return Rerun(run, failure);
        }
        catch (AbortRunException)
        {
            var subject = run.Subject;
            var isBuilt = Rebuild(run, failure);
            return new(new(failure.Fault, failure.Tree, null), isBuilt ? subject.Print(subject.Input) : null, null, DrewTheSame: true);
        }
    }

    private static PrintedTrial Rerun(RunContext run, DistinctFailure failure)
    {
        var again = run.Reruns.Print(failure.Tree);
        if (again.Trial.Outcome is Fault fault && fault.Resembles(failure.Fault))
        {
            (failure.Fault, failure.Input) = (fault, run.Subject.Input);
        }
        else if (failure.Fault.Kind != FailureKind.Deadline)
        {
            // A missed deadline was confirmed twice already, and the smallest example is only just over it.
            failure.Contradiction = again;
        }

        return again;
    }
}
