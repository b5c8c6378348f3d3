using System.Diagnostics;
using SpecTest.Choices;

namespace SpecTest.Shrinking;

/// <summary>The nodes of one example, listed in the order that they were drawn.</summary>
internal sealed class TreeIndex
{
    private readonly Dictionary<ChoiceGroup, (ChoiceGroup? Parent, int FirstChoice)> _places = [];

    public TreeIndex(ChoiceGroup root)
    {
        Root = root;
        Visit(root, null);
    }

    public ChoiceGroup Root { get; }

    /// <summary>Parents come before their children.</summary>
    public List<ChoiceGroup> Groups { get; } = [];

    public List<Choice> Choices { get; } = [];

    public List<ChoiceGroup> Collections => field ??= WithHeader(GroupKind.Collection);

    public List<ChoiceGroup> Branches => field ??= WithHeader(GroupKind.Branch);

    /// <summary>The integers that arithmetic makes sense for.</summary>
    public List<IntegerChoice> Numbers => field ??= NumbersIn(Choices);

    /// <summary>
    /// Those, and floats and decimals. A <see cref="NumberView"/> shows them all as integers.
    /// </summary>
    public List<Choice> Amounts => field ??= Choices.FindAll(NumberView.Includes);

    /// <summary>The choices that stand for values, rather than for the shape of the example.</summary>
    public List<Choice> Values => field ??= Choices.FindAll(choice =>
        choice is not IntegerChoice { Range.Role: IntegerRole.Length or IntegerRole.Branch });

    public static List<IntegerChoice> NumbersIn(IEnumerable<Choice> choices) =>
        [.. choices.OfType<IntegerChoice>().Where(choice => choice.Range.Role == IntegerRole.Number)];

    public ChoiceGroup? ParentOf(ChoiceGroup group) => _places[group].Parent;

    /// <summary>How many choices come before the group.</summary>
    public int StartOf(ChoiceGroup group) => _places[group].FirstChoice;

    public bool IsInside(ChoiceGroup group, ChoiceGroup ancestor) =>
        ParentOf(group) is { } parent && (parent == ancestor || IsInside(parent, ancestor));

    /// <summary>A strategy that threw may have left a group that lacks even its header.</summary>
    private List<ChoiceGroup> WithHeader(GroupKind kind) =>
        Groups.FindAll(group => group.Kind == kind && group.Children.Length > 0);

    private void Visit(ChoiceGroup group, ChoiceGroup? parent)
    {
        Debug.Assert(!_places.ContainsKey(group), "A group stands in one place only, as edits find it by reference.");
        Debug.Assert(
            group != ChoiceGroup.Simplest && group != ChoiceGroup.Fresh,
            "The best example is a recorded one, in which replay has filled every placeholder.");
        Groups.Add(group);
        _places[group] = (parent, Choices.Count);
        foreach (var child in group.Children)
        {
            if (child is ChoiceGroup inner)
            {
                Visit(inner, group);
            }
            else
            {
                Choices.Add((Choice)child);
            }
        }
    }
}
