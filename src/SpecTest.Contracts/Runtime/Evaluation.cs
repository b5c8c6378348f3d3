using System.ComponentModel;

namespace SpecTest.Contracts.Runtime;

/// <summary>For generated code only. Turns checks off while a thread evaluates a condition, which could otherwise recurse for ever.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Evaluation
{
    [ThreadStatic]
    private static bool _isRunning;

    /// <summary>Whether this thread is evaluating a condition. A reference, so that a check looks its thread up only once.</summary>
    public static ref bool IsRunning => ref _isRunning;
}
