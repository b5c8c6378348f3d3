using System.Reflection;
using System.Runtime.CompilerServices;
using SpecTest.Inspection;

namespace SpecTest.Derivation;

/// <summary>Follows calls through the user's code. A virtual call leads only to the method that it names.</summary>
internal static class CalledCode
{
    /// <summary>A search ends after so many methods, since a call into a large library can lead to thousands.</summary>
    public const int MostMethods = 500;

    /// <summary>What the method calls or makes a delegate of, and the body of an iterator or an async method.</summary>
    public static IEnumerable<MethodBase> CalleesOf(MethodBase method)
    {
        var callees = Instructions.Of(method).Select(step => step.Operand).OfType<MethodBase>();
        return StateMachineOf(method) is { } body ? callees.Append(body) : callees;
    }

    /// <summary>The methods, and all that they lead to, the nearest first. Those of .NET are not read.</summary>
    public static IEnumerable<MethodBase> ReachedFrom(params IEnumerable<MethodBase> methods)
    {
        var seen = methods.ToHashSet();
        var waiting = new Queue<MethodBase>(seen);
        var read = 0;
        while (waiting.TryDequeue(out var method))
        {
            yield return method;
            if (IsUsers(method) && ++read <= MostMethods)
            {
                foreach (var callee in CalleesOf(method).Where(seen.Add))
                {
                    waiting.Enqueue(callee);
                }
            }
        }
    }

    public static bool IsUsers(MethodBase method) =>
        method.DeclaringType is { IsArray: false } owner && UserCode.Includes(owner.Assembly);

    private static MethodInfo? StateMachineOf(MethodBase method)
    {
        try
        {
            return method.GetCustomAttribute<StateMachineAttribute>(inherit: false)?.StateMachineType
                .GetMethod(nameof(IAsyncStateMachine.MoveNext), BindingFlags.Instance | BindingFlags.NonPublic);
        }
        catch (Exception absent) when (absent is IOException or TypeLoadException)
        {
            // Another of its attributes comes from an assembly that the tests do not have.
            return null;
        }
    }
}
