using SpecTest.Choices;

namespace SpecTest.Shrinking;

/// <summary>The nodes of one example, listed in the order that they were drawn.</summary>
internal sealed class TreeIndex
{
    private readonly Dictionary<Span, (Span? Parent, int FirstChoice)> _places = [];

    public TreeIndex(Span root)
    {
        Root = root;
        Visit(root, null);
    }

    public Span Root { get; }

    /// <summary>Parents come before their children.</summary>
    public List<Span> Spans { get; } = [];

    public List<Choice> Choices { get; } = [];

    public List<Span> Collections => field ??= Spans.FindAll(span => span.Kind == SpanKind.Collection && span.Children.Length > 0);

    public List<Span> Branches => field ??= Spans.FindAll(span => span.Kind == SpanKind.Branch && span.Children.Length > 0);

    /// <summary>The integers that arithmetic makes sense for.</summary>
    public List<IntegerChoice> Numbers => field ??= NumbersIn(Choices);

    /// <summary>The choices that stand for values, rather than for the shape of the example.</summary>
    public List<Choice> Values => field ??= Choices.FindAll(choice => choice is not IntegerChoice { Range.Role: IntegerRole.Length or IntegerRole.Branch });

    public static List<IntegerChoice> NumbersIn(IEnumerable<Choice> choices) =>
        [.. choices.OfType<IntegerChoice>().Where(choice => choice.Range.Role == IntegerRole.Number)];

    public Span? ParentOf(Span span) => _places[span].Parent;

    /// <summary>How many choices come before the span.</summary>
    public int StartOf(Span span) => _places[span].FirstChoice;

    public bool IsInside(Span span, Span ancestor) => ParentOf(span) is { } parent && (parent == ancestor || IsInside(parent, ancestor));

    private void Visit(Span span, Span? parent)
    {
        Spans.Add(span);
        _places[span] = (parent, Choices.Count);
        foreach (var child in span.Children)
        {
            if (child is Span inner)
            {
                Visit(inner, span);
            }
            else
            {
                Choices.Add((Choice)child);
            }
        }
    }
}
