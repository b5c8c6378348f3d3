using System.Reflection;
using TUnit.Core;
using TUnit.Core.Interfaces;

namespace SpecTest.TUnit;

/// <summary>Keeps TUnit from running a class's instance hooks around the whole property, since each example runs them.</summary>
internal sealed class InstanceHookFilter(IHookExecutor inner) : GenericAbstractExecutor, IHookExecutor
{
    ValueTask IHookExecutor.ExecuteBeforeTestHook(MethodMetadata hookMethodInfo, TestContext context, Func<ValueTask> action) =>
        IsStatic(hookMethodInfo) ? inner.ExecuteBeforeTestHook(hookMethodInfo, context, action) : default;

    ValueTask IHookExecutor.ExecuteAfterTestHook(MethodMetadata hookMethodInfo, TestContext context, Func<ValueTask> action) =>
        IsStatic(hookMethodInfo) ? inner.ExecuteAfterTestHook(hookMethodInfo, context, action) : default;

    protected override ValueTask ExecuteAsync(Func<ValueTask> action) => action();

    private static bool IsStatic(MethodMetadata hook) => hook.Type.GetMember(hook.Name, BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic).Length > 0;
}
