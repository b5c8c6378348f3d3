using System.ComponentModel;

namespace SpecTest.Contracts.Runtime;

/// <summary>For generated code only. Turns checks off while a thread evaluates a condition, which could otherwise recurse for ever.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Evaluation
{
    [ThreadStatic]
    private static bool _isRunning;

    /// <summary>Whether this thread is evaluating a condition.</summary>
    public static bool IsRunning => _isRunning;

    /// <summary>Starts an evaluation, unless one is running.</summary>
    public static bool TryBegin() => !_isRunning && (_isRunning = true);

    /// <summary>Ends the evaluation that <see cref="TryBegin"/> started.</summary>
    public static void End() => _isRunning = false;
}
