using SpecTest.Tool.Discovery.Metadata;

namespace SpecTest.Tool.Discovery;

/// <summary>What a test's code does with properties.</summary>
[Flags]
internal enum PropertyUse
{
    None = 0,
    Checks = 1,

    /// <summary>It names the exception of a property that fails.</summary>
    ExpectsFailure = 2,

    /// <summary>It names an exception of a property that cannot run.</summary>
    ExpectsMisuse = 4,

    /// <summary>It names the exception of a contract.</summary>
    ExpectsViolation = 8,

    /// <summary>It calls <c>Property.CheckContract</c>, which discards the arguments that break a precondition.</summary>
    ChecksContract = 16,
}

/// <summary>Follows a test through its lambdas, state machines and helpers, to tell how it uses properties.</summary>
internal sealed class PropertyCallScanner
{
    private const string PropertyClass = "SpecTest.Property";
    private const string ContractException = "SpecTest.Contracts.ContractException";

    private static readonly Dictionary<string, PropertyUse> Expectations = new()
    {
        [typeof(PropertyFailedException).FullName!] = PropertyUse.ExpectsFailure,
        [typeof(ConfigurationException).FullName!] = PropertyUse.ExpectsMisuse,
        [typeof(StrategyGenerationException).FullName!] = PropertyUse.ExpectsMisuse,
    };

    private readonly Dictionary<(AssemblyView, int), (PropertyUse Use, List<MethodView> Callees)> _bodies = [];

    /// <returns>The use, and the methods that the test reaches; none when it has nothing to do with properties.</returns>
    public (PropertyUse Use, HashSet<TestName> Reached) Scan(IEnumerable<MethodView> overloads)
    {
        var (found, reached) = (PropertyUse.None, new HashSet<TestName>());
        var seen = new HashSet<(AssemblyView, int)>();
        var pending = new Stack<MethodView>(overloads);
        while (pending.TryPop(out var method))
        {
            if (seen.Add((method.Type.Assembly, method.Token)))
            {
                var (use, callees) = Read(method);
                found |= use;
                reached.Add(new TestName(method.Type.FullName, method.Name));
                callees.ForEach(pending.Push);
            }
        }

        return (found, found == PropertyUse.None ? [] : reached);
    }

    private (PropertyUse Use, List<MethodView> Callees) Read(MethodView method)
    {
        var assembly = method.Type.Assembly;
        if (_bodies.TryGetValue((assembly, method.Token), out var body))
        {
            return body;
        }

        var contents = MethodBodyReader.Read(method);
        body = (contents.NamedTypes.Aggregate(PropertyUse.None, (use, type) => use | Expectations.GetValueOrDefault(type)), [.. method.StateMachine?.Methods ?? []]);
        body.Use |= contents.NamedTypes.Contains(ContractException) ? PropertyUse.ExpectsViolation : PropertyUse.None;
        foreach (var call in contents.Calls)
        {
            if (call.Name.StartsWith("Check", StringComparison.Ordinal) && TypeNames.Of(assembly.Reader, call.Type) == PropertyClass)
            {
                body.Use |= call.Name == nameof(Property.CheckContract) ? PropertyUse.Checks | PropertyUse.ChecksContract : PropertyUse.Checks;
            }
            else if (assembly.Resolve(call.Type, []) is { } type && (type.Assembly == assembly || UsesProperties(type.Assembly)))
            {
                body.Callees.AddRange(type.MethodsNamed(call.Name).Where(callee => call.Token is null || callee.Token == call.Token));
            }
        }

        return _bodies[(assembly, method.Token)] = body;
    }

    /// <summary>False for the engine, which defines these types: its own catch clauses say nothing of what a test expects.</summary>
    private static bool UsesProperties(AssemblyView assembly) => assembly.Mentions(PropertyClass) || Expectations.Keys.Any(assembly.Mentions);
}
