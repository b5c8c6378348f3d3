using System.Numerics;

namespace SpecTest.Choices;

/// <summary>A decimal. Simpler is fewer decimal places, then nearer to zero, then positive. 1.0 and 1.00 differ.</summary>
internal sealed class DecimalChoice(DecimalRange range, decimal value) : RealChoice
{
    public DecimalRange Range { get; } = range;

    public decimal Value { get; } = value;

    public override ChoiceKind Kind => ChoiceKind.Decimal;

    public override bool IsSimplest => HasValueOf(AtRank(0));

    public override ulong Hash => decimal.GetBits(Value).Aggregate(0UL, (hash, part) => Prng.Mix(hash, (uint)part));

    public override Digits? Digits
    {
        get
        {
            var parts = decimal.GetBits(Value);
            var mantissa = ((BigInteger)(uint)parts[2] << 64) | ((BigInteger)(uint)parts[1] << 32) | (uint)parts[0];
            return new Digits(decimal.IsNegative(Value), mantissa, -Value.Scale);
        }
    }

    public override RealChoice? With(Digits digits)
    {
        var (negative, mantissa, exponent) = digits.Exponent > 0 ? digits.AtExponent(0) : digits;
        if (mantissa.GetBitLength() > 96 || -exponent > Range.MaxScale)
        {
            return null;
        }

        var other = new decimal(Word(0), Word(1), Word(2), negative && !mantissa.IsZero, (byte)-exponent);
        return Range.Contains(other) ? new DecimalChoice(Range, other) : null;

        int Word(int index) => (int)(uint)((mantissa >> (32 * index)) & uint.MaxValue);
    }

    public override Choice AtRank(int rank) => new DecimalChoice(Range, Range.Simplest);

    public override Choice Nearest(Choice wanted) => wanted is DecimalChoice other
        ? new DecimalChoice(Range, Math.Clamp(decimal.Round(other.Value, Range.MaxScale), Range.Min, Range.Max))
        : AtRank(0);

    public override bool HasValueOf(Choice other) => other is DecimalChoice && CompareWithinKind(other) == 0;

    protected override int CompareWithinKind(Choice other) => Complexity().CompareTo(((DecimalChoice)other).Complexity());

    private (int Scale, decimal Size, bool IsNegative) Complexity() => (Value.Scale, Math.Abs(Value), decimal.IsNegative(Value));
}
