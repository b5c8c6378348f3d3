namespace SpecTest.Derivation;

/// <summary>A call that builds an input costs too much.</summary>
/// <param name="callee">The constructor or the method, as in <c>new Grid</c>.</param>
/// <param name="message">The call with its arguments, and the constraint to add.</param>
internal sealed class SlowCallException(string callee, string message) : Exception(message)
{
    public string Callee { get; } = callee;

    /// <summary>
    /// Whether the call had limits that are too tight to fail a run. Its target may be half changed, and a replay might
    /// make the call, so generation must draw another object.
    /// </summary>
    public bool IsLeftOut { get; init; }

    /// <summary>Completes "discarded by ...".</summary>
    public string Objection => $"{Callee}, which is too slow or too large for its arguments";

    public static Exhausted ExhaustedBy(Exception error) => error switch
    {
        OutOfMemoryException => Exhausted.Memory,
        InsufficientExecutionStackException => Exhausted.Stack,
        _ => Exhausted.Nothing,
    };

    /// <summary>The same, for a strategy that ran out of memory or stack in code which was not guarded.</summary>
    public static SlowCallException? OfUnguarded(Exception error)
    {
        if (ExhaustedBy(error) == Exhausted.Nothing)
        {
            return null;
        }

        var where = FailedBuild.Of(error)?.Call ?? Foundation.UserFrames.TraceOf(error).Trim();
        return new("a strategy", SlowCallText.OfUnguarded(error, where));
    }
}
