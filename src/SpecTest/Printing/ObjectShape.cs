using System.Collections.Concurrent;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace SpecTest.Printing;

/// <summary>
/// How to rebuild objects of one type: which constructor or factory method, which member holds each of its arguments, and what
/// is left for the initializer. It is worked out from names and types; <see cref="CheckedShape"/> tries it.
/// </summary>
internal sealed class ObjectShape
{
    private static readonly ConcurrentDictionary<Type, ObjectShape> _shapes = new();

    private ObjectShape(Type type, MethodBase? creator = null)
    {
        TypeName = TypeNames.Of(type);
        var members = ObjectMember.AllOf(type);
        var constructors = type.GetConstructors();
        var factories = FactoriesOf(type);

        // A factory without parameters, such as NewId, says nothing of the object that it returns.
        var best = creator is not null
            ? Match(creator, members)
            : BestOf(constructors, members) ?? BestOf(Array.FindAll(factories, factory => factory.GetParameters().Length > 0), members);
        Creator = best?.Creator;
        Factory = (best?.Creator as MethodInfo)?.Name;
        Arguments = best?.Arguments ?? [];
        CanCreate = (best is not null || type.IsValueType)
            && (TypeFacts.HasName(type) || TypeFacts.IsAnonymous(type) || type.GenericTypeArguments.Any(TypeFacts.IsAnonymous));
        IsOverloaded = constructors.Concat<MethodBase>(factories).Count(other => best is not null && IsOverload(other, best.Creator)) > 1;

        var passed = Arguments.Select(argument => argument.Source.Key).ToHashSet();
        var canInitialize = CanCreate && Factory is null;
        Assigned = members.FindAll(member => canInitialize && member.IsSettable && (member.IsRequired || !passed.Contains(member.Key)));
        passed.UnionWith(Assigned.Select(member => member.Key));
        var stored = members.FindAll(member => member.IsField && !passed.Contains(member.Key) && !typeof(Delegate).IsAssignableFrom(member.Type));
        Filled = members.FindAll(member => canInitialize && member.IsPublic && stored.Exists(field => field.Key == member.Key) && member.IsFillable);
        Unreachable = stored.FindAll(field => !Filled.Any(member => member.Key == field.Key));
    }

    public string TypeName { get; }

    public bool CanCreate { get; }

    public MethodBase? Creator { get; }

    /// <summary>The static method that creates the object, when no constructor does.</summary>
    public string? Factory { get; }

    public IReadOnlyList<Argument> Arguments { get; }

    /// <summary>Whether the arguments' types, and not just their names, choose the constructor.</summary>
    public bool IsOverloaded { get; }

    /// <summary>The members that the initializer assigns.</summary>
    public IReadOnlyList<ObjectMember> Assigned { get; }

    /// <summary>The get-only collections that the initializer adds to.</summary>
    public IReadOnlyList<ObjectMember> Filled { get; }

    /// <summary>The fields that no expression sets directly.</summary>
    public IReadOnlyList<ObjectMember> Unreachable { get; }

    public static ObjectShape Of(Type type) => _shapes.GetOrAdd(type, static type => new ObjectShape(type));

    /// <summary>The shape for one creator, or null if the members do not show what its arguments were.</summary>
    public static ObjectShape? Through(Type type, MethodBase creator) => Match(creator, ObjectMember.AllOf(type)) is null ? null : new(type, creator);

    /// <summary>The public constructors and factory methods that are not obsolete.</summary>
    public static IEnumerable<MethodBase> CreatorsOf(Type type) =>
        type.GetConstructors().Concat<MethodBase>(FactoriesOf(type)).Where(creator => !IsObsolete(creator));

    private static MethodInfo[] FactoriesOf(Type type) => Array.FindAll(
        type.GetMethods(BindingFlags.Public | BindingFlags.Static),
        method => method.ReturnType == type && !method.IsSpecialName && !method.IsGenericMethod && !TypeFacts.IsFramework(type));

    private static bool IsOverload(MethodBase other, MethodBase chosen) => other.Name == chosen.Name
        && chosen.GetParameters().All(parameter => other.GetParameters().Any(same => same.Name == parameter.Name));

    /// <summary>The creator that restores most of what an initializer cannot, with the fewest guesses.</summary>
    private static Creation? BestOf(MethodBase[] creators, List<ObjectMember> members) => creators
        .Where(creator => !IsObsolete(creator))
        .Select(creator => Match(creator, members))
        .OfType<Creation>()
        .OrderByDescending(creation => creation.Arguments.Count(argument => !IsSettable(argument.Source, members)))
        .ThenBy(creation => creation.Arguments.Count(argument => argument.Source.Key != ObjectMember.KeyOf(argument.Name)))
        .ThenByDescending(creation => creation.Arguments.Count)
        .FirstOrDefault();

    // The compiler also marks the constructors of a type with required members, to keep older compilers away.
    private static bool IsObsolete(MethodBase creator) =>
        creator.IsDefined(typeof(ObsoleteAttribute), inherit: false) && !creator.IsDefined(typeof(CompilerFeatureRequiredAttribute), inherit: false);

    private static bool IsSettable(ObjectMember source, List<ObjectMember> members) =>
        members.Exists(member => member.Key == source.Key && member.IsSettable);

    private static Creation? Match(MethodBase creator, List<ObjectMember> members)
    {
        var parameters = creator.GetParameters();
        var named = parameters.Select(parameter => ObjectMember.KeyOf(parameter.Name ?? "")).ToList();
        List<Argument> arguments = [];
        foreach (var parameter in parameters)
        {
            var type = parameter is { ParameterType.IsByRef: true, IsIn: true } ? parameter.ParameterType.GetElementType()! : parameter.ParameterType;
            var namesakes = members.FindAll(member => member.Key == named[parameter.Position] && CanHold(member.Type, type));
            var source = namesakes.Find(member => member.Name == parameter.Name && member.IsField)
                ?? namesakes.Find(member => member.IsField)
                ?? namesakes.FirstOrDefault();

            // Email(string address) keeps its argument in Value: the one field of that type that nothing else can have set.
            if (source is null && !parameter.IsOptional && type != creator.DeclaringType && type != typeof(object))
            {
                var spare = members.FindAll(member => member.IsField && type.IsAssignableFrom(member.Type) && !named.Contains(member.Key)
                    && !IsSettable(member, members) && !arguments.Exists(argument => argument.Source == member));
                source = spare.Count == 1 ? spare[0] : null;
            }

            if (source is not null && parameter.Name is not null)
            {
                arguments.Add(new Argument(parameter.Name, type, source));
            }
            else if (!parameter.IsOptional)
            {
                return null;
            }
        }

        return new Creation(creator, arguments);
    }

    /// <summary>Whether the member's value can be passed as the parameter, or is a copy of a collection that was.</summary>
    private static bool CanHold(Type member, Type parameter) => parameter.IsAssignableFrom(member)
        || ((parameter.IsArray || TypeFacts.IsMadeFrom(parameter, typeof(List<>)))
            && CollectionPrinter.IsCounted(member) && TypeFacts.ElementOf(member) == TypeFacts.ElementOf(parameter) && !parameter.IsVariableBoundArray);

    internal sealed record Argument(string Name, Type Type, ObjectMember Source);

    private sealed record Creation(MethodBase Creator, List<Argument> Arguments);
}
