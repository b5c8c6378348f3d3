using System.Numerics;
using SpecTest.Choices;

namespace SpecTest.Shrinking.Passes;

/// <summary>For a fault that needs values to be equal, or a certain distance apart: lowers them together.</summary>
internal static class TogetherPass
{
    private const int PairReach = 4;

    /// <summary>A number is in a cluster if its gap to the one below is this many times less than its size.</summary>
    private const int ClusterTightness = 4;

    /// <summary>Simplifies equal values as one.</summary>
    /// <example>
    /// A test fails when two numbers are equal and at least 10. It is stuck at <c>(500, 500)</c>, since lowering
    /// either makes them differ. Lowering both gives <c>(10, 10)</c>.
    /// </example>
    public static void LowerEqual(Shrinker shrinker) => shrinker.ForEach(EqualGroups, group =>
    {
        var root = shrinker.Tree.Root;
        ValueShrinker.Shrink(group[0], simpler => shrinker.Try(root.Replace(Edits.Of(group, _ => simpler))));
    });

    /// <summary>Shifts numbers that are near each other and far from their origin.</summary>
    /// <example>
    /// A test fails when b is <c>a + 1</c>, and a is at least 10. It is stuck at <c>(500, 501)</c>, since lowering
    /// either changes the gap. Taking the same amount from both gives <c>(10, 11)</c>.
    /// </example>
    public static void LowerClusters(Shrinker shrinker) =>
        shrinker.ForEach(Clusters, cluster => Shift(shrinker, cluster));

    /// <summary>Shifts two numbers that were drawn close together, whatever their values.</summary>
    /// <example>
    /// A test fails when b is <c>a + 1000</c>, and a is at least 10. <see cref="LowerClusters"/> is stuck at
    /// <c>(300, 1300)</c>, as those are no cluster. Shifting them as a pair gives <c>(10, 1010)</c>.
    /// </example>
    public static void LowerPairs(Shrinker shrinker) => shrinker.ForEach(PairsOfAnyKind, pair => Shift(shrinker, pair));

    /// <summary>Mirrors a negative number about its origin, along with one later number or with all of them.</summary>
    /// <example>
    /// A test fails when <c>a * b</c> is 6. It is stuck at <c>(-2, -3)</c>, since one sign flipped makes -6. Flipping
    /// both gives <c>(2, 3)</c>.
    /// </example>
    public static void FlipSigns(Shrinker shrinker) => shrinker.Exhaust(Mirrorable, first =>
    {
        var later = Mirrorable(shrinker.Tree).SkipWhile(choice => choice != first).Skip(1).ToList();
        var isMirrorSimpler = Mirror(first)!.CompareSimplicity(first) < 0;
        return isMirrorSimpler
            && later.Count > 0
            && (later.Take(PairReach).Any(other => Flips([other, first])) || Flips([.. later, first]));

        bool Flips(List<Choice> choices) =>
            shrinker.Improves(shrinker.Tree.Root.Replace(Edits.Of(choices, choice => Mirror(choice)!)));
    });

    /// <summary>Each number with the next few.</summary>
    public static List<List<IntegerChoice>> Pairs(TreeIndex tree) => PairsIn(tree.Numbers);

    private static List<List<Choice>> PairsOfAnyKind(TreeIndex tree) => PairsIn(tree.Amounts);

    private static List<List<T>> PairsIn<T>(List<T> all)
        where T : Choice
    {
        var pairs = new List<List<T>>();
        var numbers = all.FindAll(number => !number.IsSimplest);
        var reach = numbers.Count > 2 * PairReach ? 1 : PairReach;
        for (var i = 0; i < numbers.Count; i++)
        {
            foreach (var second in numbers.Skip(i + 1).Take(reach))
            {
                pairs.Add([numbers[i], second]);
            }
        }

        // A neighbour at its origin may have to step aside: (1, 0) is in the same order as (0, -1).
        foreach (var (first, second) in all.Zip(all.Skip(1)))
        {
            if (!first.IsSimplest && second.IsSimplest)
            {
                pairs.Add([first, second]);
            }
        }

        return pairs;
    }

    private static List<Choice> Mirrorable(TreeIndex tree) => tree.Values.FindAll(choice => Mirror(choice) is not null);

    /// <summary>The number as far from the origin on its other side, if there is one.</summary>
    private static Choice? Mirror(Choice choice)
    {
        switch (choice)
        {
            case IntegerChoice { Range.Role: IntegerRole.Number, IsSimplest: false } number:
                var mirrored = number.Range.Origin - number.Offset;
                return number.Range.Contains(mirrored) ? number.With(mirrored) : null;
            case RealChoice { Digits: { Mantissa.IsZero: false } digits } real:
                return real.With(digits with { IsNegative = !digits.IsNegative });
            default:
                return null;
        }
    }

    private static List<List<Choice>> EqualGroups(TreeIndex tree) =>
    [
        .. tree.Values
            .Where(choice => !choice.IsSimplest)
            .GroupBy(choice => (choice.Kind, choice.Hash))
            .Select(group => group.ToList())
            .Where(group => group.Count > 1),
    ];

    private static List<List<IntegerChoice>> Clusters(TreeIndex tree)
    {
        var clusters = new List<List<IntegerChoice>>();
        foreach (var number in tree.Numbers.Where(number => !number.IsSimplest).OrderBy(number => number.Value))
        {
            var joinsLast = clusters is [.., [.., var below]]
                && (number.Value - below.Value) * ClusterTightness <= BigInteger.Abs(number.Offset);
            if (!joinsLast)
            {
                clusters.Add([]);
            }

            clusters[^1].Add(number);
        }

        // Numbers that are all equal are for LowerEqual.
        return clusters.FindAll(cluster => cluster[0].Value != cluster[^1].Value);
    }

    /// <summary>Moves all by one amount, as the one that was drawn first goes towards its origin.</summary>
    private static void Shift(Shrinker shrinker, IReadOnlyList<Choice> numbers)
    {
        var root = shrinker.Tree.Root;
        var members = numbers.ToHashSet();
        var view = new NumberView([.. shrinker.Tree.Amounts.Where(members.Contains)]);
        var leader = view.Numbers[0];
        new DistanceSearch(BigInteger.Abs(leader.Offset), TryDistance).Lower();

        ShrinkResult TryDistance(BigInteger lower)
        {
            var shift = leader.AtDistance(lower).Value - leader.Value;
            return shrinker.Try(root.Replace(view.Edits(view.Numbers, number => number.Value + shift)));
        }
    }
}
