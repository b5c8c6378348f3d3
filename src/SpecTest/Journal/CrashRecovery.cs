using SpecTest.Choices;
using SpecTest.Context;
using SpecTest.Running;
using SpecTest.Sampling;
using SpecTest.Storage;

namespace SpecTest.Journal;

/// <summary>
/// Runs again the example that was running when a process died. Only this process can build and print that input, and it
/// may be about to die too; so the input is reported and stored first, and taken back if the process survives.
/// </summary>
internal sealed class CrashRecovery(RunContext run, JournalWriter journal, string deadJournal)
{
    private const string Message = "The test process died on this input: a stack overflow, Environment.Exit or FailFast, or a kill. It cannot be shrunk.";

    private byte[]? _entry;

    public void Run()
    {
        foreach (var signal in Beacon.Left(deadJournal, run.Subject.Identity.Key).TakeWhile(_ => !run.Failures.HasAny))
        {
            var context = run.Runner.Context;
            context.PrintsSteps = true;
            if (signal.Kind == BeaconKind.Explicit)
            {
                AnnounceExplicit((int)signal.Number);
            }
            else
            {
                RunGenerated(signal, context);
            }

            context.PrintsSteps = false;
            context.Literals = Literals.None;
        }
    }

    /// <summary>The explicit phase comes next, and runs it.</summary>
    private void AnnounceExplicit(int index)
    {
        if (index < run.Subject.ExplicitCount)
        {
            run.Subject.UseExplicit(index);
            journal.Announce(FailureText.OfCrash(run.Subject, Message, run.Subject.Print(run.Subject.Input), null, null));
        }
    }

    private void RunGenerated(BeaconSignal signal, ExampleContext context)
    {
        var (subject, identity) = (run.Subject, run.Subject.Identity);
        context.Literals = signal.Kind == BeaconKind.Seed ? LiteralScanner.Scan(identity.Body, identity.Target, identity.OtherBodies) : Literals.None;
        var recorder = new Recorder(signal.Kind switch
        {
            BeaconKind.Enumerated => Enumerator.From(signal.Bytes),
            BeaconKind.Choices => new FlatReplay(ExampleCodec.Decode(signal.Bytes) ?? new([])),
            _ => null,
        });
        journal.Announce(FailureText.OfCrash(
            subject, "The test process died in a strategy, or in a constructor that it calls, while it built an input.", null, null, null));
        if (run.Runner.Build(signal.Number, recorder) != Outcome.Passed)
        {
            return;
        }

        var input = subject.Print(subject.Input);
        Announce(input, recorder, context.Remarks);
        context.AfterStep = () => Announce(input, recorder, context.Remarks);
        var trial = run.Trials.Finish(recorder);
        run.Memory.Store.Replace(_entry, null);
        _entry = null;
        if (trial.Outcome is Fault)
        {
            run.Books.Settle(trial, subject.Input);
        }
    }

    private void Announce(string input, Recorder recorder, Remarks? remarks)
    {
        var choices = recorder.ToTree().Flatten();
        var entry = ExampleCodec.Encode(choices);
        run.Memory.Store.Replace(_entry, entry);
        run.Memory.Store.Flush();
        _entry = entry;
        journal.Announce(FailureText.OfCrash(run.Subject, Message, input, remarks, ReplayToken.Encode(choices)));
    }
}
