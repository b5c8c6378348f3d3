using SpecTest.Sampling;

namespace SpecTest.Choices;

/// <summary>Overrules the random proposals of a <see cref="ChoiceSource"/>: to replay, to enumerate or to record.</summary>
internal abstract class ChoiceGuide
{
    /// <summary>How many missing choices a guide fills with the simplest. Later ones are random, or a loop that draws until it sees a change would never end.</summary>
    public const int MostSimplest = 100;

    /// <summary>Whether the guide is taking proposals as they come, so that trying again can give another value.</summary>
    public abstract bool IsRandom { get; }

    /// <summary>The format of the example that it guides.</summary>
    public virtual ChoiceFormat Format => ChoiceFormat.Latest;

    public abstract Choice Choose(Choice proposal);

    public virtual void Open(GroupKind kind, Type label)
    {
    }

    public virtual void Close()
    {
    }

    /// <summary>A filter refused the last node. Returns whether the strategy should try again.</summary>
    public virtual bool Reject() => IsRandom;

    /// <summary>The open collection ends before the length that it drew.</summary>
    public virtual void Shorten(int length)
    {
    }
}
