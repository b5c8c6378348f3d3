using System.Numerics;
using System.Runtime.CompilerServices;

namespace SpecTest.Fuzzing;

/// <summary>What one place in the code compared during an example.</summary>
internal struct Comparison
{
    /// <summary>The last operands that differed; for <see cref="IsReal"/>, their bits.</summary>
    public long Left;
    public long Right;
    public int TimesEqual;
    public bool IsSeen;
    public bool IsReal;

    /// <summary>Real numbers count in these parts of one, so that a single solver serves both kinds.</summary>
    public const double RealScale = 1 << 20;

    /// <summary>Any <see cref="Progress"/> above this has had equal operands.</summary>
    public const int Met = 100;

    public readonly bool Differed => Left != Right;

    /// <summary>Left minus right. Null when they never differed, or are not finite.</summary>
    public readonly BigInteger? Gap => !Differed ? null
        : !IsReal ? (BigInteger)Left - Right
        : RealGap * RealScale is var gap && double.IsFinite(gap) ? new BigInteger(gap) : null;

    /// <summary>Rises as the operands come closer, and then with each time that they are equal, as in a loop that matches a keyword.</summary>
    public readonly int Progress => TimesEqual > 0 ? Met + Math.Min(TimesEqual, 32)
        : IsReal ? 64 - Math.Clamp(Math.ILogB(RealGap), -16, 64)
        : BitOperations.LeadingZeroCount((ulong)(Left > Right ? Left - Right : Right - Left));

    private readonly double RealGap => BitConverter.Int64BitsToDouble(Left) - BitConverter.Int64BitsToDouble(Right);
}

/// <summary>
/// Instrumented code calls these by name. A fuzzing process fuzzes one property at a time, so unlike all else in the engine
/// they are static, which a probe on every branch needs. Threads may race here; that loses a hit, and breaks nothing.
/// </summary>
internal static class Probes
{
    public const int EdgeSlots = 1 << 18;

    /// <summary>Set in the numbers of a library that the test runner uses too. Its probes count only on the threads of an example.</summary>
    public const int SharedWithRunner = int.MinValue;

    private const int SiteSlots = 1 << 16;
    private const int TextSlots = 32;
    private const int LongestCompared = 256;

    private static readonly byte[] s_hits = new byte[EdgeSlots];
    private static readonly int[] s_edges = new int[EdgeSlots];
    private static readonly Comparison[] s_comparisons = new Comparison[SiteSlots];
    private static readonly int[] s_sites = new int[SiteSlots];
    private static readonly (string Left, string Right)[] s_texts = new (string, string)[TextSlots];
    private static readonly AsyncLocal<bool> s_examples = new(change => s_isInExample = change.CurrentValue);
    private static int s_edgeCount;
    private static int s_siteCount;
    private static int s_textCount;
    private static int s_turns;
    private static int s_resets;

    [ThreadStatic]
    private static bool s_isInExample;

    /// <summary>The edges taken since <see cref="Reset"/>.</summary>
    public static ReadOnlySpan<int> Edges => s_edges.AsSpan(0, Math.Min(s_edgeCount, EdgeSlots));

    /// <summary>The places that compared anything since then.</summary>
    public static ReadOnlySpan<int> Sites => s_sites.AsSpan(0, Math.Min(s_siteCount, SiteSlots));

    /// <summary>The last strings that were compared and differed.</summary>
    public static ReadOnlySpan<(string Left, string Right)> Texts => s_texts.AsSpan(0, (int)Math.Min((uint)s_textCount, TextSlots));

    public static int HitsOf(int edge) => s_hits[edge];

    public static Comparison At(int site) => s_comparisons[site];

    /// <summary>Says that the caller, and all the work that it starts, runs examples.</summary>
    public static void Enter() => s_examples.Value = true;

    public static void Reset()
    {
        // A slot whose listing was lost to a race would otherwise stay set, and unseen, for good.
        if (++s_resets % 4096 == 0)
        {
            Array.Clear(s_hits);
            Array.Clear(s_comparisons);
        }

        foreach (var edge in Edges)
        {
            s_hits[edge] = 0;
        }

        foreach (var site in Sites)
        {
            s_comparisons[site] = default;
        }

        s_edgeCount = s_siteCount = s_textCount = 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Edge(int edge)
    {
        if (edge < 0 && !s_isInExample)
        {
            return;
        }

        ref var hits = ref s_hits[edge &= EdgeSlots - 1];
        if (hits == 0)
        {
            s_edges[s_edgeCount++ & (EdgeSlots - 1)] = edge;
        }

        hits += (byte)(hits == byte.MaxValue ? 0 : 1);
    }

    public static void Compare(long left, long right, int site)
    {
        if (site < 0 && !s_isInExample)
        {
            return;
        }

        ref var comparison = ref s_comparisons[site &= SiteSlots - 1];
        if (!comparison.IsSeen)
        {
            comparison.IsSeen = true;
            s_sites[s_siteCount++ & (SiteSlots - 1)] = site;
        }

        if (left == right)
        {
            comparison.TimesEqual++;
        }
        else
        {
            (comparison.Left, comparison.Right) = (left, right);
        }
    }

    public static void CompareReals(double left, double right, int site)
    {
        Compare(BitConverter.DoubleToInt64Bits(left), BitConverter.DoubleToInt64Bits(right), site);
        s_comparisons[site & (SiteSlots - 1)].IsReal = true;
    }

    public static void CompareDecimals(decimal left, decimal right, int site) => CompareReals((double)left, (double)right, site);

    public static void CompareTexts(string? left, string? right, int site)
    {
        if (left is null || right is null || (site < 0 && !s_isInExample))
        {
            return;
        }

        Compare(left.AsSpan().CommonPrefixLength(right), right.Length, site);
        if (left != right)
        {
            s_texts[s_textCount++ & (TextSlots - 1)] = (left, right);
        }
    }

    public static void CompareChars(ReadOnlySpan<char> left, ReadOnlySpan<char> right, int site) =>
        CompareTexts(left[..Math.Min(left.Length, LongestCompared)].ToString(), right[..Math.Min(right.Length, LongestCompared)].ToString(), site);

    /// <summary>As the loop that it stands for would: equal so many times, and then not.</summary>
    public static void CompareBytes(ReadOnlySpan<byte> left, ReadOnlySpan<byte> right, int site)
    {
        var shared = left.CommonPrefixLength(right);
        for (var index = 0; index <= Math.Min(shared, LongestCompared) && index < right.Length; index++)
        {
            Compare(index < left.Length ? left[index] : left.Length, index < left.Length ? right[index] : right.Length, site);
        }
    }

    public static void CompareWritableBytes(Span<byte> left, ReadOnlySpan<byte> right, int site) => CompareBytes(left, right, site);

    /// <summary>A jump table compares with all its cases at once, so each time another stands for them.</summary>
    public static void Switch(int value, int cases, int site) => Compare(value, (uint)s_turns++ % (uint)cases, site);
}
