using System.ComponentModel.DataAnnotations;
using System.Reflection;
using System.Runtime.CompilerServices;
using SpecTest.Choices;
using SpecTest.Derivation;
using SpecTest.Printing;

namespace SpecTest.Stateful;

/// <summary>Decides where each parameter of a rule gets its values.</summary>
/// <param name="rule">The rule.</param>
/// <param name="all">Every rule of its machine.</param>
/// <param name="format">The first format took only whole results.</param>
internal sealed class SupplyPlanner(MachineMethod rule, IReadOnlyList<MachineMethod> all, ChoiceFormat format)
{
    /// <exception cref="ConfigurationException">It names a rule whose result has nothing for it.</exception>
    public Supply SupplyOf(ParameterInfo parameter)
    {
        var type = Nullable.GetUnderlyingType(parameter.ParameterType) ?? parameter.ParameterType;
        if (parameter.GetCustomAttribute<FromAttribute>() is not { } from)
        {
            return SupplyByType(parameter, type);
        }

        var named = all.Where(other => from.Type is null && other.Info.Name == from.MemberName).ToList();
        return named.Count == 0 ? OnlyGenerated(parameter) : SupplyFrom(named, parameter, type);
    }

    /// <summary>Whether the code of a rule makes objects of the type, and does not just pass them on.</summary>
    public static bool Makes(MachineMethod rule, Type type) => CalledCode.ReachedFrom(rule.Info)
        .Any(method => method is ConstructorInfo { DeclaringType: { } made } && made.IsAssignableTo(type));

    private static Supply OnlyGenerated(ParameterInfo parameter) =>
        new(parameter, [], isGenerated: true) { IsOnlyGeneratedOnPurpose = true };

    private static bool IsKnownByIdentity(Type type) =>
        type.IsInterface || type.GetMethod(nameof(Equals), [typeof(object)])!.DeclaringType == typeof(object);

    private static Dictionary<MachineMethod, Route[]> ByRule(IEnumerable<Route> routes) =>
        routes.GroupBy(route => route.Rule).ToDictionary(group => group.Key, group => group.ToArray());

    private Supply SupplyByType(ParameterInfo parameter, Type type)
    {
        // Any result has flags and enums, which generation covers anyway, and all that it holds is an object.
        var looksInside = !(type == typeof(bool) || type.IsEnum || type == typeof(object));
        var routes = RoutesTo(type, all, looksInside);
        if (routes.Count > 0 && !type.IsEnum && UserCode.Includes(type.Assembly))
        {
            // A made-up object would mean nothing to the machine.
            var isEntity = IsKnownByIdentity(type);
            var isDemanded = !CanGenerate(parameter) || (isEntity && routes.Exists(route => route.IsWhole));

            // If the rules only show such objects, as a search does, then one of them must be given new ones.
            if (isDemanded || (isEntity && routes.Exists(route => Issues(route.Rule, type))))
            {
                return new(parameter, ByRule(routes), isGenerated: false) { IsDemanded = isDemanded };
            }
        }

        // Any ID that a rule hands out meets [Required].
        var isConstrained = parameter.GetCustomAttributes()
            .Where(attribute => attribute is not RequiredAttribute || format == ChoiceFormat.First)
            .Any(attribute => attribute.GetType().Namespace != typeof(NullableAttribute).Namespace);
        return isConstrained || type == typeof(bool)
            ? OnlyGenerated(parameter)
            : new(parameter, ByRule(routes), isGenerated: true);
    }

    private static bool Issues(MachineMethod producer, Type type) =>
        !producer.Info.GetParameters().Any(taken => taken.ParameterType.IsAssignableTo(type)) && Makes(producer, type);

    private Supply SupplyFrom(List<MachineMethod> named, ParameterInfo parameter, Type type)
    {
        var source = $"takes {parameter.Name} from the rule {named[0].Info.Name}";
        var routes = RoutesTo(type, named, looksInside: true);
        if (routes.Count == 0)
        {
            throw rule.Misuse($"{source}, which returns no {TypeNames.Of(type)}. Make the two types agree.");
        }

        var meant = Meant(routes, parameter, type) ?? throw rule.Misuse(
            $"{source}, whose result has several of type {TypeNames.Of(type)}: "
            + $"{string.Join(", ", routes.Select(route => route.Path))}. Name the parameter after one of them.");
        return new(parameter, ByRule(meant), isGenerated: false);
    }

    /// <summary>
    /// The rule will trust its argument, so an <c>int id</c> must not be given the price that lies beside the ID.
    /// Null when the names do not say which is meant.
    /// </summary>
    private static List<Route>? Meant(List<Route> routes, ParameterInfo parameter, Type type)
    {
        var name = parameter.Name ?? "";
        var hasOwnMeaning = UserCode.Includes(type.Assembly);
        Predicate<Route>[] tests =
        [
            route => route.IsWhole || IdNames.AreSame(route.QualifiedName, name),
            route => IdNames.AreSame(route.Name, name),
            route => hasOwnMeaning || routes.TrueForAll(other => other.Name == route.Name),
            route => IdNames.Overlap(route.Name, name),
            route => IdNames.IsId(route.Name) && routes.Count(other => IdNames.IsId(other.Name)) == 1,
        ];
        var meant = tests.Select(routes.FindAll).FirstOrDefault(passing => passing.Count > 0);

        // An order's own ID is nearer than those of its lines.
        var least = meant?.Min(route => route.Depth);
        return hasOwnMeaning ? meant : meant?.FindAll(route => route.Depth == least);
    }

    private List<Route> RoutesTo(Type type, IEnumerable<MachineMethod> producers, bool looksInside) =>
    [
        .. producers.SelectMany(producer => RouteFinder.InResultOf(producer, type))
            .Where(route => route.IsWhole || (looksInside && format != ChoiceFormat.First)),
    ];

    /// <summary>By the rules of the format, since a later one can generate more types.</summary>
    private bool CanGenerate(ParameterInfo parameter)
    {
        var owner = rule.Info.DeclaringType!;
        var type = AnnotatedType.Of(parameter, AnnotatedType.Plain(owner));
        var slot = new Slot(type, $"{rule.Name}({parameter.Name})", Attribute.GetCustomAttributes(parameter), owner)
        {
            Parameter = parameter,
            Format = format,
        };
        try
        {
            new Planner(CustomStrategies.For(rule.Info, owner), owner).Derive(slot);
            return true;
        }
        catch (StrategyGenerationException)
        {
            return false;
        }
    }
}
