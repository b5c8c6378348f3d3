using System.Diagnostics;
using System.Reflection;
using SpecTest.Configuration;
using SpecTest.Derivation;

namespace SpecTest.Stateful;

/// <summary>Where one parameter of a rule gets its values.</summary>
/// <param name="Parameter">The parameter.</param>
/// <param name="Producers">The rules whose results it can take.</param>
/// <param name="IsGenerated">Whether it can take a generated value.</param>
internal sealed record Supply(ParameterInfo Parameter, MachineMethod[] Producers, bool IsGenerated);

/// <summary>One kind of step.</summary>
internal sealed class Rule
{
    private readonly MemberInfo? _when;

    /// <param name="method">The rule.</param>
    /// <param name="all">Every rule of its machine.</param>
    public Rule(MachineMethod method, IReadOnlyList<MachineMethod> all)
    {
        Method = method;
        Supplies = Array.ConvertAll(method.Info.GetParameters(), parameter => SupplyOf(parameter, all));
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

    /// <summary>Whether any example has taken this step.</summary>
    public bool HasRun { get; set; }

    [StackTraceHidden]
    public bool IsAllowed(object machine, object?[] arguments) => _when switch
    {
        null => true,
        FieldInfo field => field.GetValue(machine) is true,
        _ when ((_when as PropertyInfo)?.GetMethod ?? (MethodInfo)_when) is var test =>
            test.Invoke(machine, BindingFlags.DoNotWrapExceptions, null, test.GetParameters().Length == 0 ? null : arguments, null) is true,
        _ => false,
    };

    /// <summary>An object of the user's that is known by its identity, or cannot be generated. A made-up one would mean nothing to the machine.</summary>
    private bool IsHandle(Type type, ParameterInfo parameter)
    {
        if (type.IsEnum || !UserCode.Includes(type.Assembly))
        {
            return false;
        }

        try
        {
            MethodArguments.ForCall(Method.Info, [parameter], static _ => []);
            return type.IsInterface || type.GetMethod(nameof(Equals), [typeof(object)])!.DeclaringType == typeof(object);
        }
        catch (StrategyGenerationException)
        {
            return true;
        }
    }

    private Supply SupplyOf(ParameterInfo parameter, IReadOnlyList<MachineMethod> all)
    {
        var type = Nullable.GetUnderlyingType(parameter.ParameterType) ?? parameter.ParameterType;
        MachineMethod[] fitting = [.. all.Where(rule => rule.Result is { } result && (Nullable.GetUnderlyingType(result) ?? result).IsAssignableTo(type))];
        if (parameter.GetCustomAttribute<FromAttribute>() is not { } from)
        {
            var isHandle = fitting.Length > 0 && IsHandle(type, parameter);
            var isConstrained = parameter.GetCustomAttributes()
                .Any(attribute => attribute.GetType().Namespace != typeof(System.Runtime.CompilerServices.NullableAttribute).Namespace);
            return new(parameter, isHandle || !(isConstrained || type == typeof(bool)) ? fitting : [], IsGenerated: !isHandle);
        }

        return from.Type is not null || all.All(rule => rule.Info.Name != from.MemberName) ? new(parameter, [], IsGenerated: true)
            : Array.FindAll(fitting, rule => rule.Info.Name == from.MemberName) is [_, ..] named ? new(parameter, named, IsGenerated: false)
            : throw Method.Misuse($"takes {parameter.Name} from the rule {from.MemberName}, which returns no {Printing.TypeNames.Of(type)}. Make the two types agree.");
    }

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
