using System.Diagnostics;
using System.Reflection;
using SpecTest.Foundation;

namespace SpecTest.Running;

/// <summary>Which test a run belongs to.</summary>
/// <param name="key">Names the test in the database and picks its random stream. It survives edits to the test's body.</param>
/// <param name="name">The name in reports.</param>
/// <param name="body">The user's code.</param>
/// <param name="requirements">The IDs that the test cites.</param>
internal sealed class TestIdentity(string key, string name, MethodInfo body, string[] requirements)
{
    public string Key { get; } = key;

    public string Name { get; } = name;

    public MethodInfo Body { get; } = body;

    /// <summary>The object that <see cref="Body"/> runs on, when that is known beforehand.</summary>
    public object? Target { get; private init; }

    /// <summary>More of the user's code, which <see cref="Body"/> does not call.</summary>
    public MethodInfo[] OtherBodies { get; private init; } = [];

    /// <summary>The class of the test, or of the code that called <c>Property.Check</c>.</summary>
    public Type? Owner { get; private init; }

    /// <summary>The classes that hold the test's own code: its class, and a machine's.</summary>
    public IReadOnlyList<Type> Classes => [.. new[] { Owner, SourceNames.ClassOf(Body.ReflectedType) }.OfType<Type>()];

    /// <summary>The name of that test or caller.</summary>
    public string MethodName { get; private init; } = "";

    /// <summary>The name with its namespace; and, for a lambda that is not its method's first, with its number.</summary>
    public string QualifiedName => Owner is null ? Name : $"{Owner}.{MethodName}{(Key.LastIndexOf('#') is var mark and >= 0 && Key[mark..] != "#0" ? Key[mark..] : "")}";

    public string[] Requirements { get; } = requirements;

    public static TestIdentity OfMethod(Type testClass, MethodInfo method, string[] requirements)
    {
        var parameters = string.Join(",", method.GetParameters().Select(parameter => parameter.ParameterType));
        return new($"{KeyOf(testClass)}.{method.Name}({parameters})", $"{Printing.TypeNames.Of(testClass)}.{method.Name}", method, requirements)
        {
            Owner = testClass,
            MethodName = method.Name,
        };
    }

    /// <summary>
    /// The compiler names a lambda after its method, that method's position in the class, and its own position in the
    /// method. The middle part changes whenever a test is added above, so it is left out.
    /// </summary>
    public static TestIdentity OfDelegate(Delegate body, string caller)
    {
        var method = body.Method;
        var owner = OwnerOf(body);
        var name = method.Name;
        if (name.StartsWith('<'))
        {
            var localFunction = name.IndexOf('|');
            name = localFunction > 0 ? name[..localFunction] : string.Concat(SourceNames.MethodOf(name), "#", name.AsSpan(name.LastIndexOf('_') + 1));
        }

        return new(string.Concat(owner is null ? "" : KeyOf(owner), ".", caller, "/" + name), owner is null ? caller : owner.Name + "." + caller, method, [])
        {
            Target = body.Target,
            Owner = owner,
            MethodName = caller,
        };
    }

    public static TestIdentity OfContract(Delegate method, string caller, string[] requirements)
    {
        var contracted = OfMethod(method.Target?.GetType() ?? method.Method.DeclaringType ?? typeof(object), method.Method, []);
        return new($"{caller}/{contracted.Key}", $"CheckContract({contracted.Name})", method.Method, requirements)
        {
            Owner = contracted.Owner,
            MethodName = contracted.MethodName,
        };
    }

    /// <param name="machine">The class.</param>
    /// <param name="methods">Its rules and invariants.</param>
    /// <param name="caller">The test's name.</param>
    /// <param name="mode">Tells apart the ways to run it, whose choices differ.</param>
    public static TestIdentity OfMachine(Type machine, MethodInfo[] methods, string caller, string mode)
    {
        // The stack names the test's class, unless the JIT has inlined the caller. So the key does without it.
        var test = new StackTrace().GetFrames().Select(frame => frame.GetMethod()).FirstOrDefault(method => method is not null && SourceNames.MethodOf(method) == caller);
        return new($"{caller}/{KeyOf(machine)}{mode}", $"CheckMachine<{Printing.TypeNames.Of(machine)}>", methods[0], [])
        {
            OtherBodies = methods[1..],
            Owner = SourceNames.ClassOf(test?.DeclaringType) ?? machine,
            MethodName = caller,
        };
    }

    private static string KeyOf(Type type) => UserCode.NameOf(type.Assembly) + ":" + type;

    /// <summary>The concrete test class where the body can tell it, so that subclasses do not share examples.</summary>
    private static Type? OwnerOf(Delegate body)
    {
        var target = body.Target;
        if (target is not null && target.GetType().Name.StartsWith('<'))
        {
            target = target.GetType().GetField("<>4__this")?.GetValue(target);
        }

        return target is null ? SourceNames.ClassOf(body.Method.DeclaringType) : SourceNames.ClassOf(target.GetType());
    }
}
