using System.ComponentModel.DataAnnotations;
using System.Reflection;
using SpecTest.Choices;
using SpecTest.Printing;
using SpecTest.Strategies;

namespace SpecTest.Derivation;

/// <summary>F#'s unions and collections. Its records need nothing here: their constructor takes every field.</summary>
internal static class FSharpRecipes
{
    /// <summary>An option's <c>None</c> is null, so the planner gives it as it gives any null.</summary>
    public static bool IsOption(Slot slot) => NameOf(slot) == FSharpTypes.Option;

    /// <summary>
    /// The value inside an option, with the option's constraints. Null for any other type, and where a validator of the
    /// user's is among them, as that expects the option itself.
    /// </summary>
    public static Slot? ConstrainedContent(Slot slot) =>
        IsOption(slot) && slot.Attributes.OfType<ValidationAttribute>().All(Validation.IsStandard)
            ? slot with { Type = slot.Type.Arguments[0], Parameter = null }
            : null;

    public static object? ContentOf(object? option) => option?.GetType().GetProperty("Value")!.GetValue(option);

    /// <summary>The recipe of an option's <c>Some</c>, around its <see cref="ConstrainedContent"/>.</summary>
    public static Recipe PlanSome(Planner planner, Slot slot)
    {
        var type = slot.Type.Type;
        var content = ConstrainedContent(slot)!;
        var constraints = Array.FindAll(content.Attributes, attribute => !ComparedMembers.IsMark(attribute));
        var values = planner.Plan(content with { Attributes = constraints });
        return new(
            slot, Needs.All, [values], built => Made(type, type.GetMethod("Some")!, new ArgumentsStrategy(built)));
    }

    /// <summary>The recipe of a list, a set or a map. Null for any other type.</summary>
    public static Recipe? PlanCollection(Planner planner, Slot slot, LongRange lengths)
    {
        var type = slot.Type.Type;
        var (definition, maker) = NameOf(slot) switch
        {
            FSharpTypes.List => (typeof(List<>), (MethodBase?)ListMaker(type)),
            FSharpTypes.Set => (typeof(HashSet<>), ConstructorOfItems(type)),
            FSharpTypes.Map => (typeof(Dictionary<,>), ConstructorOfItems(type)),
            _ => (null, null),
        };
        if (definition is null || maker is null)
        {
            return null;
        }

        var standIn = slot.Type with { Type = definition.MakeGenericType(type.GenericTypeArguments) };
        var items = CollectionRecipes.Plan(planner, slot with { Type = standIn }, lengths)!;
        return new(slot, Needs.All, [items], built =>
        {
            var sequences = definition == typeof(Dictionary<,>) ? EntriesOf(built[0], type) : built[0];
            return Made(type, maker, Typed.Boxed(sequences).Select(static sequence => new[] { sequence }));
        });
    }

    /// <summary>The recipe of a union or of <c>unit</c>. Null for any other type.</summary>
    public static Recipe? Plan(Planner planner, Slot slot)
    {
        var type = slot.Type.Type;
        switch (NameOf(slot))
        {
            case null:
                return null;
            case FSharpTypes.Unit:
                return Recipe.Ready(slot, Typed.For(type).SampledFrom([null]));
            case FSharpTypes.Function:
                // Its subtypes are the closures of the user's program, which could do anything.
                throw slot.CannotGenerate("it is a function of F#, unlike a Func<>, which can be generated");
        }

        var makers = FSharpTypes.CasesOf(type).ConvertAll(found => found.Maker);
        if (IsOption(slot))
        {
            makers.RemoveAll(maker => maker.GetParameters().Length == 0);
        }

        if (makers.Count == 0)
        {
            return null;
        }

        var union = new Recipe(slot, Needs.Any, [], built => built is [var only] ? only : Typed.For(type).OneOf(built));
        return planner.Remember(slot, union, _ => [.. makers.Select(maker => PlanCase(planner, slot, maker))]);
    }

    private static string? NameOf(Slot slot) =>
        slot.Format == ChoiceFormat.First ? null : FSharpTypes.NameOf(slot.Type.Type);

    private static Recipe PlanCase(Planner planner, Slot slot, MethodInfo maker)
    {
        var name = maker.Name.StartsWith("New", StringComparison.Ordinal) ? maker.Name["New".Length..] : maker.Name;
        var fields = Array.ConvertAll(maker.GetParameters(), field =>
            planner.Plan(slot.Part(AnnotatedType.Of(field, slot.Type), $"({name}).{field.Name?.TrimStart('_')}")));
        return new(slot, Needs.All, fields, built => Made(slot.Type.Type, maker, new ArgumentsStrategy(built)));
    }

    private static IStrategy Made(Type type, MethodBase maker, Strategy<object?[]> arguments) =>
        Typed.For(type).Cast(arguments.Select(given => maker is ConstructorInfo constructor
            ? constructor.Invoke(BindingFlags.DoNotWrapExceptions, null, given, null)
            : maker.Invoke(null, BindingFlags.DoNotWrapExceptions, null, given, null)));

    private static MethodInfo? ListMaker(Type list) => list.Assembly
        .GetType("Microsoft.FSharp.Collections.ListModule")?.GetMethod("OfSeq")?
        .MakeGenericMethod(list.GenericTypeArguments);

    private static ConstructorInfo? ConstructorOfItems(Type collection) => Array.Find(
        collection.GetConstructors(),
        constructor =>
            constructor.GetParameters() is [var only] && only.ParameterType.Name == typeof(IEnumerable<>).Name);

    private static IStrategy EntriesOf(IStrategy dictionaries, Type map) => (IStrategy)typeof(FSharpRecipes)
        .GetMethod(nameof(AsTuples), BindingFlags.NonPublic | BindingFlags.Static)!
        .MakeGenericMethod(map.GenericTypeArguments)
        .Invoke(null, [dictionaries])!;

    private static Strategy<IEnumerable<Tuple<TKey, TValue>>> AsTuples<TKey, TValue>(
        Strategy<Dictionary<TKey, TValue>> dictionaries)
        where TKey : notnull =>
        dictionaries.Select(static entries => entries.Select(entry => Tuple.Create(entry.Key, entry.Value)));
}
