using System.Reflection;

namespace SpecTest.Derivation;

/// <summary>Calls the user's code while an input is built.</summary>
internal static class GuardedCall
{
    /// <summary>Whether the method must be called through <see cref="Invoke"/>, and not from compiled code.</summary>
    public static bool IsNeeded(MethodBase method) => method.IsAbstract;

    /// <summary>Calls a constructor, a static method or a method of the target. Its exceptions are not wrapped.</summary>
    public static object? Invoke(MethodBase method, object? target, object?[] arguments) =>
        method is ConstructorInfo constructor
            ? constructor.Invoke(BindingFlags.DoNotWrapExceptions, null, arguments, null)
            : method.Invoke(target, BindingFlags.DoNotWrapExceptions, null, arguments, null);
}
