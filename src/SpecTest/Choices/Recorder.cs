using System.Diagnostics;

namespace SpecTest.Choices;

/// <summary>
/// Builds the tree of the choices that another guide makes, or of the random proposals when there is none.
/// Values that a filter refused are left out, so replaying the tree gives the accepted value at once.
/// </summary>
internal sealed class Recorder(ChoiceGuide? inner) : ChoiceGuide
{
    private readonly List<Node> _nodes = [];
    private readonly Stack<(GroupKind Kind, Type Label, int Start)> _open = new();

    public override ChoiceFormat Format => inner?.Format ?? ChoiceFormat.Latest;

    public override bool IsRandom => inner?.IsRandom ?? true;

    public override Choice Choose(Choice proposal)
    {
        var choice = inner?.Choose(proposal) ?? proposal;
        _nodes.Add(choice);
        return choice;
    }

    public override void Open(GroupKind kind, Type label)
    {
        inner?.Open(kind, label);
        _open.Push((kind, label, _nodes.Count));
    }

    public override void Close()
    {
        Debug.Assert(_open.Count > 0, "A strategy closes only a group that it opened.");
        inner?.Close();
        var (kind, label, start) = _open.Pop();
        var children = new Node[_nodes.Count - start];
        _nodes.CopyTo(start, children, 0, children.Length);
        _nodes.RemoveRange(start, children.Length);
        _nodes.Add(new ChoiceGroup(kind, label, children));
    }

    public override bool Reject()
    {
        Debug.Assert(
            _nodes.Count > (_open.Count == 0 ? 0 : _open.Peek().Start),
            "Each strategy adds exactly one node, so a refused value is the last node of the open group.");
        _nodes.RemoveAt(_nodes.Count - 1);
        return inner?.Reject() ?? true;
    }

    public override void Shorten(int length)
    {
        var header = _open.Peek().Start;
        Debug.Assert(_open.Peek().Kind == GroupKind.Collection, "Only a collection can end early.");
        Debug.Assert(_nodes.Count - header - 1 == length, "A collection is a length, then one node for each element.");
        _nodes[header] = ((IntegerChoice)_nodes[header]).With(length);
    }

    /// <summary>Ends the groups that an exception left open.</summary>
    public void CloseAll()
    {
        while (_open.Count > 0)
        {
            Close();
        }
    }

    /// <summary>Everything recorded so far, one child for each draw.</summary>
    public ChoiceGroup ToTree()
    {
        CloseAll();
        return new ChoiceGroup(GroupKind.Sequence, null, [.. _nodes]) { Format = Format };
    }
}
