using System.Numerics;
using SpecTest.Choices;

namespace SpecTest.Shrinking.Passes;

/// <summary>For a fault that needs values to be equal, or a certain distance apart: lowers them together.</summary>
internal static class TogetherPass
{
    private const int PairReach = 4;

    public static void LowerEqual(Shrinker shrinker) => shrinker.ForEach(EqualGroups, group =>
    {
        var root = shrinker.Tree.Root;
        ValueShrinker.Shrink(group[0], simpler => shrinker.Try(root.Replace(group.ToDictionary<Choice, Node, Node>(choice => choice, _ => simpler))));
    });

    /// <summary>Numbers that are near each other and far from zero. One at a time, each could only hop over the next.</summary>
    public static void LowerClusters(Shrinker shrinker) => shrinker.ForEach(Clusters, cluster => Shift(shrinker, cluster));

    public static void LowerPairs(Shrinker shrinker) => shrinker.ForEach(Pairs, pair => Shift(shrinker, pair));

    /// <summary>Two negatives can make the same product as two positives, and a mirror image the same order.</summary>
    public static void FlipSigns(Shrinker shrinker) => shrinker.Exhaust(tree => tree.Values.FindAll(choice => Mirror(choice) is not null), first =>
    {
        var later = shrinker.Tree.Values.SkipWhile(choice => choice != first).Skip(1).Where(choice => Mirror(choice) is not null).ToList();
        return Mirror(first)!.CompareSimplicity(first) < 0 && later.Count > 0 && later.Take(PairReach).Select(other => new List<Choice> { other }).Append(later)
            .Any(others => shrinker.Improves(shrinker.Tree.Root.Replace(others.Append(first)
                .ToDictionary<Choice, Node, Node>(choice => choice, choice => Mirror(choice)!))));
    });

    /// <summary>Each number with the next few.</summary>
    public static List<List<IntegerChoice>> Pairs(TreeIndex tree)
    {
        var numbers = tree.Numbers.FindAll(number => !number.IsSimplest);
        var reach = numbers.Count > 2 * PairReach ? 1 : PairReach;
        return
        [
            .. numbers.SelectMany((first, index) => numbers.Skip(index + 1).Take(reach).Select(second => new List<IntegerChoice> { first, second })),

            // A neighbour at its origin may have to step aside: (1, 0) is in the same order as (0, -1).
            .. tree.Numbers.Zip(tree.Numbers.Skip(1)).Where(pair => !pair.First.IsSimplest && pair.Second.IsSimplest)
                .Select(pair => new List<IntegerChoice> { pair.First, pair.Second }),
        ];
    }

    private static Choice? Mirror(Choice choice) => choice switch
    {
        IntegerChoice { Range.Role: IntegerRole.Number, IsSimplest: false } number when number.Range.Contains(number.Range.Origin - number.Offset) =>
            number.With(number.Range.Origin - number.Offset),
        RealChoice { Digits: { Mantissa.IsZero: false } digits } number => number.With(digits with { IsNegative = !digits.IsNegative }),
        _ => null,
    };

    private static List<List<Choice>> EqualGroups(TreeIndex tree) =>
    [
        .. tree.Values.Where(choice => !choice.IsSimplest).GroupBy(choice => (choice.Kind, choice.Hash)).Select(group => group.ToList()).Where(group => group.Count > 1),
    ];

    private static List<List<IntegerChoice>> Clusters(TreeIndex tree)
    {
        var clusters = new List<List<IntegerChoice>>();
        foreach (var number in tree.Numbers.Where(number => !number.IsSimplest).OrderBy(number => number.Value))
        {
            if (clusters.Count == 0 || (number.Value - clusters[^1][^1].Value) * 4 > BigInteger.Abs(number.Offset))
            {
                clusters.Add([]);
            }

            clusters[^1].Add(number);
        }

        return clusters.FindAll(cluster => cluster[0].Value != cluster[^1].Value);
    }

    /// <summary>Moves all by one amount, as the one that was drawn first goes towards its origin.</summary>
    private static void Shift(Shrinker shrinker, List<IntegerChoice> numbers)
    {
        var (root, members) = (shrinker.Tree.Root, numbers.ToHashSet());
        var leader = shrinker.Tree.Numbers.First(members.Contains);
        var distance = BigInteger.Abs(leader.Offset);
        new DistanceSearch(distance, lower => shrinker.Try(root.Replace(numbers.ToDictionary<IntegerChoice, Node, Node>(
            number => number, number => number.With(number.Value - (leader.Offset.Sign * (distance - lower))))))).Lower();
    }
}
