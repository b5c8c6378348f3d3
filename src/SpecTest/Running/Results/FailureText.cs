using SpecTest.Context;
using SpecTest.Derivation;
using SpecTest.Foundation;
using SpecTest.Printing;
using SpecTest.Storage;

namespace SpecTest.Running;

/// <summary>Words each kind of failure.</summary>
internal static class FailureText
{
    public static FailureReport OfRun(FailureKind kind, string message) => new(kind, message, message);

    /// <summary>The subject's current input must be a fresh copy of the example.</summary>
    public static FailureReport OfExplicit(Subject subject, Fault fault, Remarks? remarks)
    {
        var input = subject.Print(subject.Input);
        return new(fault.Kind, fault.Message, Paragraphs(Story(subject, input, remarks), Describe(fault), "This input is one of the test's [Example] attributes."))
        {
            Exception = fault.Exception,
            Input = subject.Input,
            Counterexample = WithDraws(subject, input, remarks),
        };
    }

    /// <param name="subject">The property.</param>
    /// <param name="failure">The failure, with its smallest example.</param>
    /// <param name="shown">A run of that example.</param>
    /// <param name="input">That example's input, which no test has touched.</param>
    public static FailureReport OfFailure(Subject subject, DistinctFailure failure, PrintedTrial shown, object? input)
    {
        if (failure.Contradiction is not null && !failure.Fault.InStrategy && !IsReproducible(subject, failure, shown, input))
        {
            return OfImpureStrategy(subject, failure);
        }

        var (fault, remarks, token) = (failure.Fault, shown.Trial.Remarks, ReplayToken.Encode(failure.Tree.Flatten()));
        var inputAloneRepeatsIt = remarks?.Recorder is null && failure.Contradiction is null;
        var asExample = inputAloneRepeatsIt && shown.AsExample is { } attribute
            ? $"Keep as a regression:  {attribute}\n"
            : "";
        var flaky = failure.Contradiction is null ? null : DescribeFlakiness(subject, failure, shown, input);
        var printed = shown.Input is { } plain && failure.FreeParts.Count > 0 && flaky is null ? subject.MarkFree(plain, failure.FreeParts) : shown.Input;
        var build = fault.InStrategy ? FailedBuild.Of(fault.Exception) : null;
        var text = Paragraphs(
            build is null ? Story(subject, printed, remarks) : Indent(build.Call),
            flaky ?? Describe(fault),
            build?.Remedy,
            flaky is null ? failure.Explanation : null,
            failure.Unfinished is null ? null : $"{failure.Unfinished}: this is the best example so far, and a smaller one may exist.",
            asExample + ReplayLine(subject, token));
        return new(flaky is null ? fault.Kind : FailureKind.Flaky, flaky is null ? fault.Message : "Flaky: one input both failed and did not. " + fault.Message, text)
        {
            Exception = fault.Exception,

            // An impure strategy builds another value each time, and only the one that the test saw is known to fail.
            Input = shown.Input is null || shown.Input == subject.Print(input) ? input : failure.Input,
            Counterexample = WithDraws(subject, (subject is CallSubject ? printed : shown.Input) ?? build?.Call ?? "", remarks),
            Replay = token,
        };
    }

    public static FailureReport OfCrash(Subject subject, string message, string? input, Remarks? remarks, string? token) =>
        new(FailureKind.Crash, message, Paragraphs(
            Story(subject, input, remarks), message, token is null ? null : ReplayLine(subject, token)))
        {
            Counterexample = WithDraws(subject, input ?? "", remarks),
            Replay = token,
        };

    /// <summary>For a run that is cut off before its report. Nothing is built or run again for it.</summary>
    public static FailureReport OfUnfinished(Subject subject, DistinctFailure failure)
    {
        const string Caveat = "The run ended while this was being shrunk, so it is the best input so far, as the test left it. Run the test again to finish.";
        var (fault, token) = (failure.Fault, ReplayToken.Encode(failure.Tree.Flatten()));
        var input = fault.InStrategy ? null : subject.Print(failure.Input);
        var story = subject.TellsItsSteps && input is not null ? Indent(input) : Story(subject, input, null);
        return new(fault.Kind, fault.Message, Paragraphs(story, Describe(fault), Caveat, ReplayLine(subject, token)))
        {
            Exception = fault.Exception,
            Counterexample = input ?? "",
            Replay = token,
        };
    }

    public static string Indent(string text, string prefix = "    ") => prefix + text.ReplaceLineEndings("\n" + prefix);

