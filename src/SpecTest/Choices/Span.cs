namespace SpecTest.Choices;

internal enum SpanKind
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
internal sealed class Span : Node
{
    public Span(SpanKind kind, Type? label, Node[] children)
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
        weight += kind == SpanKind.Flags ? Array.FindLastIndex(children, flag => !flag.IsSimplest) + 1 : 0;

        // A first option at its simplest must beat a later one that happens to need fewer choices, such as a constant.
        Weight = kind != SpanKind.Branch ? weight : simplest ? 1 : Math.Max(weight, 2);
    }

    /// <summary>Stands for any node in an edited tree; replay gives it the simplest choices.</summary>
    public static Span Simplest { get; } = new(SpanKind.Product, null, []);

    /// <summary>Stands for any node in an edited tree; replay gives it new random choices.</summary>
    public static Span Fresh { get; } = new(SpanKind.Product, null, [Simplest]);

    public SpanKind Kind { get; }

    /// <summary>The strategy's type. Spans with one label can usually take each other's place.</summary>
    public Type? Label { get; }

    public Node[] Children { get; }

    public override int ChoiceCount { get; }

    public override int Weight { get; }

    public override bool IsSimplest { get; }

    public override ulong Hash { get; }

    /// <summary>The length of a collection, or the index of a branch.</summary>
    public IntegerChoice Header => (IntegerChoice)Children[0];

    public ReadOnlySpan<Node> Elements => Children.AsSpan(1);

    public Span WithChildren(Node[] children) => new(Kind, Label, children);

    /// <summary>This collection with other elements, and the length to match.</summary>
    public Span WithElements(ReadOnlySpan<Node> elements) => WithChildren([Header.With(elements.Length), .. elements]);

    /// <summary>This collection with only the elements at the given indices.</summary>
    public Span Keeping(List<int> indices) => WithElements([.. indices.Select(index => Children[index + 1])]);

    public Span WithoutElement(int index) => WithElements([.. Elements[..index], .. Elements[(index + 1)..]]);

    /// <summary>Replaces a node by reference. The replacement may hold that very node.</summary>
    public Span Replace(Node old, Node replacement) => (Span)Rewrite(this, node => node == old ? replacement : null, entersReplacements: false);

    /// <summary>Replaces nodes by reference. A replacement's own descendants are replaced too.</summary>
    public Span Replace(IReadOnlyDictionary<Node, Node> replacements) => (Span)Rewrite(this, replacements.GetValueOrDefault, entersReplacements: true);

    private static Node Rewrite(Node node, Func<Node, Node?> replacementOf, bool entersReplacements)
    {
        var replacement = replacementOf(node);
        if ((replacement ?? node) is not Span span || (replacement is not null && !entersReplacements))
        {
            return replacement ?? node;
        }

        Node[]? children = null;
        for (var i = 0; i < span.Children.Length; i++)
        {
            var child = Rewrite(span.Children[i], replacementOf, entersReplacements);
            if (child != span.Children[i])
            {
                (children ??= [.. span.Children])[i] = child;
            }
        }

        return children is null ? span : span.WithChildren(children);
    }
}
