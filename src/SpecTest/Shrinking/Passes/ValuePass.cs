namespace SpecTest.Shrinking.Passes;

/// <summary>For a value that is larger than the fault needs: simplifies each by itself.</summary>
internal static class ValuePass
{
    public static void Run(Shrinker shrinker) => Run(shrinker, thoroughly: false);

    public static void RunThoroughly(Shrinker shrinker) => Run(shrinker, thoroughly: true);

    private static void Run(Shrinker shrinker, bool thoroughly) => shrinker.ForEach(tree => tree.Values, choice =>
    {
        var root = shrinker.Tree.Root;
        ValueShrinker.Shrink(choice, simpler => shrinker.Try(root.Replace(choice, simpler)), thoroughly);
    });
}
