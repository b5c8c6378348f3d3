namespace SpecTest.Choices;

/// <summary>
/// Watches random inputs being built, to learn which of their parts have many possible values. It sees the values
/// that a filter refuses too, which no recorded tree holds.
/// </summary>
/// <param name="isProduct">
/// Whether the parts are the children of the input's group. If not, the input is the only part.
/// </param>
internal sealed class WidthProbe(bool isProduct) : ChoiceGuide
{
    /// <summary>The most values that a small space holds: those of a byte.</summary>
    private const int SmallSpace = 256;

    private readonly int _depthOfParts = isProduct ? 1 : 0;
    private readonly HashSet<int> _wideParts = [];

    // For the example and each open group: the product of the possibilities of its choices so far.
    private readonly List<double> _widths = [1];
    private double _lastWidth = 1;
    private int _part;

    public override bool IsRandom => true;

    private int Depth => _widths.Count - 1;

    /// <summary>Whether these choices could have been made in many ways.</summary>
    public static bool IsWide(Node node) =>
        node.Choices().Aggregate(1.0, (width, choice) => width * choice.Possibilities) > SmallSpace;

    public bool IsWide(int part) => _wideParts.Contains(part);

    public override Choice Choose(Choice proposal)
    {
        AddNode(proposal.Possibilities);
        return proposal;
    }

    public override void Open(GroupKind kind, Type label) => _widths.Add(1);

    public override void Close()
    {
        var width = _widths[Depth];
        _widths.RemoveAt(Depth);
        AddNode(width);
    }

    public override bool Reject()
    {
        _widths[Depth] /= _lastWidth;
        if (Depth == _depthOfParts)
        {
            _part--;
        }

        return true;
    }

    private void AddNode(double width)
    {
        _lastWidth = width;
        _widths[Depth] *= width;
        if (width > SmallSpace && Depth >= _depthOfParts)
        {
            _wideParts.Add(_part);
        }

        if (Depth == _depthOfParts)
        {
            _part++;
        }
    }
}
