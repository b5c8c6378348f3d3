using SpecTest.Choices;
using SpecTest.Inspection;
using SpecTest.Printing;

namespace SpecTest.Derivation;

/// <summary>
/// The recipes of the user's own classes, structs and interfaces: the type's own ways, its subtypes, or both.
/// </summary>
internal static class ObjectRecipes
{
    public static Recipe Plan(Planner planner, Slot slot)
    {
        var type = slot.Type.Type;
        var isFirstFormat = slot.Format == ChoiceFormat.First;
        var (subtypes, caveats) = type.IsAbstract || !(isFirstFormat || type.IsSealed || type.IsFramework())
            ? Subtypes.Of(slot, planner.Asker)
            : ([], []);
        if (!type.IsAbstract && subtypes.Count + caveats.Count == 0)
        {
            var ways = new ObjectWays(planner, slot);
            return planner.Remember(slot, new(slot, Needs.Any, [], ways.Assemble) { IsAlias = true }, ways.Plan);
        }

        var choice = new Recipe(
            slot, Needs.Any, [], built => Caveat.Attach(ObjectStrategies.For(type).OfSubtypes(built), caveats));
        return planner.Remember(slot, choice, whole => isFirstFormat
            ? [.. Subtypes.AtLeastOne(slot, subtypes, caveats).Select(planner.Plan)]
            : PlanKinds(planner, slot, whole, subtypes, caveats));
    }

    /// <summary>A kind that cannot be generated gets a caveat, as long as another can be.</summary>
    private static Recipe[] PlanKinds(
        Planner planner, Slot slot, Recipe whole, List<Slot> subtypes, List<Caveat> caveats)
    {
        var type = slot.Type.Type;
        var kinds = new List<Recipe>();
        var errors = new List<StrategyGenerationException>();

        // Callers can get a package's hidden subtypes only from the base class's own factories and instances.
        var hidesSubtypes = type.IsAbstract && subtypes.Exists(IsHidden) && Packages.Include(type.Assembly);
        if (!type.IsAbstract || hidesSubtypes || subtypes.Count == 0)
        {
            var own = planner.Try(() => PlanOwnWays(planner, slot, whole), out var why);
            kinds.AddRange(own is null ? [] : [own]);
            subtypes = own is not null && hidesSubtypes ? subtypes.FindAll(subtype => !IsHidden(subtype)) : subtypes;

            // A base class with only a protected constructor has no objects of its own.
            if (why is not null && !type.IsAbstract && (type.GetConstructors().Length > 0 || subtypes.Count == 0))
            {
                LeaveOut(slot, why);
            }
        }

        foreach (var subtype in kinds.Count == 0 && errors.Count == 0 ? Subtypes.AtLeastOne(slot, subtypes, caveats) : subtypes)
        {
            if (planner.Try(() => planner.Plan(subtype), out var why) is { } recipe)
            {
                kinds.Add(recipe);
            }
            else
            {
                LeaveOut(subtype, why!);
            }
        }

        return kinds.Count > 0 ? [.. kinds] : throw errors[0];

        void LeaveOut(Slot kind, StrategyGenerationException why)
        {
            errors.Add(why);
            var reason = $"No {kind.Type} was ever built for {slot.Path}.";
            caveats.Add(Caveat.Always(TypeNames.Bare(kind.Type.Type), reason, why.Message));
        }
    }

    private static bool IsHidden(Slot subtype) => !subtype.Type.Type.IsVisible;

    private static Recipe PlanOwnWays(Planner planner, Slot slot, Recipe whole)
    {
        var ways = new ObjectWays(planner, slot);
        return new(slot, Needs.Any, ways.Plan(whole), ways.Assemble) { IsAlias = true };
    }
}
