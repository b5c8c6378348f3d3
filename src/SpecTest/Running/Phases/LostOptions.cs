using System.Globalization;
using SpecTest.Choices;
using SpecTest.Context;
using SpecTest.Printing;

namespace SpecTest.Running;

/// <summary>
/// Finds an option that never gave a value, because a filter inside it refused everything. The author asked for that
/// case and did not get it. A filter or an assumption around the whole is another matter: it may leave a case out on
/// purpose.
/// </summary>
/// <example>In <c>OneOf(cash, Text().Where(IsIban).Select(Transfer))</c>, no transfer is ever built.</example>
/// <remarks>
/// It costs nothing until a strategy discards an input. It then builds inputs again, and runs no test.
/// </remarks>
internal sealed class LostOptions(RunContext run)
{
    private const int MostDiscardsKept = 30;

    /// <summary>An option that was tried less often may just have been unlucky.</summary>
    private const int FewestTries = 3;

    private const string Remedy = "Build the values of that case directly, instead of filtering for them.";

    private readonly List<ulong> _discardedSeeds = [];

    /// <summary>Hears a random input that its strategy discarded.</summary>
    public void OnDiscarded(ulong seed)
    {
        if (_discardedSeeds.Count < MostDiscardsKept)
        {
            _discardedSeeds.Add(seed);
        }
    }

    /// <param name="seeds">Those of the run's random examples, valid or not.</param>
    public void Conclude(IEnumerable<ulong> seeds)
    {
        var suspects = FindSuspects();
        foreach (var seed in seeds.TakeWhile(_ => suspects.Count > 0))
        {
            var probe = new OptionProbe();
            run.Runner.Build(seed, probe);
            foreach (var option in probe.Finished.SelectMany(KeysOf))
            {
                suspects.Remove(option);
            }
        }

        // A derived strategy names what it left out better than this can.
        var isExplained = run.Runner.Context.Caveats.Any(caveat => caveat.Weakness is not null);
        foreach (var (option, cause) in suspects.Where(suspect => !isExplained || IsUsersOwn(suspect.Value)))
        {
            var name = NameOf(option);
            var reason = $"One case was never built: {name} was always discarded by {cause.TrimEnd('.')}.";
            run.Statistics.Weaknesses.Add(new(WeaknessKind.CaseNeverBuilt, name, reason, Remedy));
        }
    }

    /// <summary>A strategy that is made anew for each example is known only by its type.</summary>
    private static BranchOption[] KeysOf(BranchOption option) => [option, option with { Range = null }];

    private static bool IsUsersOwn(string cause) =>
        cause.StartsWith("the filter Where(", StringComparison.Ordinal)
        || cause.StartsWith("Property.Assume(", StringComparison.Ordinal);

    private static string NameOf(BranchOption option)
    {
        var type = option.Label.GenericTypeArguments is [var values] ? " for " + TypeNames.Of(values) : "";
        return string.Create(CultureInfo.InvariantCulture, $"option {option.Index + 1} of {option.Count}{type}");
    }

    /// <summary>The options in which several inputs were discarded, each with what first did so.</summary>
    private Dictionary<BranchOption, string> FindSuspects()
    {
        var losses = new List<(BranchOption Option, string Cause)>();
        foreach (var seed in _discardedSeeds)
        {
            var probe = new OptionProbe();
            if (run.Runner.Build(seed, probe) is Discard discard && probe.Unfinished is { } option)
            {
                losses.AddRange(KeysOf(option).Select(key => (key, discard.Cause.Message)));
            }
        }

        return losses.GroupBy(loss => loss.Option, loss => loss.Cause)
            .Where(causes => causes.Count() >= FewestTries)
            .ToDictionary(causes => causes.Key, causes => causes.First());
    }
}
