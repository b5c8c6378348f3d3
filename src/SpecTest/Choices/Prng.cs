using System.Runtime.CompilerServices;

namespace SpecTest.Choices;

/// <summary>
/// SplitMix64 (Steele, Lea and Flood, 2014). It is specified here, unlike <see cref="Random"/>, so a seed means the
/// same on every runtime; and its whole state is one word, so starting an example costs nothing.
/// </summary>
internal struct Prng(ulong seed)
{
    private const ulong Gamma = 0x9E3779B97F4A7C15;

    private ulong _state = seed;

    /// <summary>A well-scattered function of two words: the seed of a test from the run's, or of an example from the test's.</summary>
    public static ulong Mix(ulong first, ulong second) => Scramble(Scramble(first + Gamma) + second);

    /// <summary>A hash that is the same in every process, unlike <see cref="string.GetHashCode()"/>.</summary>
    public static ulong HashOf(string text)
    {
        var hash = (ulong)text.Length;
        foreach (var unit in text)
        {
            hash = Scramble(hash + Gamma + unit);
        }

        return hash;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Next() => Scramble(_state += Gamma);

    /// <summary>A number from 0 to <paramref name="count"/> - 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Below(int count) => (int)(((Next() >> 32) * (uint)count) >> 32);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool OneIn(int count) => Below(count) == 0;

    /// <summary>A number from 0 up to but not including 1.</summary>
    public double Fraction() => (long)(Next() >> 11) * (1.0 / (1L << 53));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Scramble(ulong value)
    {
        value = (value ^ (value >> 30)) * 0xBF58476D1CE4E5B9;
        value = (value ^ (value >> 27)) * 0x94D049BB133111EB;
        return value ^ (value >> 31);
    }
}
