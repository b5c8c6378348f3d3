using System.Diagnostics;
using System.Reflection;
using SpecTest.Choices;
using SpecTest.Configuration;
using SpecTest.Derivation;

namespace SpecTest.Stateful;

/// <summary>One kind of step.</summary>
internal sealed class Rule
{
    private readonly MemberInfo? _when;

    /// <param name="method">The rule.</param>
    /// <param name="all">Every rule of its machine.</param>
    /// <param name="format">The format of the examples that it is for.</param>
    public Rule(MachineMethod method, IReadOnlyList<MachineMethod> all, ChoiceFormat format)
    {
        Method = method;
        Supplies = Array.ConvertAll(method.Info.GetParameters(), new SupplyPlanner(method, all, format).SupplyOf);
        Generated = MethodArguments.ForCall(method.Info, [.. Supplies.Where(supply => supply.IsGenerated).Select(supply => supply.Parameter)], static _ => []);
        _when = method.Info.GetCustomAttribute<RuleAttribute>()!.When is { } name ? ConditionNamed(name) : null;
        Event = "rule: " + method.Info.Name;
    }

    public MachineMethod Method { get; }

    public Supply[] Supplies { get; }

    /// <summary>A value for each parameter that can take a generated one.</summary>
    public ArgumentsStrategy Generated { get; }

    public string Event { get; }

    /// <summary>Whether a printed argument needs its type, to pick this method among others of its name.</summary>
    public bool IsOverloaded => Method.Info.ReflectedType!.GetMember(Method.Info.Name).Length > 1;

    public string? When => _when?.Name;

    /// <summary>Whether another step can take its result.</summary>
    public bool IsProducer { get; set; }

    [StackTraceHidden]
    public bool IsAllowed(object machine, object?[] arguments) => _when switch
    {
        null => true,
        FieldInfo field => field.GetValue(machine) is true,
        _ when ((_when as PropertyInfo)?.GetMethod ?? (MethodInfo)_when) is var test =>
            test.Invoke(machine, BindingFlags.DoNotWrapExceptions, null, test.GetParameters().Length == 0 ? null : arguments, null) is true,
        _ => false,
    };

    private MemberInfo ConditionNamed(string name)
    {
        const BindingFlags Declared = BindingFlags.Instance | BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;
        var types = Array.ConvertAll(Supplies, supply => supply.Parameter.ParameterType);
        var conditions = Method.Info.ReflectedType!.Lineage().SelectMany(type => type.GetMembers(Declared)).Where(member =>
            member is FieldInfo or PropertyInfo { CanRead: true } or MethodInfo { IsGenericMethod: false } && member.ValueType() == typeof(bool)).ToList();
        return conditions.Find(member => member.Name == name && (member is not MethodInfo test
            || test.GetParameters() is var taken && (taken.Length == 0 || taken.Select(one => one.ParameterType).SequenceEqual(types))))
            ?? throw Method.Misuse($"has When = \"{name}\", which names no bool field, property, or method with no parameters or with the rule's."
                + NearestSpelling.Suggest(name, conditions.Select(member => member.Name).Where(other => other != name)));
    }
}
