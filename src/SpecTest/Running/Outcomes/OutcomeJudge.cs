using System.Diagnostics;
using SpecTest.Choices;
using SpecTest.Context;
using SpecTest.Derivation;

namespace SpecTest.Running;

/// <summary>Turns what an example returned or threw into its outcome.</summary>
internal sealed class OutcomeJudge(Subject subject)
{
    private bool _hasFaulted;

    static OutcomeJudge() => ContractHook.Install();

    /// <inheritdoc cref="ExampleContext.IsCalledByTest"/>
    public bool IsCalledByTest(string member) => ViolationCaller.IsTest(new StackTrace(), member, subject.Identity);

    public Outcome Noted(Outcome outcome)
    {
        _hasFaulted |= outcome is Fault;
        return outcome;
    }

    public Outcome Of(ExampleContext context, bool holds) =>
        context.Remarks?.Discard is { } swallowed ? new Discard(swallowed, context.IsGenerating) : holds ? Outcome.Passed : Noted(Fault.ReturnedFalse);

    // An assumption that failed comes first: whatever the test did after catching it, the input was invalid.
    public Outcome Of(ExampleContext context, Exception error)
    {
        var isGenerating = context.IsGenerating;
        if ((context.Remarks?.Discard ?? error as DiscardException ?? AssumptionIn(error, isGenerating)) is { } cause)
        {
            return new Discard(cause, isGenerating);
        }

        // Memory runs out now and then, so as a fault this would be called flaky. The health check reports it.
        if ((error as SlowCallException ?? (isGenerating ? SlowCallException.OfUnguarded(error) : null)) is { } slow)
        {
            return Discard.Of(slow, isGenerating);
        }

        return (isGenerating ? null : OfSignal(context, error)) ?? Noted(Fault.Of(error, isGenerating));
    }

    // A skip ends the run, except when a failure is being told: an input that failed and now skips is flaky.
    private Outcome? OfSignal(ExampleContext context, Exception error) => error switch
    {
        AbortRunException { Reason: OperationCanceledException or TimeoutException } abort => throw abort,
        _ when FrameworkSignals.IsPass(error) => Outcome.Passed,
        _ when error is not AbortRunException && !FrameworkSignals.IsSkip(error) => null,
        _ when _hasFaulted && context.PrintsSteps => new Discard(new DiscardException("the test skipped itself"), byStrategy: false),
        _ => throw (error as AbortRunException ?? new AbortRunException(error)),
    };

    // A constructor's precondition is one more way for it to refuse generated arguments.
    private DiscardException? AssumptionIn(Exception error, bool isGenerating) =>
        ContractViolation.In(error) is { } violation
            && (isGenerating ? violation.IsPrecondition : IsAssumedByTest(violation))
            ? new DiscardException(violation.AsReason)
            : null;

    private bool IsAssumedByTest(ContractViolation violation) =>
        violation.IsAssumption && subject.HonoursAssumedPreconditions && violation.IsCalledBy(subject.Identity);
}