    private static bool IsReproducible(Subject subject, DistinctFailure failure, PrintedTrial shown, object? rebuilt) =>
        shown.Input is not null && shown.Input == subject.Print(rebuilt) && (shown.DrewTheSame || failure.Tree.Children.Length > 1);

    /// <summary>Its choices stand for no one input, so there is nothing to replay; only the object that failed is real.</summary>
    private static FailureReport OfImpureStrategy(Subject subject, DistinctFailure failure)
    {
        const string Cause = "This test is flaky: its strategy drew differently on replay, so the input above cannot be built again or shrunk. It is shown as the "
            + "test left it. A strategy must depend on its own draws alone, not on outside state, the clock or Random. The first error was:";
        var input = subject.Print(failure.Input);
        return new(FailureKind.Flaky, "Flaky: the strategy drew differently on replay. " + failure.Fault.Message,
            Paragraphs(Story(subject, input, null), Cause, Describe(failure.Fault)))
        {
            Exception = failure.Fault.Exception,
            Input = failure.Input,
            Counterexample = input,
        };
    }

    private static string ReplayLine(Subject subject, string token) => $"Replay exactly:        {subject.PrintReplay(token)}";

    private static string Paragraphs(params string?[] paragraphs) => string.Join("\n\n", paragraphs.Where(paragraph => !string.IsNullOrEmpty(paragraph)));

    private static string Story(Subject subject, string? input, Remarks? remarks) => Indent(string.Join(
        '\n',
        [
            input is null ? "(no input: the strategy did not build one)" : subject.Introduce(input),
            .. remarks?.Steps.Select(step => subject.TellsItsSteps ? AsCode(step) : step.Text) ?? [],
        ]));

    private static string WithDraws(Subject subject, string input, Remarks? remarks) => string.Join(
        '\n',
        [
            subject.TellsItsSteps && input.Length > 0 ? subject.Introduce(input) : input,
            .. remarks?.Steps.Where(step => step.Kind != StepKind.Note).Select(AsCode) ?? [],
        ]);

    // As comments, so that the counterexample still compiles.
    private static string AsCode(Step step) => step.Kind == StepKind.Statement ? step.Text : Indent(step.Text, "// ");

    public static string Describe(Fault fault) => fault.Exception is null
        ? fault.Message
        : (fault.InStrategy ? "A strategy threw while it built the input:\n" : "") + Describe(fault.Exception, named: fault.Kind == FailureKind.Exception, depth: 0);

    private static string Describe(Exception exception, bool named, int depth)
    {
        IEnumerable<Exception> causes = exception is AggregateException many ? many.InnerExceptions.Take(5) : exception.InnerException is { } one ? [one] : [];
        string[] lines =
        [
            (named ? $"{exception.GetType()}: " : "") + Fault.MessageOf(exception).TrimEnd(),
            UserFrames.TraceOf(exception),
            .. causes.Where(_ => depth < 5).Select(cause => "Caused by " + Describe(cause, named: true, depth + 1)),
        ];
        return string.Join('\n', lines.Where(line => line.Length > 0));
    }

    private static string DescribeFlakiness(
        Subject subject, DistinctFailure failure, PrintedTrial shown, object? rebuilt)
    {
        var then = shown.Trial.Outcome switch
        {
            Discard discard => $"was discarded by {discard.Cause.Message}",
            Fault other => $"failed in another way ({other.Exception?.GetType().Name ?? other.Message})",
            _ => "passed",
        };

        // The calls that built the first input were not noted, so the two are compared by their contents.
        var firstInput = failure.Fault.InStrategy ? null : CallLog.Ignored(() => subject.Print(failure.Input));
        var isSame = firstInput is null
            || (shown.Input is not null && firstInput == CallLog.Ignored(() => subject.Print(rebuilt)));
        return Paragraphs(
            $"This test is flaky: the input failed, and then {then} when it was run again. The first error was:",
            Describe(failure.Fault),
            isSame ? null : $"The input that failed now prints differently, so the test changed it or the strategy built another:\n{Indent(firstInput ?? "")}",
            shown.DrewTheSame && failure.Tree.Hash == shown.Trial.Tree.Hash
                ? "Likely causes: state that outlives an example (static fields, fixtures, caches, files, a value of Just or SampledFrom that the test changes), the clock, Random or Guid.NewGuid, or a race between threads."
                : "The test drew differently on replay. Its draws must depend on earlier draws alone, not on outside state, the clock or Random.");
    }
}
