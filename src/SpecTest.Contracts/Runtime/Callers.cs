using System.Diagnostics;

namespace SpecTest.Contracts.Runtime;

/// <summary>Tells from the stack who has called a member.</summary>
internal static class Callers
{
    /// <summary>The libraries that set members through delegates. Others use reflection, or emit code.</summary>
    private static readonly string[] s_builders =
    [
        "System.Reflection.", "System.RuntimeType", "System.RuntimeMethodHandle.", "System.Runtime.Serialization.",
        "System.Activator.", "System.ComponentModel.", "System.Text.Json.",
        "System.Xml.", "Microsoft.", "Newtonsoft.", "NHibernate.", "AutoMapper.", "MongoDB.", "YamlDotNet.",
    ];

    /// <summary>The libraries whose generated code has a name like the program's own.</summary>
    private static readonly string[] s_generating =
        ["System.Text.Json.", "Newtonsoft.", "Microsoft.EntityFrameworkCore."];

    /// <summary>Whether it was reflection, a serializer or an ORM, which may not have finished the object.</summary>
    /// <param name="type">The simple name of the member's type.</param>
    public static bool IsLibrary(string type)
    {
        // As text the stack needs no reflection, which trimming would warn of.
        var callers = new StackTrace(fNeedFileInfo: false).ToString().Split('\n')
            .Select(MethodOf)
            .SkipWhile(method => IsOfCheck(method) || IsOf(type, method))
            .Concat(["", ""])
            .ToList();
        var isLibrary = IsEmitted(callers[0]) || IsIn(s_builders, callers[0]) || IsIn(s_generating, callers[1]);

        // A serializer that writes the object out is using it.
        var work = callers.Skip(1).TakeWhile(method => IsEmitted(method) || IsIn(s_builders, method));
        return isLibrary && !work.Any(method => method.Contains(".Serialize") || method.Contains(".GetMemberAndWrite"));
    }

    private static bool IsEmitted(string method) =>
        method.IndexOf('.') <= 0 || method.StartsWith("InvokeStub_", StringComparison.Ordinal);

    private static bool IsIn(string[] libraries, string method) =>
        Array.Exists(libraries, name => method.StartsWith(name, StringComparison.Ordinal));

    /// <summary>"Shop.Cart.Add", from "   at Shop.Cart.Add(Int32 count)" in any language.</summary>
    private static string MethodOf(string frame) => frame.Split('(')[0].Split(' ').Last();

    private static bool IsOfCheck(string method) =>
        method.StartsWith("SpecTest.Contracts.Runtime.", StringComparison.Ordinal) || method.Contains(".__Contract");

    private static bool IsOf(string type, string method) =>
        method.Replace("..", ".").Split('.') is { Length: > 1 } names && names[names.Length - 2].Split('`')[0] == type;
}
