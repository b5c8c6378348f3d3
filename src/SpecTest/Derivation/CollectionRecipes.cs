using System.Diagnostics.CodeAnalysis;
using System.Linq.Expressions;
using SpecTest.Choices;
using SpecTest.Strategies;

namespace SpecTest.Derivation;

/// <summary>Arrays, and the types of <see cref="CollectionMakers"/>.</summary>
internal static class CollectionRecipes
{
    /// <summary>The recipe, or null when the type is no such collection.</summary>
    public static Recipe? Plan(Planner planner, Slot slot, LongRange lengths)
    {
        var (type, arguments) = (slot.Type.Type, slot.Type.Arguments);
        if (type.IsSZArray || slot.Type.Definition == typeof(List<>))
        {
            return Of([Element()], built => type.IsArray ? Elements().Arrays(built[0], lengths) : Elements().Lists(built[0], lengths));
        }

        if (CollectionMakers.Find(type) is not { } maker)
        {
            return null;
        }

        var made = maker.GetParameters()[0].ParameterType;
        var isSorted = type.Name.Contains("Sorted", StringComparison.Ordinal);
        if (isSorted && !IsComparable(arguments[0].Type))
        {
            throw slot.CannotGenerate($"it sorts by {arguments[0]}, which does not implement IComparable");
        }

        Recipe[] parts = arguments.Length == 1
            ? [Element()]
            : [Key(), planner.Plan(slot.Part(arguments[1], ".Values[]"))];
        return Of(parts, built =>
        {
            var items = made.GetGenericTypeDefinition() == typeof(List<>)
                ? Elements().Lists(built[0], lengths)
                : Typed.New<Keyed>(typeof(Keyed<,>), built[0].ValueType, built[^1].ValueType).Distinct(built, lengths, isSorted);
            return made == type ? items : Typed.For(made).Select(items, maker.CreateDelegate(Expression.GetFuncType(made, type)));
        });

        Recipe Element() => planner.Plan(slot.Part(arguments[0], "[]"));

        // The attribute keeps out the None of an F# option, which is null too.
        Recipe Key() => planner.Plan(
            slot.Part(arguments[0].NotNull, ".Keys[]") with { Attributes = [new DisallowNullAttribute()] });

        Typed Elements() => Typed.For(arguments[0].Declared);

        Recipe Of(Recipe[] inside, Func<IStrategy[], IStrategy> assemble) => new(slot, lengths.Min > 0 ? Needs.All : Needs.None, inside, assemble);
    }

    private static bool IsComparable(Type type) =>
        type.IsAssignableTo(typeof(IComparable)) || type.IsAssignableTo(typeof(IComparable<>).MakeGenericType(type));

    private abstract class Keyed
    {
        /// <summary>Sets from one strategy, or dictionaries from two.</summary>
        public abstract IStrategy Distinct(IStrategy[] parts, LongRange lengths, bool isSorted);
    }

    private sealed class Keyed<TKey, TValue> : Keyed
        where TKey : notnull
    {
        public override IStrategy Distinct(IStrategy[] parts, LongRange lengths, bool isSorted)
        {
            // Unequal strings can sort as equal, and a sorted collection would then be shorter than was drawn, or throw.
            var same = isSorted && !typeof(TKey).IsPrimitive
                ? EqualityComparer<TKey>.Create(static (left, right) => Comparer<TKey>.Default.Compare(left, right) == 0, static _ => 0)
                : EqualityComparer<TKey>.Default;
            var keys = (Strategy<TKey>)parts[0];
            if (parts.Length == 1)
            {
                return Strategy.UniqueLists(keys, lengths, same, keys.MaxDistinct).Select(static list => new HashSet<TKey>(list));
            }

            var sameKey = EqualityComparer<(TKey Key, TValue)>.Create((left, right) => same.Equals(left.Key, right.Key), entry => same.GetHashCode(entry.Key));
            return Strategy.UniqueLists(Strategy.Tuples(keys, (Strategy<TValue>)parts[1]), lengths, sameKey, keys.MaxDistinct)
                .Select(static entries => entries.ToDictionary());
        }
    }
}
