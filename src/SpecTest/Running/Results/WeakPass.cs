using SpecTest.Context;
using SpecTest.Printing;

namespace SpecTest.Running;

/// <summary>
/// What a run that passed left out, parted into the limits that its test accepts and those that make it weak.
/// </summary>
internal sealed class WeakPass
{
    /// <param name="found">Every weakness of the run, in any order.</param>
    /// <param name="acceptedNames">The test's <see cref="PropertySettings.AcceptedLimits"/>.</param>
    public WeakPass(IEnumerable<Weakness> found, IReadOnlyList<string> acceptedNames)
    {
        var all = found.Distinct()
            .OrderBy(weakness => weakness.Kind)
            .ThenBy(weakness => weakness.Reason, StringComparer.Ordinal)
            .ToLookup(weakness => acceptedNames.Contains(weakness.Name, StringComparer.Ordinal));
        Accepted = [.. all[true]];
        Weaknesses = [.. all[false].Select(WithHowToAccept)];
    }

    public IReadOnlyList<Weakness> Accepted { get; }

    /// <summary>Those that the test does not accept. Each remedy ends in how to do so.</summary>
    public IReadOnlyList<Weakness> Weaknesses { get; }

    /// <summary>A line for each, to go under that of the pass.</summary>
    public IEnumerable<string> Lines => Weaknesses.Select(weakness => "Weak: " + weakness.Text)
        .Concat(Accepted.Select(weakness => "Accepted limit: " + weakness.Reason));

    private static Weakness WithHowToAccept(Weakness weakness)
    {
        var name = CSharpPrinter.Print(weakness.Name, typeof(string));
        var how =
            $"To accept this limit, write AcceptedLimits = [{name}] in the test's [PropertyTest] or PropertySettings.";
        return weakness with { Remedy = $"{weakness.Remedy} {how}" };
    }
}
