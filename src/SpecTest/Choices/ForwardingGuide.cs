namespace SpecTest.Choices;

/// <summary>Stands in front of an example's own guide, if it has one, for the length of one value.</summary>
internal abstract class ForwardingGuide(ChoiceGuide? inner) : ChoiceGuide
{
    public override bool IsRandom => inner?.IsRandom ?? true;

    public override ChoiceFormat Format => inner?.Format ?? ChoiceFormat.Latest;

    public override Choice Choose(Choice proposal) => inner?.Choose(proposal) ?? proposal;

    public override void Open(GroupKind kind, Type label) => inner?.Open(kind, label);

    public override void Close() => inner?.Close();

    public override bool Reject() => inner?.Reject() ?? true;

    public override void Shorten(int length) => inner?.Shorten(length);
}
