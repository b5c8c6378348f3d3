namespace SpecTest.Choices;

/// <summary>A string. Simpler is shorter, then by the first character that differs, in <see cref="Alphabet"/> order.</summary>
internal sealed class TextChoice(TextRange range, string value) : Choice
{
    public TextRange Range { get; } = range;

    public string Value { get; } = value;

    public override ChoiceKind Kind => ChoiceKind.Text;

    public override bool IsSimplest => Value == Range.Simplest;

    public override ulong Hash => Prng.HashOf(Value);

    public override int Possibilities
    {
        get
        {
            var (letters, lengths) = (Range.Alphabet.Count, Range.Lengths);
            if (letters > Range.Alphabet.BmpCount || lengths.Max > 31)
            {
                return int.MaxValue;
            }

            double count = 0;
            for (var length = lengths.Min; length <= lengths.Max; length++)
            {
                count += Math.Pow(letters, length);
            }

            return (int)Math.Min(count, int.MaxValue);
        }
    }

    public TextChoice? With(string other) => Range.Contains(other) ? new(Range, other) : null;

    public override Choice AtRank(int rank)
    {
        if (rank == 0)
        {
            return new TextChoice(Range, Range.Simplest);
        }

        var (letters, length) = (Range.Alphabet.Count, (int)Range.Lengths.Min);
        while (rank >= Math.Pow(letters, length))
        {
            rank -= (int)Math.Pow(letters, length++);
        }

        var text = new char[length];
        for (var i = length - 1; i >= 0; i--, rank /= letters)
        {
            text[i] = (char)Range.Alphabet[rank % letters];
        }

        return new TextChoice(Range, new string(text));
    }

    public override Choice Nearest(Choice wanted) =>
        wanted is TextChoice other ? With(other.Value) ?? new TextChoice(Range, Range.Fit(other.Value)) : AtRank(0);

    public override bool HasValueOf(Choice other) => other is TextChoice text && text.Value == Value;

    protected override int CompareWithinKind(Choice other)
    {
        var theirs = ((TextChoice)other).Value;
        if (Value.Length != theirs.Length)
        {
            return Value.Length.CompareTo(theirs.Length);
        }

        var shared = Value.AsSpan().CommonPrefixLength(theirs);
        return shared == Value.Length ? 0 : Rank(Value[shared]).CompareTo(Rank(theirs[shared]));

        static int Rank(char unit) => char.IsSurrogate(unit) ? unit + 0x10000 : Alphabet.Rank(unit);
    }
}
