using System.Numerics;

namespace SpecTest.Shrinking.Passes;

/// <summary>For a fault that depends on a number's bits, and not on its size: moves the set bits down.</summary>
/// <example>
/// A test fails when a number has twenty bits set. It is stuck at <c>0xFFFFF00</c>, since the numbers that a search
/// tries below it have fewer. Moving the bits to the low end gives <c>0xFFFFF</c>.
/// </example>
internal static class BitPass
{
    /// <summary>Lowering a value finds the bits of a smaller number by itself.</summary>
    private const int FewestBits = 17;

    public static void Run(Shrinker shrinker) => shrinker.ForEach(tree => tree.Numbers, number =>
    {
        var bits = BigInteger.Abs(number.Value);
        if (bits.GetBitLength() < FewestBits)
        {
            return;
        }

        var packed = (BigInteger.One << (int)BigInteger.PopCount(bits)) - 1;
        var shifted = bits >> (int)BigInteger.TrailingZeroCount(bits);
        _ = Improves(packed) || (shifted != packed && Improves(shifted));

        bool Improves(BigInteger lower) => lower < bits
            && number.Range.Contains(number.Value.Sign * lower)
            && shrinker.Improves(number, number.With(number.Value.Sign * lower));
    });
}
