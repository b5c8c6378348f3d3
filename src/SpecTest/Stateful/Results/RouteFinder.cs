using System.Collections.Concurrent;
using System.Reflection;
using System.Runtime.CompilerServices;
using SpecTest.Inspection;
using SpecTest.Printing;

namespace SpecTest.Stateful;

/// <summary>
/// Finds the places in a type where values of another lie. Stored examples know routes by their order, so that order
/// depends on the types alone.
/// </summary>
internal sealed class RouteFinder
{
    private const int MostHops = 8;
    private const int MostRoutes = 32;
    private const int MostPlaces = 2000;

    private static readonly ConcurrentDictionary<Assembly, Type[]> s_types = [];

    // The compiler lists the names of a result's tuple elements on the method, those of its first tuple first.
    private readonly IList<string?> _tupleNames;
    private readonly Type? _namedTuple;

    private RouteFinder(Type start, ParameterInfo declaration)
    {
        _tupleNames = declaration.GetCustomAttribute<TupleElementNamesAttribute>()?.TransformNames ?? [];
        _namedTuple = FirstTupleIn(start);
    }

    /// <summary>The shortest first. A route ends at the first value that fits.</summary>
    public static List<Route> InResultOf(MachineMethod rule, Type wanted) => rule.Result is { } result
        ? new RouteFinder(result, rule.Info.ReturnParameter)
            .Search(new(rule, [], result), type => type.IsAssignableTo(wanted))
        : [];

    public static List<Route> InParameter(MachineMethod rule, ParameterInfo parameter, Predicate<Type> fits) =>
        new RouteFinder(parameter.ParameterType, parameter).Search(new(rule, [], parameter.ParameterType), fits);

    private static bool IsTuple(Type type) => type.IsFramework() && type.IsAssignableTo(typeof(ITuple));

    private static Type? FirstTupleIn(Type type) => type.IsValueType && IsTuple(type) ? type
        : type.HasElementType ? FirstTupleIn(type.GetElementType()!)
        : type.GenericTypeArguments.Select(FirstTupleIn).FirstOrDefault(tuple => tuple is not null);

    private static bool IsReadable(MemberInfo member) =>
        member is FieldInfo or PropertyInfo { GetMethod.IsPublic: true }
        && member.ValueType().IsStorable()
        && !member.IsDefined(typeof(ObsoleteAttribute), inherit: false);

    private static IEnumerable<Type> SubtypesOf(Type type) => type.IsSealed ? [] : s_types
        .GetOrAdd(type.Assembly, TypesOf)
        .Select(candidate => CloseLike(candidate, type))
        .Where(candidate => candidate != type && candidate.IsAssignableTo(type))
        .Where(candidate => !candidate.IsAbstract && !candidate.ContainsGenericParameters);

    /// <summary><c>Ok&lt;Receipt&gt;</c>, from <c>Ok&lt;T&gt;</c> and <c>Outcome&lt;Receipt&gt;</c>.</summary>
    private static Type CloseLike(Type candidate, Type type)
    {
        var passesItsArgumentsOn = candidate.IsGenericTypeDefinition && type.IsGenericType
            && candidate.BaseType is { } parent && TypeFacts.IsMadeFrom(parent, type.GetGenericTypeDefinition())
            && parent.GenericTypeArguments.SequenceEqual(candidate.GetGenericArguments());
        try
        {
            return passesItsArgumentsOn ? candidate.MakeGenericType(type.GenericTypeArguments) : candidate;
        }
        catch (ArgumentException)
        {
            // Its constraints are narrower than those of its base.
            return candidate;
        }
    }

    private static Type[] TypesOf(Assembly assembly) =>
    [
        .. Overrides.TypesOf(assembly)
            .Where(type => !type.IsCompilerGenerated())
            .OrderBy(type => type.FullName, StringComparer.Ordinal),
    ];

    private List<Route> Search(Route start, Predicate<Type> fits)
    {
        var found = new List<Route>();
        var waiting = new Queue<(Route Route, Type[] Passed)>([(start, [])]);
        for (var places = 0; places < MostPlaces && found.Count < MostRoutes && waiting.Count > 0; places++)
        {
            var (route, passed) = waiting.Dequeue();
            if (Nullable.GetUnderlyingType(route.Type) is { } underlying)
            {
                route = route.Then(new NullableHop(), underlying);
            }

            if (fits(route.Type))
            {
                found.Add(route);
            }
            else if (route.Hops.Length < MostHops && !passed.Contains(route.Type))
            {
                foreach (var next in Onwards(route, passed))
                {
                    waiting.Enqueue((next, [.. passed, route.Type]));
                }
            }
        }

        return found;
    }

    private IEnumerable<Route> Onwards(Route route, Type[] passed)
    {
        var type = route.Type;
        if (TypeFacts.IsMadeFrom(type, typeof(Task<>)))
        {
            return [route.Then(new TaskHop(type), type.GenericTypeArguments[0])];
        }

        var isUsers = !type.IsArray && !type.IsEnum && UserCode.Includes(type.Assembly);
        var hasMembers = isUsers || IsTuple(type) || TypeFacts.IsMadeFrom(type, typeof(KeyValuePair<,>));
        var members = hasMembers && !type.IsSubclassOf(typeof(Delegate)) ? MembersOf(type) : [];
        var status = ResultStatus.Of(type, members);

        // What a subtype inherits has been reached through its base.
        var isCase = route.Hops is [.., SubtypeHop];
        var onwards = members
            .Where(part => status?.IsPayload(part.Name) is not false)
            .Where(part => !isCase || !part.Member.DeclaringType!.IsAssignableFrom(passed[^1]))
            .Select(part => route.Then(new MemberHop(part.Member, part.Name, status), part.Member.ValueType()))
            .ToList();
        var isText = type == typeof(string) || type == typeof(byte[]);
        if (!isText && type.Implemented(typeof(IEnumerable<>)) is { GenericTypeArguments: [var element] })
        {
            onwards.Add(route.Then(new ElementHop(type), element));
        }

        var cases = isUsers && !isCase && status is not { GuardsValue: true } ? SubtypesOf(type) : [];
        return onwards.Concat(cases.Select(subtype => route.Then(new SubtypeHop(subtype), subtype)));
    }

    private List<(MemberInfo Member, string Name)> MembersOf(Type type)
    {
        var inherited = type.IsInterface ? type.GetInterfaces().SelectMany(face => face.DataMembers()) : [];
        var members = type.DataMembers().Concat(inherited)
            .Where(IsReadable)
            .DistinctBy(member => member.Name)
            .ToList();

        // A OneOf also has its index, and its value as an object.
        if (members.Exists(member => member.Name == "AsT0"))
        {
            members.RemoveAll(member => !member.Name.StartsWith("AsT", StringComparison.Ordinal));
        }

        return members.ConvertAll(member => (member, type == _namedTuple ? TupleNameOf(member) : member.Name));
    }

    private string TupleNameOf(MemberInfo element) => element.Name is ['I', 't', 'e', 'm', var digit]
        ? _tupleNames.ElementAtOrDefault(digit - '1') ?? element.Name
        : element.Name;
}
