using SpecTest.Choices;

namespace SpecTest.Shrinking.Passes;

/// <summary>For a fault deep in a recursive value: replaces a span by one of its own kind from inside it.</summary>
internal static class DescendantPass
{
    public static void Run(Shrinker shrinker) =>
        shrinker.Exhaust(tree => tree.Spans, span => !span.IsSimplest && Lookalikes(span).Any(inner => shrinker.Improves(span, inner)));

    /// <summary>Two generations, the larger first: a fault can need what its parent hides from it, but rarely more.</summary>
    private static IEnumerable<Span> Lookalikes(Span span)
    {
        var children = Nearest(span, span.Label).OrderByDescending(inner => inner.Weight).ToList();
        return children.Concat(children.SelectMany(child => Nearest(child, span.Label))).Where(inner => !inner.IsSimplest);
    }

    private static IEnumerable<Span> Nearest(Span span, Type? label) =>
        span.Children.OfType<Span>().SelectMany(child => child.Label == label ? [child] : Nearest(child, label));
}
