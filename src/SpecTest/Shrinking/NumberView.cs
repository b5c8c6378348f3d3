using System.Numerics;
using SpecTest.Choices;

namespace SpecTest.Shrinking;

/// <summary>
/// Shows numbers of any kind as integers of one unit, so that a pass which moves an amount between them is written
/// once. With 4.25 and 7 the unit is a hundredth, and the pass sees 425 and 700. Integers by themselves are unchanged.
/// </summary>
internal sealed class NumberView
{
    private readonly Dictionary<Node, Choice> _originals = [];

    /// <summary>The unit is ten to this power.</summary>
    private readonly int _exponent;

    /// <param name="choices">Each is one that <see cref="Includes"/> accepts.</param>
    public NumberView(params IReadOnlyList<Choice> choices)
    {
        _exponent = choices.Count == 0 ? 0 : choices.Min(ExponentOf);
        Numbers = [.. choices.Select(Show)];
    }

    /// <summary>One for each choice.</summary>
    public List<IntegerChoice> Numbers { get; }

    /// <summary>Whether an amount can move to it or from it. A huge float would not notice a small one.</summary>
    public static bool Includes(Choice choice) => choice switch
    {
        IntegerChoice integer => integer.Range.Role == IntegerRole.Number,
        FloatChoice number => Math.Abs(number.Value) <= FloatChoice.LargestPlainInteger,
        _ => choice is DecimalChoice,
    };

    /// <summary>The choice in the tree that one of <see cref="Numbers"/> stands for.</summary>
    public Choice Original(IntegerChoice number) => _originals.GetValueOrDefault(number) ?? number;

    /// <summary>
    /// What replaces that choice, for a value in this view. It is unchanged if it cannot take the value.
    /// </summary>
    public Choice With(IntegerChoice number, BigInteger value)
    {
        var digits = WithoutTrailingZeros(new Digits(value.Sign < 0, BigInteger.Abs(value), _exponent));
        return Original(number) switch
        {
            RealChoice real => real.With(digits) ?? real,
            var integer => ((IntegerChoice)integer).With(Signed(digits.AtExponent(0))),
        };
    }

    /// <summary>The edits that give each number a new value.</summary>
    public Dictionary<Node, Node> Edits(IEnumerable<IntegerChoice> numbers, Func<IntegerChoice, BigInteger> value) =>
        numbers.ToDictionary(number => (Node)Original(number), number => (Node)With(number, value(number)));

    private static int ExponentOf(Choice choice) => Math.Min(0, (choice as RealChoice)?.Digits?.Exponent ?? 0);

    private static BigInteger Signed(Digits digits) => digits.IsNegative ? -digits.Mantissa : digits.Mantissa;

    /// <summary>A decimal with fewer places is simpler.</summary>
    private static Digits WithoutTrailingZeros(Digits digits)
    {
        while (digits.Exponent < 0 && digits.Mantissa % 10 == 0)
        {
            digits = digits.AtExponent(digits.Exponent + 1);
        }

        return digits;
    }

    private static (Digits Value, Digits Min, Digits Max) DigitsOf(Choice choice)
    {
        switch (choice)
        {
            case FloatChoice { Range: var range } number:
                var least = Math.Max(range.Min, -range.Largest);
                var most = Math.Min(range.Max, range.Largest);
                return (range.DigitsOf(number.Value), range.DigitsOf(least), range.DigitsOf(most));
            case DecimalChoice { Range: var range } number:
                return (Of(number.Value), Of(range.Min), Of(range.Max));

                Digits Of(decimal value) => new DecimalChoice(range, value).Digits!.Value;
            default:
                var integer = (IntegerChoice)choice;
                return (Whole(integer.Value), Whole(integer.Range.Min), Whole(integer.Range.Max));
        }

        static Digits Whole(BigInteger value) => new(value.Sign < 0, BigInteger.Abs(value), 0);
    }

    private IntegerChoice Show(Choice choice)
    {
        if (choice is IntegerChoice integer && _exponent == 0)
        {
            return integer;
        }

        var (value, min, max) = DigitsOf(choice);
        var shown = new IntegerChoice(
            new IntegerRange(InUnits(min, isLower: true), InUnits(max, isLower: false)), InUnits(value, isLower: true));
        _originals[shown] = choice;
        return shown;
    }

    /// <summary>A bound that lies between two units moves into its range.</summary>
    private BigInteger InUnits(Digits digits, bool isLower)
    {
        var cut = digits.AtExponent(_exponent);
        var lostDigits = digits.Exponent < _exponent && cut.AtExponent(digits.Exponent).Mantissa != digits.Mantissa;
        var leftItsRange = lostDigits && isLower != digits.IsNegative;
        return Signed(leftItsRange ? cut with { Mantissa = cut.Mantissa + 1 } : cut);
    }
}
