using SpecTest.Choices;

namespace SpecTest.Shrinking.Passes;

/// <summary>For a fault that cares about the elements but not where they are: moves them one collection on.</summary>
internal static class JoinPass
{
    /// <summary>Moves all the elements, and deletes the emptied collection if it is itself an element.</summary>
    /// <example>
    /// A test fails when a list of lists holds three numbers in all. It is stuck at <c>[[0], [0, 0]]</c>, since any
    /// deletion loses a number. Joining loses only a list, and gives <c>[[0, 0, 0]]</c>.
    /// </example>
    public static void Join(Shrinker shrinker) =>
        shrinker.Exhaust(tree => tree.Collections, first => Move(shrinker, first, first.Elements.Length));

    /// <summary>Moves the last half, or the last element.</summary>
    /// <example>
    /// A test fails when two lists hold three numbers and neither is empty. <see cref="Join"/> is stuck at
    /// <c>([0, 0], [0])</c>, as it would empty the first. Moving a part gives <c>([0], [0, 0])</c>.
    /// </example>
    public static void Split(Shrinker shrinker) => shrinker.Exhaust(tree => tree.Collections, first =>
        first.Elements.Length > 1 && (Move(shrinker, first, first.Elements.Length / 2) || Move(shrinker, first, 1)));

    private static bool Move(Shrinker shrinker, ChoiceGroup first, int count)
    {
        var tree = shrinker.Tree;
        var parent = tree.ParentOf(first);
        var isDeleted = count == first.Elements.Length
            && parent is { Kind: GroupKind.Collection, Header.IsSimplest: false };

        // One that is as short as it may be can only go whole.
        var canGive = count > 0 && (isDeleted || !first.Header.IsSimplest);
        if (!canGive || Next(tree, first) is not { } second || second.Elements.Length + count > second.Header.Range.Max)
        {
            return false;
        }

        var edits = new Dictionary<Node, Node>
        {
            [first] = first.WithElements(first.Elements[..^count]),
            [second] = second.WithElements([.. first.Elements[^count..], .. second.Elements]),
        };
        if (isDeleted)
        {
            edits[parent!] = parent!.WithoutElement(Array.IndexOf(parent.Children, first) - 1);
        }

        return shrinker.Improves(tree.Root.Replace(edits));
    }

    /// <summary>The next collection of the same kind, passing over empty ones while there is another to join.</summary>
    private static ChoiceGroup? Next(TreeIndex tree, ChoiceGroup first)
    {
        var end = tree.StartOf(first) + first.ChoiceCount;
        var later = tree.Collections.Where(other => other.Label == first.Label && tree.StartOf(other) >= end);
        return later.FirstOrDefault(other => other.Elements.Length > 0) ?? later.LastOrDefault();
    }
}
