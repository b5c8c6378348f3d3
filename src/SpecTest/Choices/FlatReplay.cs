namespace SpecTest.Choices;

/// <summary>Replays a stored choice sequence. Where it no longer fits the strategy, the nearest valid choice stands in.</summary>
internal sealed class FlatReplay(ChoiceSequence stored) : ChoiceGuide
{
    private readonly IReadOnlyList<Choice> _choices = stored.Choices;
    private int _position;
    private bool _deviated;

    /// <summary>Whether every choice so far was the stored one.</summary>
    public bool Matches => !_deviated;

    public bool IsUsedUp => _position >= _choices.Count;

    public override ChoiceFormat Format => stored.Format;

    public override bool IsRandom => _position >= _choices.Count + MostSimplest;

    public override Choice Choose(Choice proposal)
    {
        var wanted = IsUsedUp ? null : _choices[_position];
        var choice = wanted is not null ? proposal.Nearest(wanted) : IsRandom ? proposal : proposal.AtRank(0);
        _deviated |= wanted is null || !choice.HasValueOf(wanted);
        _position++;
        return choice;
    }
}
