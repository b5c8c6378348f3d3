using SpecTest.Choices;

namespace SpecTest.Shrinking.Passes;

/// <summary>For a value that is larger than the fault needs: simplifies each by itself.</summary>
internal static class ValuePass
{
    /// <summary>How many values get the costly searches. An example that needs more gains little from polishing each.</summary>
    public const int ThoroughValues = 8;

    public static void Run(Shrinker shrinker) => Run(shrinker, tree => tree.Values, thoroughly: false);

    public static void RunThoroughly(Shrinker shrinker) =>
        Run(shrinker, tree => [.. tree.Values.Where(choice => !choice.IsSimplest).Take(ThoroughValues)], thoroughly: true);

    private static void Run(Shrinker shrinker, Func<TreeIndex, IReadOnlyList<Choice>> values, bool thoroughly) => shrinker.ForEach(values, choice =>
    {
        var root = shrinker.Tree.Root;
        ValueShrinker.Shrink(choice, simpler => shrinker.Try(root.Replace(choice, simpler)), thoroughly);
    });
}
