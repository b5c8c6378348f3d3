using System.Diagnostics;
using NUnit.Framework.Interfaces;
using NUnit.Framework.Internal;

namespace SpecTest.NUnit;

/// <summary>The test method as NUnit sees it. At the bottom of NUnit's chain of commands, it calls the current example.</summary>
internal sealed class ExampleMethod(IMethodInfo method) : MethodWrapper(method.TypeInfo.Type, method.MethodInfo), IMethodInfo
{
    // NUnit shares a method between the fixtures of one class, which may run in parallel.
    public static AsyncLocal<Action<object?>?> Current { get; } = new();

    [StackTraceHidden]
    object? IMethodInfo.Invoke(object? fixture, params object?[]? args)
    {
        (Current.Value ?? throw new InvalidOperationException("A [PropertyTest] method was called outside its property."))(fixture);
        return Task.CompletedTask;
    }
}
