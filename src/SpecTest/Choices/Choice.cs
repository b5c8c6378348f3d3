namespace SpecTest.Choices;

/// <summary>The tag of a choice in stored examples: never renumber.</summary>
internal enum ChoiceKind : byte
{
    Integer = 0,
    Float = 1,
    Decimal = 2,
    Text = 3,
}

/// <summary>One typed decision that a strategy made, with the range that it was made in.</summary>
internal abstract class Choice : Node
{
    public sealed override int ChoiceCount => 1;

    public sealed override int Weight => 1;

    public abstract ChoiceKind Kind { get; }

    /// <summary>How many values the range holds; <see cref="int.MaxValue"/> for any more than that.</summary>
    public virtual int Possibilities => int.MaxValue;

    /// <summary>The value at a position in the order of simplicity. Only position 0 exists for every range.</summary>
    public abstract Choice AtRank(int rank);

    /// <summary>The choice in this range that comes closest to the value of <paramref name="wanted"/>.</summary>
    public abstract Choice Nearest(Choice wanted);

    public abstract bool HasValueOf(Choice other);

    public int CompareSimplicity(Choice other) => Kind == other.Kind ? CompareWithinKind(other) : Kind - other.Kind;

    protected abstract int CompareWithinKind(Choice other);
}
