using System.Globalization;
using SpecTest.Choices;
using SpecTest.Derivation;
using SpecTest.Foundation;

namespace SpecTest.Running;

/// <summary>What came of one example: <see cref="Passed"/>, a <see cref="Discard"/> or a <see cref="Fault"/>.</summary>
internal class Outcome
{
    public static readonly Outcome Passed = new();

    private protected Outcome()
    {
    }
}

/// <param name="cause">Names what discarded the example.</param>
/// <param name="byStrategy">Whether that happened before the test ran.</param>
internal sealed class Discard(DiscardException cause, bool byStrategy) : Outcome
{
    public DiscardException Cause { get; } = cause;

    public bool ByStrategy { get; } = byStrategy;

    /// <summary>The call that cost too much, if that is why the input was not built.</summary>
    public SlowCallException? SlowCall { get; private init; }

    public static Discard Of(SlowCallException slow, bool byStrategy) =>
        new(new DiscardException($"{slow.Callee} was too slow or too large", isTooLarge: true), byStrategy)
        {
            SlowCall = slow,
        };
}

internal sealed class Fault : Outcome
{
    private Fault(FailureKind kind, string origin, Exception? exception, string message)
    {
        Kind = kind;
        Origin = origin;
        Exception = exception;
        Message = message;
    }

    public static Fault ReturnedFalse => new(FailureKind.Assertion, "false", null, "The property returned false.");

    public FailureKind Kind { get; }

    /// <summary>Equal for two faults when they are the same: the exception's type and its innermost user frame, or the violated condition.</summary>
    public string Origin { get; }

    public Exception? Exception { get; }

    public string Message { get; }

    /// <summary>One line that is the same for every example that fails this way.</summary>
    public string Summary => Exception is null ? (Kind == FailureKind.Deadline ? "missed the deadline" : "returned false")
        : ContractViolation.In(Exception) is { } violation ? $"contract of {violation.Method} violated: {violation.Condition}"
        : $"{Exception.GetType()} at {UserFrames.OriginOf(Exception)}";

    /// <summary>Whether a strategy threw, so that there is no input.</summary>
    public bool InStrategy { get; private init; }

    /// <summary>For a test that was abandoned while it ran: ends when the test does, if ever.</summary>
    public Task? Hung { get; private init; }

    public static Fault Of(Exception exception, bool inStrategy = false)
    {
        var (kind, origin) = ContractViolation.In(exception) is { } violation
            ? (FailureKind.Contract, $"{violation.Method} {violation.Condition} {(violation.IsPrecondition ? "before" : "after")}")
            : (KindOf(exception), $"{exception.GetType()} {UserFrames.OriginOf(exception)}");
        return new(kind, $"{inStrategy} {origin}", exception, MessageOf(exception)) { InStrategy = inStrategy };
    }

    public static Fault TooSlow(TimeSpan took, TimeSpan deadline) => new(FailureKind.Deadline, "slow", null, string.Create(
        CultureInfo.InvariantCulture,
        $"The example took {took.TotalMilliseconds:0.#} ms, and was over the deadline of {deadline.TotalMilliseconds} ms on a second run too. If that is expected, raise the deadline."));

    public static Fault Hang(Task running, TimeSpan waited, TimeSpan? deadline) => new(FailureKind.Deadline, "hang", null, string.Create(
        CultureInfo.InvariantCulture,
        $"The example had not returned after {waited.TotalMilliseconds:0} ms ({(deadline is { } set ? FormattableString.Invariant($"the deadline is {set.TotalMilliseconds} ms") : "a deadline would allow longer")}), so it was abandoned without shrinking."))
    {
        Hung = running,
    };

    /// <summary>An exception's message, which is the user's code and can throw.</summary>
    public static string MessageOf(Exception exception)
    {
        try
        {
            return string.Join("\n\n", FrameworkSignals.RecordedIn(exception).Select(MessageOf).Prepend(exception.Message ?? ""));
        }
        catch (Exception error)
        {
            return $"(its Message threw {error.GetType().Name})";
        }
    }

    /// <summary>Whether this is what <paramref name="other"/> was, allowing for frames that the JIT has since inlined.</summary>
    public bool Resembles(Fault other) => Kind == other.Kind && InStrategy == other.InStrategy && Exception?.GetType() == other.Exception?.GetType();

    private static FailureKind KindOf(Exception exception)
    {
        for (var type = exception.GetType(); type is not null; type = type.BaseType)
        {
            if (type.Name.Contains("Assert", StringComparison.Ordinal) || type.FullName == "Xunit.Sdk.XunitException")
            {
                return FailureKind.Assertion;
            }
        }

        return FailureKind.Exception;
    }
}
