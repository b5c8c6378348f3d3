using System.Runtime.CompilerServices;
using SpecTest.Choices;

namespace SpecTest.Sampling;

/// <summary>
/// The integers where code goes wrong: the bounds, round numbers, the code's own literals, and values equal or next to
/// one already drawn. Picking among these with branches would cost more than all else in an example, as none could be
/// predicted; so a table gives the factor of each ingredient, and all but one are zero.
/// </summary>
internal static class SpecialIntegers
{
    private const int TableSize = 128;

    // One table each for: nothing to echo and no literals, only echoes, only literals, both.
    private static readonly Recipe[] s_recipes = BuildRecipes();

    // In rising order, so that a range uses the first few. Limits of narrower types, where casts and encodings
    // overflow, are there several times.
    private static readonly long[] s_round = new long[128];
    private static readonly byte[] s_roundCountByBits = BuildRoundNumbers();

    /// <param name="sampler">The example.</param>
    /// <param name="range">The result may fall outside it.</param>
    /// <param name="earlier">A value already drawn.</param>
    /// <param name="hasEarlier">Whether there is one.</param>
    /// <param name="dice">Random bits, of which the low 40 are used.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Next(Sampler sampler, LongRange range, long earlier, bool hasEarlier, ulong dice)
    {
        var (literals, literal) = (sampler.Literals.Integers, 0L);
        var table = hasEarlier ? TableSize : 0;
        var pick = (uint)(dice >> 8) & 0xFFFF;
        if (literals.Length > 0)
        {
            table += 2 * TableSize;
            literal = literals[(pick * (uint)literals.Length) >> 16];

            // IL holds a large uint as the int with the same bits.
            literal = range.Min >= 0 && literal >= int.MinValue && literal < 0 ? (uint)literal : literal;
        }

        ref readonly var recipe = ref s_recipes[table + (int)(dice & (TableSize - 1))];
        var round = s_round[(pick * s_roundCountByBits[range.Bits]) >> 16] * (range.Origin == range.Min ? recipe.Round & 1 : recipe.Round);
        return round + (earlier * recipe.Earlier) + (literal * recipe.Literal) + (range.Min * recipe.Min) + (range.Max * recipe.Max)
            + (range.Origin * recipe.Origin) + recipe.Plus;
    }

    private static Recipe[] BuildRecipes()
    {
        var recipes = new Recipe[4 * TableSize];
        for (var i = 0; i < recipes.Length; i++)
        {
            // Each group of sixteen holds one kind of value, in its variants.
            var (hasEarlier, hasLiterals) = ((i & TableSize) != 0, (i & (2 * TableSize)) != 0);
            var (group, variant, sign) = (i % TableSize / 16, i % 16, (sbyte)(1 - (i % 2 * 2)));
            ref var recipe = ref recipes[i];
            if (hasEarlier && (group is 0 or 2 or 4 || (group == 1 && !hasLiterals)))
            {
                recipe.Earlier = (sbyte)(variant == 15 ? -1 : 1);
                recipe.Plus = (sbyte)(variant is < 6 or 15 ? 0 : variant < 12 ? sign : sign * (variant - 10 + group));
            }
            else if (hasLiterals && (group is 1 or 5 || (group == 0 && !hasEarlier)))
            {
                recipe.Literal = (sbyte)(variant == 15 ? -1 : 1);
                recipe.Plus = (sbyte)(variant is < 9 or 15 ? 0 : sign);
            }
            else if (group is 0 or 1 or 2 or 3 || (group == 7 && variant < 6))
            {
                (recipe.Min, recipe.Max) = ((sbyte)(sign > 0 ? 1 : 0), (sbyte)(sign > 0 ? 0 : 1));
                recipe.Plus = (sbyte)(variant < 14 ? 0 : sign);
            }
            else if (group == 7)
            {
                recipe.Origin = 1;
                recipe.Plus = (sbyte)(variant < 10 ? 0 : sign);
            }
            else
            {
                recipe.Round = sign;
                recipe.Plus = (sbyte)((variant / 2 % 3) - 1);
            }
        }

        return recipes;
    }

    private static byte[] BuildRoundNumbers()
    {
        var (counts, count, ten) = (new byte[65], 0, 10UL);
        for (var bits = 1; bits <= 64; bits++)
        {
            // 2^53 is where a double stops holding every integer.
            var power = 1UL << (bits - 1);
            for (var copies = bits - 1 is 7 or 8 or 15 or 16 or 31 or 32 or 53 or 63 ? 5 : 1; copies > 0; copies--)
            {
                s_round[count++] = (long)power;
            }

            if (ten / 2 < power)
            {
                s_round[count++] = (long)ten;
                ten = ten > ulong.MaxValue / 10 ? ulong.MaxValue : ten * 10;
            }

            counts[bits] = (byte)count;
        }

        return counts;
    }

    private struct Recipe
    {
        public sbyte Earlier;
        public sbyte Literal;
        public sbyte Min;
        public sbyte Max;
        public sbyte Origin;
        public sbyte Round;
        public short Plus;
    }
}
