using System.Numerics;
using SpecTest.Choices;

namespace SpecTest.Shrinking.Passes;

/// <summary>For a fault that depends on a remainder or a ratio, which most smaller numbers do not have.</summary>
internal static class MultiplePass
{
    private const int ModuliTried = 8;

    /// <summary>Keeps the ratio of two numbers.</summary>
    public static void Scale(Shrinker shrinker) => shrinker.ForEach(TogetherPass.Pairs, pair =>
    {
        var (root, common) = (shrinker.Tree.Root, BigInteger.GreatestCommonDivisor(pair[0].Value, pair[1].Value));
        if (common > 1 && pair[0].Value != pair[1].Value)
        {
            new DistanceSearch(common, factor => shrinker.Try(root.Replace(
                pair.ToDictionary<IntegerChoice, Node, Node>(number => number, number => number.With(number.Value / common * factor))))).Lower();
        }
    });

    /// <summary>Keeps a number's remainder by one of the code's own literals.</summary>
    public static void Stride(Shrinker shrinker)
    {
        var moduli = shrinker.Literals.Where(literal => literal is > 10 and <= int.MaxValue).Select(literal => (int)literal).Take(ModuliTried).ToList();
        shrinker.ForEach(tree => tree.Numbers.Where(number => !number.IsSimplest).Take(ValuePass.ThoroughValues).ToList(), number =>
        {
            var root = shrinker.Tree.Root;
            new DistanceSearch(BigInteger.Abs(number.Offset), lower =>
                shrinker.Try(root.Replace(number, number.With(number.Range.Origin + (number.Offset.Sign * lower)))))
                .LowerInSteps(moduli);
        });
    }
}
