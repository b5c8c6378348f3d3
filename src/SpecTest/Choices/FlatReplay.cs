namespace SpecTest.Choices;

/// <summary>Replays a stored choice sequence. Where it no longer fits the strategy, the nearest valid choice stands in.</summary>
internal sealed class FlatReplay(IReadOnlyList<Choice> choices) : ChoiceGuide
{
    private int _position;
    private bool _deviated;

    /// <summary>Whether every choice so far was the stored one.</summary>
    public bool Matches => !_deviated;

    public bool IsUsedUp => _position >= choices.Count;

    public override bool IsRandom => _position >= choices.Count + MostSimplest;

    public override Choice Choose(Choice proposal)
    {
        var wanted = IsUsedUp ? null : choices[_position];
        var choice = wanted is not null ? proposal.Nearest(wanted) : IsRandom ? proposal : proposal.AtRank(0);
        _deviated |= wanted is null || !choice.HasValueOf(wanted);
        _position++;
        return choice;
    }
}
