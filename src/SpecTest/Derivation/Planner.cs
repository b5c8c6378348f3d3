using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using SpecTest.Choices;
using SpecTest.Strategies;

namespace SpecTest.Derivation;

/// <summary>Decides where each slot's values come from: the user's strategy, its constraints, or its type.</summary>
/// <param name="custom">The user's strategies.</param>
/// <param name="asker">The test class or the type that was asked for. Its assembly may hold subtypes.</param>
internal sealed class Planner(CustomStrategies custom, Type asker)
{
    private const int DeepestTypeArguments = 12;

    private readonly Dictionary<AnnotatedType, Recipe> _objects = [];
    private readonly List<AnnotatedType> _planned = [];
    private readonly Dictionary<Type, StrategyGenerationException> _endless = [];

    public Type Asker => asker;

    /// <summary>What the plans of the user's types have in common.</summary>
    public SharedPlans Shared { get; } = new();

    /// <summary>Whether the user has given the type a strategy.</summary>
    public bool HasOwnStrategy(Type type) => custom.Find(type) is not null;

    public IStrategy Derive(Slot slot)
    {
        if (slot is { Attributes: [], Type: { IsNullable: false, Type: var type } }
            && (custom.Find(type) ?? Scalars.For(type)) is { } simple)
        {
            return simple;
        }

        // Only the whole graph shows that a type has no finite value. Planning again drops the ways that need it.
        while (true)
        {
            var before = _planned.Count;
            var recipe = Plan(slot);
            if (recipe.FindEndless() is not var (endless, why))
            {
                return recipe.Build();
            }

            ForgetSince(before);
            if (slot.Format == ChoiceFormat.First || !_endless.TryAdd(endless, why))
            {
                throw why;
            }
        }
    }

    public Recipe Plan(Slot slot)
    {
        if (slot.Parameter is not { IsOptional: true } optional || !slot.Type.Type.IsStorable())
        {
            return Required(slot);
        }

        return Try(() => Required(slot), out var why) ?? Recipe.Ready(slot, Caveat.Attach(
            Typed.For(slot.Type.Declared).SampledFrom([Slot.DefaultOf(optional)]), [Caveat.AlwaysDefault(slot, why!)]));
    }

    /// <summary>Plans something that can be done without. When it cannot be generated, nothing half planned is left behind.</summary>
    public T? Try<T>(Func<T> plan, out StrategyGenerationException? why)
        where T : class
    {
        var before = _planned.Count;
        try
        {
            why = null;
            return plan();
        }
        catch (StrategyGenerationException impossible)
        {
            ForgetSince(before);
            why = impossible;
        }

        return null;
    }

    /// <summary>
    /// Makes a type's recipe known before its parts are planned, so that a part of the same type finds it.
    /// </summary>
    public Recipe Remember(Slot slot, Recipe recipe, Func<Recipe, Recipe[]> parts)
    {
        _objects[slot.Type] = recipe;
        _planned.Add(slot.Type);
        recipe.Parts = parts(recipe);
        return recipe;
    }

    private void ForgetSince(int count)
    {
        _planned[count..].ForEach(type => _objects.Remove(type));
        _planned.RemoveRange(count, _planned.Count - count);
    }

    private Recipe Required(Slot slot)
    {
        if (!slot.Type.Type.IsStorable())
        {
            throw slot.CannotGenerate("a pointer or a ref struct cannot be kept as an example");
        }

        if (slot.Type.Nesting > DeepestTypeArguments || !RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            throw slot.CannotGenerate("its members nest without end");
        }

        var constraints = slot.Attributes.Length == 0 ? null : Constraints.Of(slot);
        var values = Values(slot, constraints);
        return slot.Attributes.Length == 0 ? values : ComparedMembers.Linked(slot, values, value =>
            value is null ? AllowsNull(slot, constraints) : constraints?.Accepts(value) ?? true);
    }

