using System.Runtime.CompilerServices;
using SpecTest.Choices;

namespace SpecTest.Sampling;

/// <summary>The distributions of lengths and options.</summary>
internal static class ShapeSampling
{
    // A longer maximum is a storage limit, not a size to reach in every run.
    private const int LongestReachedMaximum = 4096;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Length(Sampler sampler, LongRange lengths, bool mayRecurse) => (int)lengths.Min + (
        lengths.Width == 0 || (mayRecurse && sampler.MustEndRecursion) ? 0
        : mayRecurse && sampler.Depth > 0 ? sampler.Random.Below((int)Math.Min(lengths.Width, sampler.Depth == 1 ? 6u : 3u) + 1)
        : Extra(sampler, lengths, sampler.Swarm.LengthCap));

    /// <summary>How far a length goes past its minimum, given the cap for an outermost collection.</summary>
    public static int Extra(Sampler sampler, LongRange lengths, int cap)
    {
        ref var random = ref sampler.Random;
        var room = (int)lengths.Width;
        if (sampler.Nesting > 0 || sampler.Depth > 1)
        {
            // Lengths multiply, so inner collections are shorter, and shorter still once the example is large.
            cap = sampler.Size > 2000 ? 2 : sampler.Size > 200 ? 4 : Math.Min(cap, 40 / (sampler.Nesting + 1));
        }
        else if (random.OneIn(8))
        {
            var special = SpecialLength(sampler, lengths);
            if (lengths.Contains(special))
            {
                return special - (int)lengths.Min;
            }
        }

        // There is only one empty collection, so it gets less than an even share.
        var count = Math.Min(cap, room) + 1;
        return random.Below(count) is > 0 and var extra ? extra : random.Below(count);
    }

    public static int Option(Sampler sampler, int count)
    {
        var option = sampler.Random.Below(count);
        if (sampler.Swarm.DropsOptions)
        {
            for (var tries = 0; tries < 8 && sampler.Swarm.Drops(option, count); tries++)
            {
                option = sampler.Random.Below(count);
            }
        }

        return option;
    }

    // Buffers, pages and batches go wrong at their size and one either side of it.
    private static int SpecialLength(Sampler sampler, LongRange lengths)
    {
        ref var random = ref sampler.Random;
        var literals = sampler.Literals.Integers;
        var hasMaximum = lengths.Width <= LongestReachedMaximum;
        return random.Below(8) switch
        {
            < 3 when hasMaximum => (int)lengths.Max,
            3 or 4 when hasMaximum => (int)lengths.Min + random.Below((int)lengths.Width + 1),
            2 or 5 when literals.Length > 0 && literals[random.Below(literals.Length)] is > 0 and <= LongestReachedMaximum and var literal =>
                (int)literal + random.Below(3) - 1,
            6 => (1 << (random.OneIn(8) ? 9 + random.Below(2) : 3 + random.Below(6))) + random.Below(3) - 1,
            _ => (int)lengths.Min + random.Below(2),
        };
    }
}
