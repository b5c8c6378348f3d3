namespace SpecTest.Running;

/// <summary>A case that <c>Property.Cover</c> demands, and what a number of examples shows about its share.</summary>
/// <remarks>
/// The scheme is that of QuickCheck's <c>checkCoverage</c>. A case is too rare once its true share is surely under the
/// demand, and common enough once that is surely over nine tenths of the demand. Between the two either answer is
/// right, and without that room a share that equals the demand could never be decided.
/// </remarks>
internal sealed class CoveredCase(string name)
{
    private const double Tolerance = 0.9;

    /// <summary>"Surely" is wrong at most once in this many looks.</summary>
    private const double Certainty = 1e9;

    public string Name => name;

    /// <summary>The highest share that any example demanded under this name.</summary>
    public double Percent { get; set; }

    /// <summary>How many of the counted examples were of this case.</summary>
    public int Hits { get; set; }

    private double Demanded => Percent / 100;

    public bool IsSurelyTooRare(int examples) => Hits < Demanded * examples && RulesOut(Demanded, examples);

    public bool IsSurelyCommonEnough(int examples) =>
        Percent == 0 || (Hits > Tolerance * Demanded * examples && RulesOut(Tolerance * Demanded, examples));

    /// <summary>For examples that are every possible input.</summary>
    public bool IsExactlyTooRare(int examples) => Hits * 100m < (decimal)Percent * examples;

    /// <summary>The best guess, when no more examples can be had.</summary>
    public bool SeemsTooRare(int examples) => Hits < Tolerance * Demanded * examples;

    private static double Surprise(double seen, double expected) => seen == 0 ? 0 : seen * Math.Log(seen / expected);

    /// <summary>
    /// Whether a true share of <paramref name="share"/> would almost never give a count this far from its own. This is
    /// Chernoff's bound, which unlike a normal approximation holds for rare cases and few examples too.
    /// </summary>
    private bool RulesOut(double share, int examples)
    {
        var surprise = Surprise(Hits, share * examples) + Surprise(examples - Hits, (1 - share) * examples);
        return surprise >= Math.Log(Certainty);
    }
}
