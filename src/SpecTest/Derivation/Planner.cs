using System.Reflection;
using SpecTest.Choices;

namespace SpecTest.Derivation;

internal sealed class Planner
{
    public Recipe Plan(Slot slot)
    {
        var type = slot.Type;
        if (type.IsNullable)
        {
            return new(slot, Needs.None, [Plan(slot with { Type = type.NotNull })], built => Typed.For(type.Declared).OrNull(built[0]));
        }

        if (Scalars.For(type.Type) is { } scalar)
        {
            return Recipe.Ready(slot, scalar);
        }

        if (CollectionRecipes.Plan(this, slot, LongRange.Lengths(0, null)) is { } collection)
        {
            return collection;
        }

        var constructor = type.Type.GetConstructors().MaxBy(c => c.GetParameters().Length) ?? throw slot.CannotGenerate("it has no public constructor");
        var parts = constructor.GetParameters().Select(p => Plan(slot.Part(AnnotatedType.Of(p, type), "." + p.Name)));
        return new(slot, Needs.All, [.. parts], built => Typed.For(type.Type).Cast(new ArgumentsStrategy(built).Select(a => constructor.Invoke(BindingFlags.DoNotWrapExceptions, null, a, null))));
    }
}
