using System.Reflection;
using SpecTest.Choices;
using SpecTest.Derivation;
using SpecTest.Printing;

namespace SpecTest.Stateful;

/// <summary>A class, read as a state machine.</summary>
internal sealed class Machine
{
    private const BindingFlags Declared = BindingFlags.Instance | BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic;

    private readonly Versioned<Rule[]> _rules;

    /// <exception cref="ConfigurationException">It is not one that can run.</exception>
    public Machine(Type type)
    {
        Type = type;
        Constructor = (type.IsAbstract ? null : type.GetConstructor(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic, Type.EmptyTypes))
            ?? throw new ConfigurationException($"{Name} cannot be made: a state machine is a class that is not abstract and has a constructor with no parameters.");
        List<MachineMethod> rules = [.. Marked<RuleAttribute>()];
        _rules = rules.Count > 0
            ? new(format => RulesOf(rules, format))
            : throw new ConfigurationException($"{Name} has no [Rule] method, so there is no step to take. Mark the methods that change its state.");
        Invariants = [.. Marked<StateInvariantAttribute>()];
        if (Array.Find(Invariants, check => !CanBeInvariant(check)) is { } odd)
        {
            throw odd.Misuse("cannot be a [StateInvariant]. One takes no parameters, "
                + "and returns nothing, bool or bool?, or a task of one of those.");
        }

        LifeCycle = new LifeCycle(Constructor, [.. rules.Concat(Invariants).Select(method => method.Info)]);
    }

    public Type Type { get; }

    public string Name => TypeNames.Of(Type);

    public ConstructorInfo Constructor { get; }

    /// <summary>In the order of the source, which is the order that stored examples know them by.</summary>
    public Rule[] Rules => _rules.Latest;

    public MachineMethod[] Invariants { get; }

    public LifeCycle LifeCycle { get; }

    public bool IsAsync =>
        LifeCycle.IsAsync || Rules.Select(rule => rule.Method).Concat(Invariants).Any(method => method.IsAsync);

    /// <summary>The same rules, whose parameters take what they took in examples of that format.</summary>
    public Rule[] RulesFor(ChoiceFormat format) => _rules.For(format);

    private static bool CanBeInvariant(MachineMethod check) =>
        check.Info.GetParameters().Length == 0 && (check.Result is null || check.GivesVerdict);

    private static Rule[] RulesOf(List<MachineMethod> methods, ChoiceFormat format)
    {
        Rule[] rules = [.. methods.Select(method => new Rule(method, methods, format))];
        var producers = rules.SelectMany(rule => rule.Supplies).SelectMany(supply => supply.Producers.Keys).ToHashSet();
        Array.ForEach(rules, rule => rule.IsProducer = producers.Contains(rule.Method));
        return rules;
    }

    /// <summary>A base class's private methods, and an interface's attributes, show only when that type is asked.</summary>
    private IEnumerable<MachineMethod> Marked<TAttribute>()
        where TAttribute : Attribute => Type.Lineage()
        .SelectMany(owner => owner.GetMethods(Declared).Where(method => owner == Type || (method.DeclaringType == owner && (method.IsPrivate || method.IsStatic))))
        .Where(method => method.IsDefined(typeof(TAttribute), inherit: true))
        .Concat(Type.GetInterfaces().Select(Type.GetInterfaceMap).SelectMany(map => map.InterfaceMethods.Where((method, index) =>
            method.IsDefined(typeof(TAttribute))
                && (map.TargetMethods[index].DeclaringType!.IsInterface || !map.TargetMethods[index].IsDefined(typeof(TAttribute), inherit: true)))))
        .OrderBy(method => method.DeclaringType!.Lineage().Count()).ThenBy(method => method.MetadataToken)
        .Select(method => new MachineMethod(method));
}
