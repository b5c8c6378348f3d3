using System.Globalization;
using System.Numerics;
using SpecTest.Choices;
using SpecTest.Strategies;

namespace SpecTest.Derivation;

/// <summary>Bounds on a binary float. Any of them rules out NaN.</summary>
internal sealed class FloatBounds(FloatWidth width) : Bounds
{
    private double _min = double.NegativeInfinity;
    private double _max = double.PositiveInfinity;
    private bool _isEmpty;

    public override void Limit(object? bound, bool isUpper, bool isExclusive)
    {
        var exact = ReadNumber(bound);
        var edge = bound is string text ? double.Parse(text, CultureInfo.InvariantCulture) : Conversion.AsDouble(bound is char ? (int)exact.Numerator : bound!);

        // Past 2^53 the double nearest to an integer can lie outside it.
        var excess = bound is double or float || !double.IsFinite(edge) || !exact.Denominator.IsOne ? 0 : new BigInteger(edge).CompareTo(exact.Numerator);
        if (excess == 0 ? isExclusive : excess > 0 == isUpper)
        {
            _isEmpty |= edge == (isUpper ? double.NegativeInfinity : double.PositiveInfinity);
            edge = FloatRange.Step(edge, up: !isUpper, FloatWidth.Double);
        }

        // Zero equals negative zero, so an upper bound of either admits both.
        (_min, _max) = isUpper ? (_min, Math.Min(_max, edge + 0.0)) : (Math.Max(_min, edge), _max);
    }

    public void Finite() => (_min, _max) = (Math.Max(_min, -FloatRange.LargestOf(width)), Math.Min(_max, FloatRange.LargestOf(width)));

    public override bool Contains(object value)
    {
        var number = Conversion.AsDouble(value);
        return !_isEmpty && number >= _min && number <= _max
            && (Step is not { } step || (double.IsFinite(number) && Multiple(Math.Round(number * (double)step.Denominator / (double)step.Numerator), step) == number));
    }

    public override IStrategy? Values() => _isEmpty || _min > _max ? null
        : (Step is { } step ? Multiples(step) : Strategy.Floats(width, _min, _max, allowNaN: false, allowInfinity: null)) is { } floats ? Scalars.Narrow(floats, width)
        : null;

    private double Multiple(double count, Fraction step) => FloatRange.Round(count * (double)step.Numerator / (double)step.Denominator, width);

    // Multiples of a binary fraction are exact while they fit the mantissa. Others are the nearest float, while that still shows their digits.
    private Strategy<double>? Multiples(Fraction step)
    {
        var bits = width switch { FloatWidth.Double => 53, FloatWidth.Single => 24, _ => 11 };
        var oddPart = step.Numerator >> (int)BigInteger.TrailingZeroCount(step.Numerator);
        var reach = (long)((BigInteger.One << (step.Denominator.IsPowerOfTwo ? bits : bits * 3 / 4)) / oddPart);
        Finite();
        var (first, last) = (FirstWhere(count => Multiple(count, step) >= _min), FirstWhere(count => Multiple(count, step) > _max) - 1);
        return first > last ? null : Strategy.Integers(first, last).Select(count => Multiple(count, step));

        long FirstWhere(Func<long, bool> holds)
        {
            var (fails, passes) = (-reach - 1, reach + 1);
            while (passes - fails > 1)
            {
                var middle = fails + ((passes - fails) / 2);
                (fails, passes) = holds(middle) ? (fails, middle) : (middle, passes);
            }

            return passes;
        }
    }
}
