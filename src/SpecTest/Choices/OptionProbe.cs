namespace SpecTest.Choices;

/// <summary>One option of a strategy that branches, such as a <c>OneOf</c> or an <c>OrNull</c>.</summary>
/// <param name="Label">The strategy's type.</param>
/// <param name="Index">Which option, from 0.</param>
/// <param name="Count">Of how many.</param>
/// <param name="Range">Tells one strategy from another of its type. Null stands for all of them.</param>
internal sealed record BranchOption(Type Label, int Index, int Count, IntegerRange? Range);

/// <summary>Watches one random input being built, to learn which options gave a value and which one did not.</summary>
internal sealed class OptionProbe : ChoiceGuide
{
    private readonly Stack<OpenGroup> _open = new();

    public override bool IsRandom => true;

    /// <summary>The options that gave a value, whatever became of it afterwards.</summary>
    public List<BranchOption> Finished { get; } = [];

    /// <summary>The innermost option that was still being built when the input was discarded.</summary>
    public BranchOption? Unfinished => _open.Select(group => group.Taken).FirstOrDefault(option => option is not null);

    public override Choice Choose(Choice proposal)
    {
        if (_open.TryPeek(out var group) && group is { Kind: GroupKind.Branch, Taken: null }
            && proposal is IntegerChoice header)
        {
            group.Taken = new(group.Label, (int)header.Value, header.Possibilities, header.Range);
        }

        return proposal;
    }

    public override void Open(GroupKind kind, Type label) => _open.Push(new(kind, label));

    public override void Close()
    {
        if (_open.Pop().Taken is { } option)
        {
            Finished.Add(option);
        }
    }

    private sealed class OpenGroup(GroupKind kind, Type label)
    {
        public GroupKind Kind => kind;

        public Type Label => label;

        public BranchOption? Taken { get; set; }
    }
}
