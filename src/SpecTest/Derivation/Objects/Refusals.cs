using SpecTest.Configuration;

namespace SpecTest.Derivation;

/// <summary>Tells an exception with which the user's code refuses its arguments from one that shows a fault.</summary>
internal static class Refusals
{
    private static readonly AsyncLocal<IReadOnlyList<string>?> s_listed = new();

    /// <summary>The names that the <c>refusals</c> setting lists for the current run, on each of its threads.</summary>
    public static IReadOnlyList<string>? Listed
    {
        get => s_listed.Value;
        set => s_listed.Value = value;
    }

    // Strategy.Sample has no run, but the settings file holds for it too.
    public static bool IsListed(Exception error) => (Listed ?? ResolvedSettings.For(null).Refusals)
        .Any(name => error.GetType().Lineage().Any(type => type.Name == name || type.FullName == name));
}
