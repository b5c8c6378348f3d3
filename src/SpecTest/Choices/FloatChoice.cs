namespace SpecTest.Choices;

/// <summary>
/// A binary float. From simple to complex: integers by size, fractions by their decimal places, huge numbers by
/// their significant digits, the infinities, NaN. Positive comes before negative.
/// </summary>
internal sealed class FloatChoice(FloatRange range, double value) : RealChoice
{
    /// <summary>Above this, not every integer is a double.</summary>
    public const double LargestPlainInteger = 1L << 53;

    public FloatRange Range { get; } = range;

    public double Value { get; } = value;

    public override ChoiceKind Kind => ChoiceKind.Float;

    public override bool IsSimplest => BitConverter.DoubleToUInt64Bits(Range.Simplest) == Hash;

    public override ulong Hash => BitConverter.DoubleToUInt64Bits(Value);

    public override Digits? Digits => double.IsFinite(Value) ? Range.DigitsOf(Value) : null;

    public override RealChoice? With(Digits digits) => With(Range.FromDigits(digits));

    public FloatChoice? With(double other)
    {
        other = FloatRange.Round(other, Range.Width);
        return Range.Contains(other) ? new(Range, other) : null;
    }

    public override Choice AtRank(int rank) => new FloatChoice(Range, Range.Simplest);

    public override Choice Nearest(Choice wanted) => wanted is FloatChoice other
        ? With(other.Value) ?? (double.IsNaN(other.Value) ? null : With(Math.Clamp(other.Value, Range.Min, Range.Max))) ?? AtRank(0)
        : AtRank(0);

    public override bool HasValueOf(Choice other) => other is FloatChoice && other.Hash == Hash;

    protected override int CompareWithinKind(Choice other) => HasValueOf(other) ? 0 : Complexity().CompareTo(((FloatChoice)other).Complexity());

    private (int Group, int Digits, double Size, bool IsNegative) Complexity()
    {
        var (size, negative) = (Math.Abs(Value), double.IsNegative(Value));
        return Digits switch
        {
            // double.NaN has its sign bit set, and is the NaN that people know.
            null when double.IsNaN(Value) => (4, 0, 0, !negative),
            null => (3, 0, 0, negative),
            { Exponent: < 0 } fraction => (1, -fraction.Exponent, size, negative),
            { } huge when size > LargestPlainInteger => (2, huge.Count, size, negative),
            _ => (0, 0, size, negative),
        };
    }
}
