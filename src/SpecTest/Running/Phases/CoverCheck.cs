using System.Globalization;
using SpecTest.Context;

namespace SpecTest.Running;

/// <summary>
/// Decides whether the cases that <c>Property.Cover</c> demands came up often enough, and how many examples that takes.
/// </summary>
/// <param name="run">The run.</param>
/// <param name="cases">Its demands, by name. Later examples may add to them.</param>
internal sealed class CoverCheck(RunContext run, Dictionary<string, CoveredCase> cases)
{
    /// <summary>No run goes past this many examples for the sake of a demand.</summary>
    public const int MostExamples = 1_000_000;

    private const int FewestFurtherExamples = 100;
    private const int MostCasesShown = 10;

    /// <summary>Counts a valid example towards the cases that it is of.</summary>
    public static void Count(Dictionary<string, CoveredCase> cases, Dictionary<string, Demand> demands)
    {
        foreach (var (name, demand) in demands)
        {
            cases[name].Hits += demand.IsMet ? 1 : 0;
        }
    }

    /// <summary>Forgets the examples so far, and keeps the demands.</summary>
    public static void Restart(Dictionary<string, CoveredCase> cases)
    {
        foreach (var covered in cases.Values)
        {
            covered.Hits = 0;
        }
    }

    /// <summary>How many more examples to run before the next look; none when the answer is in.</summary>
    /// <param name="examples">How many were counted so far. The looks are few, as each doubles this.</param>
    public int FurtherExamples(int examples)
    {
        var isDecided = cases.Values.Any(covered => covered.IsSurelyTooRare(examples))
            || cases.Values.All(covered => covered.IsSurelyCommonEnough(examples));
        var room = Math.Max(0, MostExamples - run.Statistics.Examples);
        return isDecided ? 0 : Math.Min(room, Math.Max(examples, FewestFurtherExamples));
    }

    /// <summary>Fails the run if a case was too rare.</summary>
    public void Conclude(int examples)
    {
        var tooRare = TooRare(examples);
        if (tooRare.Count == 0)
        {
            return;
        }

        var lines = tooRare.Take(MostCasesShown).Select(covered => Describe(covered, examples));
        var message = string.Join('\n', lines)
            + "\nGenerate that case more often, with bounds or a strategy of its own, or demand less.";
        run.Failures.Verdicts.Add(FailureText.OfRun(FailureKind.HealthCheck, message));
    }

    private List<CoveredCase> TooRare(int examples)
    {
        var all = cases.Values.OrderBy(covered => covered.Name, StringComparer.Ordinal).ToList();
        if (run.Statistics.IsExhausted)
        {
            return all.FindAll(covered => covered.IsExactlyTooRare(examples));
        }

        var surely = all.FindAll(covered => covered.IsSurelyTooRare(examples));
        return surely.Count > 0 ? surely : all.FindAll(covered => covered.SeemsTooRare(examples));
    }

    private string Describe(CoveredCase covered, int examples)
    {
        var counted = run.Statistics.IsExhausted ? "inputs that can be generated" : "valid random examples";
        var share = 100.0 * covered.Hits / examples;
        FormattableString demand = $"Property.Cover(\"{covered.Name}\") demands at least {covered.Percent}%";
        FormattableString seen = $"{covered.Hits} of the {examples} {counted} ({share:0.####}%)";
        return $"{demand.ToString(CultureInfo.InvariantCulture)}, but it held in {seen.ToString(CultureInfo.InvariantCulture)}.";
    }
}
