using System.Reflection;

namespace SpecTest.Inspection;

/// <summary>What the methods of .NET do. They are known by name, as their own IL reaches everywhere.</summary>
internal static class FrameworkCalls
{
    /// <summary>Namespaces that only compute, each with those below it.</summary>
    private static readonly string[] s_harmlessFamilies =
    [
        "System.Buffers", "System.Collections", "System.ComponentModel", "System.Linq", "System.Numerics",
        "System.Runtime.CompilerServices", "System.Runtime.ExceptionServices", "System.Runtime.Intrinsics", "System.Text",
    ];

    private static readonly HashSet<string> s_harmlessNamespaces =
        ["System", "System.Globalization", "System.Resources", "System.Security.Cryptography"];

    private static readonly HashSet<string> s_harmlessTypes =
    [
        "CancellationToken", "CollectionsMarshal", "Debug", "HttpUtility", "IPAddress", "IPEndPoint", "Interlocked", "Lock",
        "MailAddress", "MemoryMarshal", "MemoryStream", "Monitor", "Path", "Scope", "Stopwatch", "StringReader",
        "StringWriter", "Volatile", "WebUtility",
    ];

    /// <summary>
    /// The types in harmless namespaces that act on the process, or run code that is chosen at run time.
    /// </summary>
    private static readonly HashSet<string> s_harmfulTypes =
        ["AppContext", "AppDomain", "Console", "Environment", "GC", "CngKey", "CallSite", "BackgroundWorker"];

    private static readonly HashSet<string> s_harmfulMethods =
    [
        "GetTempFileName", "InvokeMember", "DynamicInvoke", "RegisterProvider", "set_CurrentCulture",
        "set_CurrentUICulture", "set_DefaultThreadCurrentCulture", "set_DefaultThreadCurrentUICulture",
    ];

    /// <summary>How the names of the methods that change a collection or a builder start.</summary>
    private static readonly string[] s_changingVerbs =
    [
        "Add", "Append", "Clear", "Dequeue", "Enqueue", "ExceptWith", "GetOrAdd", "Insert", "IntersectWith", "Move", "Pop",
        "Push", "Remove", "Replace", "Reverse", "Set", "Sort", "TryAdd", "TryDequeue", "TryPop", "TryRemove", "TryTake",
        "TryUpdate", "UnionWith", "set_",
    ];

    public static bool IsHarmless(MethodBase method)
    {
        var type = method.DeclaringType!;
        var space = type.Namespace ?? "";
        if (s_harmfulMethods.Contains(method.Name))
        {
            return false;
        }

        if (s_harmfulTypes.Contains(type.Name))
        {
            return type == typeof(Environment) && IsGetter(method);
        }

        return s_harmlessNamespaces.Contains(space)
            || s_harmlessTypes.Contains(type.Name)
            || Array.Exists(s_harmlessFamilies, family => space.StartsWith(family, StringComparison.Ordinal))
            || type.IsAssignableTo(typeof(Exception))
            || (space == "System.Reflection" && OnlyDescribes(method));
    }

    /// <summary>
    /// Whether an instruction changes a collection, an array or a builder that a field of this type may hold.
    /// </summary>
    public static bool Changes(Instruction step, Type holder)
    {
        if (holder.IsArray)
        {
            return step.StoresElement || step.Operand is MethodInfo { Name: "Set", DeclaringType.IsArray: true };
        }

        return step.Operand is MethodInfo { IsStatic: false, DeclaringType: { } owner } method
            && owner.IsFramework()
            && owner.IsAssignableFrom(holder)
            && !IsImmutable(owner)
            && Array.Exists(s_changingVerbs, verb => method.Name.StartsWith(verb, StringComparison.Ordinal));
    }

    public static bool IsAtomicWrite(Instruction step) =>
        step.Operand is MethodInfo { Name: not "Read" } method
        && (method.DeclaringType == typeof(Interlocked) || method.DeclaringType == typeof(Volatile));

    private static bool IsImmutable(Type type) =>
        type == typeof(string)
            || type.IsValueType
            || (type.Namespace == "System.Collections.Immutable" && !type.IsNested);

    private static bool IsGetter(MethodBase method) => method.Name.StartsWith("get_", StringComparison.Ordinal);

    private static bool OnlyDescribes(MethodBase method) => IsGetter(method)
        || method.Name.StartsWith("Get", StringComparison.Ordinal)
        || method.Name.StartsWith("Is", StringComparison.Ordinal)
        || method.Name.StartsWith("op_", StringComparison.Ordinal);
}
