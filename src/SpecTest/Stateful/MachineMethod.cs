using System.Diagnostics;
using System.Reflection;
using System.Runtime.CompilerServices;
using SpecTest.Foundation;
using SpecTest.Printing;

namespace SpecTest.Stateful;

/// <summary>A rule or an invariant as something to call and wait for.</summary>
[StackTraceHidden]
internal sealed class MachineMethod
{
    private readonly MethodInvoker _invoker;

    /// <exception cref="ConfigurationException">It cannot be called, or its failure could not be seen.</exception>
    public MachineMethod(MethodInfo method)
    {
        Info = method;
        var problem = method.IsStatic ? "is static, so it has no state to work on. Make it an instance method."
            : method.IsGenericMethod ? "is generic, so its parameters have no types to generate. Give them concrete types."
            : method.GetParameters().Any(parameter => parameter.ParameterType.IsByRef) ? "has a ref, in or out parameter. Take and return plain values."
            : method.ReturnType == typeof(void) && method.IsDefined(typeof(AsyncStateMachineAttribute))
                ? "is async void, so nothing could wait for it or see it fail. Make it return Task."
            : method.IsDefined(typeof(IteratorStateMachineAttribute)) || method.IsDefined(typeof(AsyncIteratorStateMachineAttribute))
                ? "is an iterator, so calling it runs none of its code. Return a list."
            : null;
        _invoker = problem is null ? MethodInvoker.Create(method) : throw Misuse(problem);
        var returned = method.ReturnType;
        IsAsync = returned.IsAssignableTo(typeof(Task)) || returned == typeof(ValueTask)
            || (returned.IsGenericType && returned.GetGenericTypeDefinition() == typeof(ValueTask<>));
        Result = IsAsync ? returned.GenericTypeArguments.FirstOrDefault() : returned == typeof(void) ? null : returned;
        if (Result?.GetMethod(nameof(Task.GetAwaiter), Type.EmptyTypes) is not null)
        {
            throw Misuse($"returns {TypeNames.Of(returned)}, whose work nothing would wait for or see fail. Make it an async Task that awaits it.");
        }
    }

    public MethodInfo Info { get; }

    public bool IsAsync { get; }

    /// <summary>The type of what it gives, once awaited. Null for nothing.</summary>
    public Type? Result { get; }

    /// <summary>Whether a false result is a failure. A null one says that there was nothing to check.</summary>
    public bool GivesVerdict => Result == typeof(bool) || Result == typeof(bool?);

    /// <summary>Whether a call, in any example, has returned something other than null.</summary>
    public bool HasGivenResult { get; private set; }

    /// <summary>Whether any example has called it.</summary>
    public bool HasRun { get; private set; }

    public string Name => $"{TypeNames.Of(Info.ReflectedType!)}.{Info.Name}";

    public ConfigurationException Misuse(string problem) => new($"{Name} {problem}");

    public object? Invoke(object machine, object?[] arguments)
    {
        // Each flag is written once, as writes from racing threads would slow them down and hide their races.
        if (!HasRun)
        {
            HasRun = true;
        }

        var result = InvokeAndWait(machine, arguments);
        if (!HasGivenResult && result is not null)
        {
            HasGivenResult = true;
        }

        return result;
    }

    private object? InvokeAndWait(object machine, object?[] arguments)
    {
        var returned = _invoker.Invoke(machine, arguments.AsSpan());
        if (!IsAsync)
        {
            return returned;
        }

        var task = returned as Task ?? (Task?)returned?.GetType().GetMethod(nameof(ValueTask.AsTask))!.Invoke(returned, null);
        OwnThread.Wait(task);
        return Result is null ? null : task!.GetType().GetProperty(nameof(Task<>.Result))!.GetValue(task);
    }
}
