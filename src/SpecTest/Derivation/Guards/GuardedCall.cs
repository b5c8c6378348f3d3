using System.Diagnostics;
using System.Reflection;

namespace SpecTest.Derivation;

/// <summary>
/// Calls the user's code while an input is built, where a large argument could make it slow or huge. A
/// <see cref="Rehearsal"/> finds that out with smaller arguments, and a <see cref="CallThread"/> gives up on the rest.
/// </summary>
[StackTraceHidden]
internal static class GuardedCall
{
    /// <summary>Whether the method must be called through <see cref="Invoke"/>, and not from compiled code.</summary>
    public static bool IsNeeded(MethodBase method)
    {
        var hasTarget = method is MethodInfo { IsStatic: false };
        return (hasTarget || Quantities.AreTakenBy(method)) && Hazards.Of(method) != Hazard.None;
    }

    /// <summary>
    /// Calls a constructor, a static method or a method of the target. Its exceptions are not wrapped. Trial calls get
    /// copies of the target and the arguments, so those see one call at most.
    /// </summary>
    /// <exception cref="SlowCallException">The call costs too much.</exception>
    public static object? Invoke(MethodBase method, object? target, object?[] arguments) =>
        SlowCalls.Current.GuardOf(method).Invoke(new CallInput(target, arguments));
}