    private Recipe Values(Slot slot, Constraints? constraints)
    {
        var given = slot.Attributes.OfType<SuppliedValuesAttribute>().FirstOrDefault() is { } supplied ? supplied.StrategyFor(slot)
            : slot.Attributes.OfType<FromAttribute>().FirstOrDefault() is { } from ? CustomStrategies.From(from, slot)
            : slot.Type.Declared != slot.Type.Type || FSharpRecipes.IsOption(slot) ? custom.Find(slot.Type.Declared)
            : null;
        if (given is not null)
        {
            return Filtered(Recipe.Ready(slot, given), slot, constraints, isBuiltToFit: false);
        }

        var allowsNull = AllowsNull(slot, constraints);
        if (allowsNull && constraints?.Allowed is [null])
        {
            return Recipe.Ready(slot, Typed.For(slot.Type.Declared).SampledFrom([null]));
        }

        var values = constraints is { AreOnContent: true }
            ? FSharpRecipes.PlanSome(this, slot)
            : NotNull(slot with { Type = slot.Type.NotNull }, constraints);
        return allowsNull ? new(slot, Needs.None, [values], built => Typed.For(slot.Type.Declared).OrNull(built[0]))
            : slot.Type.IsNullable ? values.Then(Typed.For(slot.Type.Declared).Cast)
            : values;
    }

    private static bool AllowsNull(Slot slot, Constraints? constraints)
    {
        var hasNull = slot.Type.IsNullable
            || FSharpRecipes.IsOption(slot)
            || (!slot.Type.Type.IsValueType && slot.Attributes.OfType<AllowNullAttribute>().Any());
        return hasNull
            && !slot.Attributes.OfType<DisallowNullAttribute>().Any()
            && (constraints?.Accepts(null) ?? true);
    }

    private static Recipe Filtered(Recipe values, Slot slot, Constraints? constraints, bool isBuiltToFit) =>
        constraints is null || (isBuiltToFit && constraints.Denied.Count + constraints.Validators.Count == 0) ? values : values.Then(built =>
            Typed.For(built.ValueType).Where(
                built, isBuiltToFit && !constraints.HasLengths ? constraints.AcceptsUnbuilt : constraints.Accepts, $"{constraints} on {slot.Path}"));

    private Recipe NotNull(Slot slot, Constraints? constraints)
    {
        var type = slot.Type.Type;
        if (custom.Find(type) is { } given)
        {
            return Filtered(Recipe.Ready(slot, given), slot, constraints, isBuiltToFit: false);
        }

        if (constraints is not null && ConstrainedValues.Listed(slot, constraints) is { } listed)
        {
            return Recipe.Ready(slot, listed.Length > 0 ? Typed.For(type).SampledFrom(listed) : throw constraints.Contradiction());
        }

        var built = ((constraints is null ? null : ConstrainedValues.Built(slot, constraints)) ?? Scalars.For(type)) is { } scalar
            ? Recipe.Ready(slot, scalar)
            : Collection(slot, constraints?.Lengths ?? LongRange.Lengths(0, null));
        return Filtered(built ?? Compound(slot), slot, constraints, isBuiltToFit: built is not null || constraints is { HasLengths: false });
    }

    private Recipe? Collection(Slot slot, LongRange lengths) =>
        CollectionRecipes.Plan(this, slot, lengths) ?? FSharpRecipes.PlanCollection(this, slot, lengths);

    private Recipe Compound(Slot slot)
    {
        var type = slot.Type.Type;
        if (_objects.TryGetValue(slot.Type, out var known))
        {
            return known.At(slot);
        }

        if (_endless.TryGetValue(type, out var noWayOut))
        {
            throw noWayOut;
        }

        if (type.IsEnum)
        {
            throw slot.CannotGenerate("the enum has no members");
        }

        if ((type.IsSubclassOf(typeof(MulticastDelegate)) ? FunctionRecipes.Plan(slot) : FrameworkRecipes.Plan(slot)) is { } special)
        {
            var recipe = new Recipe(slot, type.IsArray ? Needs.None : Needs.All, [], special.Assemble);
            return Remember(slot, recipe, _ => [.. special.Slots.Select(Plan)]);
        }

        return FSharpRecipes.Plan(this, slot) ?? ObjectRecipes.Plan(this, slot);
    }
}

/// <summary>The parts of a type, and how to put their strategies together.</summary>
internal sealed record Assemblage(Slot[] Slots, Func<IStrategy[], IStrategy> Assemble);
