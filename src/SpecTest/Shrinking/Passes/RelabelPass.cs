using SpecTest.Choices;

namespace SpecTest.Shrinking.Passes;

/// <summary>
/// For a fault that depends only on which numbers are equal, or on their order: replaces them all at once by the
/// simplest numbers that stand in the same relation.
/// </summary>
internal static class RelabelPass
{
    public static void Run(Shrinker shrinker)
    {
        Relabel(shrinker, shrinker.Tree.Numbers);
        shrinker.ForEach(tree => tree.Collections, collection =>
        {
            if (!collection.IsSimplest && collection.Elements.Length > 2)
            {
                Relabel(shrinker, TreeIndex.NumbersIn(collection.Choices()));
            }
        });
    }

    private static void Relabel(Shrinker shrinker, List<IntegerChoice> numbers)
    {
        var distinct = numbers.Select(number => number.Value).Distinct().ToList();
        if (distinct.Count < 2)
        {
            return;
        }

        var byAppearance = distinct.Select((value, rank) => (value, rank)).ToDictionary();
        var bySize = distinct.Order().Select((value, rank) => (value, rank)).ToDictionary();
        _ = Improves(number => number.AtRank(Math.Min(byAppearance[number.Value], number.Possibilities - 1)))
            || Improves(number => number.With(number.Range.Origin + bySize[number.Value]));

        bool Improves(Func<IntegerChoice, Choice> relabel) =>
            shrinker.Improves(shrinker.Tree.Root.Replace(numbers.ToDictionary<IntegerChoice, Node, Node>(number => number, relabel)));
    }
}
