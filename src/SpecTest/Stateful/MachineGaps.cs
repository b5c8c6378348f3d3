using System.Reflection;
using SpecTest.Context;
using SpecTest.Derivation;
using SpecTest.Printing;

namespace SpecTest.Stateful;

/// <summary>Says what a machine's run has left untested.</summary>
internal static class MachineGaps
{
    /// <summary>With fewer examples, a rule may well be left out by chance.</summary>
    public const int EnoughForEveryRule = 50;

    private const string OnPurpose = "If made-up values are what you want, give the parameter [From] with a strategy.";

    public static IEnumerable<Weakness> Of(Machine machine, int examples) => machine.Rules
        .SelectMany(rule => rule.Method.HasRun
            ? rule.Supplies.Select(supply => OfMadeUpIds(machine, rule, supply)).OfType<Weakness>()
            : [OfIdle(rule, examples)])
        .Concat(OfVerdicts(machine.Invariants, "invariant"));

    /// <summary>The checks that never had anything to check.</summary>
    public static IEnumerable<Weakness> OfVerdicts(IEnumerable<MachineMethod> checks, string role) => checks
        .Where(check => check is { GivesVerdict: true, HasRun: true, HasGivenResult: false })
        .Select(check => new Weakness(
            WeaknessKind.RuleNeverRan,
            check.Name,
            $"The {role} {check.Name} returned null every time, so it never checked anything.",
            "Add a rule that gives it something to check."));

    public static string WhyIdle(Rule rule)
    {
        var needs = rule.Supplies.Where(supply => !supply.IsGenerated)
            .Select(supply => $"an earlier rule to return its {supply.Parameter.Name} "
                + "(to generate one, give it [From] with a strategy)")
            .Concat(rule.When is { } condition ? [$"{condition} to be true"] : [])
            .ToList();
        var cause = needs.Count == 0 ? "" : ": it needs " + string.Join(", and ", needs);
        return $"The rule {rule.Method.Name} never ran{cause}.";
    }

    private static Weakness OfIdle(Rule rule, int examples)
    {
        var remedy = examples < EnoughForEveryRule
            ? $"Raise MaxExamples to {EnoughForEveryRule} or more."
            : "Add a rule that makes this possible. If it takes many steps, raise MaxSteps.";
        return new(WeaknessKind.RuleNeverRan, rule.Method.Name, WhyIdle(rule), remedy);
    }

    /// <summary>An ID that the caller chooses may well be made up. One that the machine hands out may not.</summary>
    private static Weakness? OfMadeUpIds(Machine machine, Rule rule, Supply supply)
    {
        if (supply.HasGotResult || supply.IsOnlyGeneratedOnPurpose)
        {
            return null;
        }

        var parameter = supply.Parameter;
        var type = Nullable.GetUnderlyingType(parameter.ParameterType) ?? parameter.ParameterType;
        var isId = IsIdType(type) || IdNames.IsId(parameter.Name ?? "");
        var producer = supply.Producers.Keys.FirstOrDefault(other => !Takes(other, type));
        if (isId && producer is not null && (IsIdType(type) || NamesId(supply.Producers[producer])))
        {
            return MadeUp(
                $"{producer.Info.Name} never returned one.",
                $"Constrain the arguments of {producer.Info.Name}, or add a rule, so that it succeeds.");
        }

        if (isId && IssuerOf(machine, type) is { } issuer)
        {
            return MadeUp(
                $"{issuer.Info.Name} makes such IDs, but no later step can get at them.",
                $"Have {issuer.Info.Name} return the ID, by itself or in a public member of its result.");
        }

        var inside = RouteFinder.InParameter(rule.Method, parameter, IsIdType)
            .Concat(supply.Producers.Count == 0 ? RouteFinder.InParameter(rule.Method, parameter, IsGuid) : [])
            .FirstOrDefault(route => !route.IsWhole && IsHandedOut(machine, route.Type));
        return inside is null ? null : MadeUp(
            $"Each {TypeNames.Of(inside.Type)} in it was generated, and was none that an earlier step made.",
            $"Take the {TypeNames.Of(inside.Type)} as a parameter of its own, and build {parameter.Name} in the rule.");

        Weakness MadeUp(string cause, string remedy) => new(
            WeaknessKind.RuleNeverGotResult,
            rule.Method.Name,
            $"The rule {rule.Method.Name} only ever got made-up values for {parameter.Name}. {cause}",
            $"{remedy} {OnPurpose}");
    }

    private static bool IsIdType(Type type) =>
        type == typeof(Guid) || (!type.IsEnum && UserCode.Includes(type.Assembly) && IdNames.IsId(type.Name));

    /// <summary>Whether a plain number or text in a result could be an ID, and is not a price or a name.</summary>
    private static bool NamesId(Route[] routes) => Array.Exists(routes, route => IdNames.IsId(route.Name));

    private static bool Takes(MachineMethod rule, Type type) => rule.Info.GetParameters()
        .Any(parameter => RouteFinder.InParameter(rule, parameter, taken => taken == type).Count > 0);

    /// <summary>A rule that makes IDs of the type, and is not given any.</summary>
    private static MachineMethod? IssuerOf(Machine machine, Type type) => machine.Rules
        .Select(rule => rule.Method)
        .Where(rule => IsIdType(type) && !Takes(rule, type))
        .FirstOrDefault(rule => type == typeof(Guid)
            ? CalledCode.ReachedFrom(rule.Info).Any(MakesGuid)
            : SupplyPlanner.Makes(rule, type));

    /// <summary>
    /// Commands hold many a Guid that the caller makes up, so one counts only if a rule returns such.
    /// </summary>
    private static bool IsHandedOut(Machine machine, Type type) => IssuerOf(machine, type) is { } issuer
        && (type != typeof(Guid) || RouteFinder.InResultOf(issuer, type).Count > 0);

    private static bool IsGuid(Type type) => type == typeof(Guid);

    private static bool MakesGuid(MethodBase method) =>
        method.DeclaringType == typeof(Guid) && method.Name is nameof(Guid.NewGuid) or "CreateVersion7";
}
