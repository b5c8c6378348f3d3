using SpecTest.Configuration;
using SpecTest.Context;
using SpecTest.Coverage;
using SpecTest.Fuzzing;
using SpecTest.Journal;
using SpecTest.Observing;
using SpecTest.Running;

namespace SpecTest.Launching;

/// <summary>Runs a property with the listeners and extra phases that its settings and the tool ask for. Only this class knows them all.</summary>
internal static class Launcher
{
    /// <param name="subject">The property.</param>
    /// <param name="settings">Its settings.</param>
    /// <param name="write">Prints a line.</param>
    /// <param name="announcesPass">Whether a pass is printed.</param>
    /// <param name="journal">Null unless the tool started this process, and the property is a test's.</param>
    /// <inheritdoc cref="PropertyRun.Execute" path="/exception"/>
    public static RunReport Run(
        Subject subject, ResolvedSettings settings, Action<string> write, bool announcesPass, JournalWriter? journal = null)
    {
        // A property inside another's example is not the one to fuzz.
        var fuzzOrder = journal is { Resumes: null } && ExampleContext.Current is null ? FuzzOrder.Folder : null;
        var log = new RunLog(settings.Verbosity, write);
        using var listener = ListenerFor(subject, settings, log, journal);
        using var run = new RunContext(subject, settings, log, listener);
        var phases = new PropertyRun(run)
        {
            RecoverFromCrash = journal?.Resumes is { } deadJournal ? new CrashRecovery(run, journal, deadJournal).Run : null,
            Fuzz = fuzzOrder is null ? null : () => new FuzzPhase(run, fuzzOrder).Run(),
        };
        var report = phases.Execute();
        if (report.Passed && announcesPass && settings.Verbosity >= Verbosity.Normal)
        {
            write(report.DescribePass());
        }
        else if (report.LeftOut is not null)
        {
            WarnOfWeaknesses(report, log);
        }

        return report;
    }

    private static void WarnOfWeaknesses(RunReport report, RunLog log)
    {
        foreach (var weakness in report.Weaknesses)
        {
            log.Write(Verbosity.Normal, $"{report.Identity.Name} is weak evidence: {weakness.Text}");
        }
    }

    private static IRunListener? ListenerFor(Subject subject, ResolvedSettings settings, RunLog log, JournalWriter? journal)
    {
        var coverage = RunCoverage.Start();
        var isObserved = settings.Observe || Observations.HaveSubscribers;
        var observer = isObserved ? new RunObserver(subject, settings, coverage, log.Warn) : null;

        // Coverage is innermost: printing an input for the observer may run the user's code, and those lines are not the test's.
        return SeveralListeners.Of(journal?.Listen(subject.Identity, coverage, observer?.Sink), observer, coverage);
    }
}
