namespace SpecTest.Choices;

/// <summary>
/// Replays an edited tree group by group. A strategy that takes fewer choices than its group holds leaves the rest,
/// and one that needs more gets the simplest, so an edit in one place never shifts the choices of another.
/// </summary>
/// <param name="tree">The example, one child for each draw.</param>
/// <param name="simplestLimit">How many missing choices are filled with the simplest.</param>
internal sealed class TreeReplay(ChoiceGroup tree, int simplestLimit) : ChoiceGuide
{
    private readonly Stack<Cursor> _outer = new();
    private Cursor _cursor = new(tree.Children, isFresh: false);
    private int _filled;

    public override ChoiceFormat Format => tree.Format;

    public override bool IsRandom => _cursor.IsFresh || _cursor.LastWasFresh || _filled > simplestLimit;

    public override Choice Choose(Choice proposal)
    {
        var node = _cursor.Take();
        while (node != ChoiceGroup.Fresh && node is ChoiceGroup { Children.Length: > 0 } group)
        {
            node = group.Children[0];
        }

        return node is Choice wanted ? proposal.Nearest(wanted)
            : node == ChoiceGroup.Fresh || ++_filled > simplestLimit ? proposal
            : proposal.AtRank(0);
    }

    public override void Open(GroupKind kind, Type label)
    {
        var node = _cursor.Take();
        _outer.Push(_cursor);
        _cursor = node == ChoiceGroup.Fresh ? new([], isFresh: true) : new(node is ChoiceGroup group ? group.Children : [node], isFresh: false);
    }

    public override void Close() => _cursor = _outer.Pop();

    // An edit that a filter refuses is invalid. But where the tree asked for no value in particular, any will do.
    public override bool Reject() => _cursor.RetakeAsFresh() || IsRandom;

    private struct Cursor(Node[] nodes, bool isFresh)
    {
        private int _position;
        private Node? _last;
        private bool _retake;

        public readonly bool IsFresh => isFresh;

        public readonly bool LastWasFresh => _last == ChoiceGroup.Fresh;

        public Node Take()
        {
            _last = _retake || isFresh ? ChoiceGroup.Fresh : _position < nodes.Length ? nodes[_position++] : ChoiceGroup.Simplest;
            _retake = false;
            return _last;
        }

        public bool RetakeAsFresh() => _retake = _last == ChoiceGroup.Simplest || _last == ChoiceGroup.Fresh;
    }
}
