using System.Runtime.CompilerServices;
using SpecTest.Choices;

namespace SpecTest.Sampling;

/// <summary>
/// The seed of each example, a pure function of the run's seed and the example's index. Every one of the first thousand
/// examples has its own <see cref="Swarm"/>. Later ones share theirs in growing blocks: a long run still sees thousands
/// of mixes, and the processor can predict the branches that depend on them, which is most of an example's cost.
/// </summary>
internal sealed class ExampleSeeds(ulong runSeed)
{
    private const int BlockGrowsEvery = 1024;

    private ulong _next;

    /// <summary>The seed that <see cref="Next"/> last gave.</summary>
    public ulong Current { get; private set; }

    /// <summary>Whether every example has a swarm of its own, as a statistical test needs.</summary>
    public bool AreIndependent { get; set; }

    /// <summary>How many seeds it has given.</summary>
    public ulong Count => _next;

    /// <summary>The seeds that it has given, after the first few.</summary>
    public IEnumerable<ulong> GivenAfter(ulong skipped)
    {
        var again = new ExampleSeeds(runSeed) { AreIndependent = AreIndependent, _next = skipped, Current = Of(runSeed, skipped - 1) };
        while (again._next < _next)
        {
            yield return again.Next();
        }
    }

    public static ulong Of(ulong runSeed, ulong index)
    {
        var withinBlock = index & BlockMask(index);
        return (Prng.Mix(runSeed, index - withinBlock) & ~Sampler.SameSwarmBits) | withinBlock;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Next()
    {
        var index = _next++;
        if (AreIndependent)
        {
            return Current = Prng.Mix(runSeed, index) & ~Sampler.SameSwarmBits;
        }

        return Current = (index & BlockMask(index)) == 0 ? Of(runSeed, index) : Current + 1;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong BlockMask(ulong index) => index >= 6 * BlockGrowsEvery ? Sampler.SameSwarmBits : (1UL << (int)(index / BlockGrowsEvery)) - 1;
}
