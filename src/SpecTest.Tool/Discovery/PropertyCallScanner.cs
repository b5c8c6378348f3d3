using SpecTest.Tool.Discovery.Metadata;

namespace SpecTest.Tool.Discovery;

[Flags]
internal enum PropertyCalls
{
    None = 0,
    Checks = 1,
    DropsTask = 2,
}

/// <summary>Tells whether a method reaches <c>Property.Check</c> through its lambdas, state machines and the helpers of its own assembly.</summary>
internal sealed class PropertyCallScanner
{
    private const string PropertyClass = "SpecTest.Property";

    private readonly Dictionary<(AssemblyView, int), (PropertyCalls Calls, List<MethodView> Callees)> _bodies = [];

    public PropertyCalls Scan(MethodView test)
    {
        var found = PropertyCalls.None;
        if (!test.Type.Assembly.Mentions(PropertyClass))
        {
            return found;
        }

        var seen = new HashSet<int> { test.Token };
        var pending = new Stack<MethodView>([test]);
        while (pending.TryPop(out var method))
        {
            var (calls, callees) = Read(method);
            found |= calls;
            foreach (var callee in callees.Where(callee => seen.Add(callee.Token)))
            {
                pending.Push(callee);
            }
        }

        return found;
    }

    private (PropertyCalls Calls, List<MethodView> Callees) Read(MethodView method)
    {
        var assembly = method.Type.Assembly;
        if (_bodies.TryGetValue((assembly, method.Token), out var body))
        {
            return body;
        }

        body = (PropertyCalls.None, [.. method.StateMachine?.Methods ?? []]);
        foreach (var call in MethodBodyReader.Calls(method))
        {
            if (call.Type == PropertyClass && call.Name.StartsWith("Check", StringComparison.Ordinal))
            {
                body.Calls |= PropertyCalls.Checks | (call.ResultIsDropped ? PropertyCalls.DropsTask : PropertyCalls.None);
            }
            else if (assembly.FindType(call.Type) is { } type)
            {
                body.Callees.AddRange(type.MethodsNamed(call.Name).Where(callee => call.Token is null || callee.Token == call.Token));
            }
        }

        return _bodies[(assembly, method.Token)] = body;
    }
}
