using System.Diagnostics;

namespace SpecTest.Choices;

internal enum GroupKind
{
    /// <summary>A fixed number of parts, as in a tuple or a record.</summary>
    Product,

    /// <summary>A length, then that many elements.</summary>
    Collection,

    /// <summary>The index of an option, then that option's choices, if it has any.</summary>
    Branch,

    /// <summary>Draws made by the user's code, where an earlier one can decide what follows.</summary>
    Sequence,

    /// <summary>One choice for each flag of an enum, lowest first.</summary>
    Flags,
}

/// <summary>The choices that one strategy made for one value.</summary>
internal sealed class ChoiceGroup : Node
{
    public ChoiceGroup(GroupKind kind, Type? label, Node[] children)
    {
        Kind = kind;
        Label = label;
        Children = children;
        var (count, weight, simplest, hash) = (0, 0, true, (ulong)children.Length);
        foreach (var child in children)
        {
            count += child.ChoiceCount;
            weight += child.Weight;
            simplest &= child.IsSimplest;
            hash = Prng.Mix(hash, child.Hash);
        }

        (ChoiceCount, IsSimplest, Hash) = (count, simplest, hash);

        // By their order alone, the highest flag would count as the simplest.
        weight += kind == GroupKind.Flags ? Array.FindLastIndex(children, flag => !flag.IsSimplest) + 1 : 0;

        // A first option at its simplest must beat a later one that happens to need fewer choices, such as a constant.
        Weight = kind != GroupKind.Branch ? weight : simplest ? 1 : Math.Max(weight, 2);
    }

    /// <summary>Stands for any node in an edited tree; replay gives it the simplest choices.</summary>
    public static ChoiceGroup Simplest { get; } = new(GroupKind.Product, null, []);

    /// <summary>Stands for any node in an edited tree; replay gives it new random choices.</summary>
    public static ChoiceGroup Fresh { get; } = new(GroupKind.Product, null, [Simplest]);

    public GroupKind Kind { get; }

    /// <summary>The strategy's type. Groups with one label can usually take each other's place.</summary>
    public Type? Label { get; }

    public Node[] Children { get; }

    /// <summary>The format of the example, if this is its root.</summary>
    public ChoiceFormat Format { get; init; } = ChoiceFormat.Latest;

    public override int ChoiceCount { get; }

    public override int Weight { get; }

    public override bool IsSimplest { get; }

    public override ulong Hash { get; }

    /// <summary>The length of a collection, or the index of a branch.</summary>
    public IntegerChoice Header
    {
        get
        {
            Debug.Assert(Kind is GroupKind.Collection or GroupKind.Branch, "Only these kinds of group have a header.");
            return (IntegerChoice)Children[0];
        }
    }

    public ReadOnlySpan<Node> Elements
    {
        get
        {
            Debug.Assert(Kind == GroupKind.Collection, "Only a collection has elements.");
            return Children.AsSpan(1);
        }
    }

    public ChoiceGroup WithChildren(Node[] children) => new(Kind, Label, children) { Format = Format };

    /// <summary>The example whose root this is, as it is stored.</summary>
    public ChoiceSequence Flatten() => new(Choices(), Format);

    /// <summary>This collection with other elements, and the length to match.</summary>
    public ChoiceGroup WithElements(ReadOnlySpan<Node> elements)
    {
        Debug.Assert(Kind == GroupKind.Collection, "Only a collection's header is its length.");
        return WithChildren([Header.With(elements.Length), .. elements]);
    }

    /// <summary>This collection with only the elements at the given indices.</summary>
    public ChoiceGroup Keeping(List<int> indices) => WithElements([.. indices.Select(index => Children[index + 1])]);

    public ChoiceGroup WithoutElement(int index) => WithElements([.. Elements[..index], .. Elements[(index + 1)..]]);

    /// <summary>Replaces a node by reference. The replacement may hold that very node.</summary>
    public ChoiceGroup Replace(Node old, Node replacement) =>
        (ChoiceGroup)Rewrite(this, node => node == old ? replacement : null, entersReplacements: false);

    /// <summary>Replaces nodes by reference. A replacement's own descendants are replaced too.</summary>
    public ChoiceGroup Replace(IReadOnlyDictionary<Node, Node> replacements) =>
        (ChoiceGroup)Rewrite(this, replacements.GetValueOrDefault, entersReplacements: true);

    private static Node Rewrite(Node node, Func<Node, Node?> replacementOf, bool entersReplacements)
    {
        var replacement = replacementOf(node);
        if ((replacement ?? node) is not ChoiceGroup group || (replacement is not null && !entersReplacements))
        {
            return replacement ?? node;
        }

        Node[]? children = null;
        for (var i = 0; i < group.Children.Length; i++)
        {
            var child = Rewrite(group.Children[i], replacementOf, entersReplacements);
            if (child != group.Children[i])
            {
                (children ??= [.. group.Children])[i] = child;
            }
        }

        return children is null ? group : group.WithChildren(children);
    }
}
