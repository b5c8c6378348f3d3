namespace SpecTest.Derivation;

/// <summary>The recipes of the user's own classes, structs and interfaces.</summary>
internal static class ObjectRecipes
{
    public static Recipe Plan(Planner planner, Slot slot)
    {
        var type = slot.Type.Type;
        if (type.IsAbstract)
        {
            var (subtypes, caveats) = Subtypes.Of(slot, planner.Asker);
            var choice = new Recipe(slot, Needs.Any, [], built => Caveat.Attach(Typed.For(type).OneOf(built), caveats));
            return planner.Remember(slot, choice, _ => [.. subtypes.Select(planner.Plan)]);
        }

        var ways = new ObjectWays(planner, slot);
        return planner.Remember(slot, new(slot, Needs.Any, [], ways.Assemble) { IsAlias = true }, ways.Plan);
    }
}
