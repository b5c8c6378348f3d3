using System.Numerics;
using System.Text;
using SpecTest.Choices;
using SpecTest.Strategies;

namespace SpecTest.Derivation;

/// <summary>The limits and the step that constraints put on an ordered type. A bad one throws <see cref="FormatException"/>.</summary>
internal abstract class Bounds
{
    protected Fraction? Step { get; private set; }

    /// <summary>Bounds that allow everything, or null when the type has no order that constraints can speak of.</summary>
    public static Bounds? For(Type type) =>
        type == typeof(double) ? new FloatBounds(FloatWidth.Double)
        : type == typeof(float) ? new FloatBounds(FloatWidth.Single)
        : type == typeof(Half) ? new FloatBounds(FloatWidth.Half)
        : type == typeof(decimal) ? new DecimalBounds()
        : type == typeof(char) || type == typeof(Rune) ? new CharacterBounds(type)
        : type.IsEnum ? new EnumBounds(type)
        : TimeBounds.Serves(type) ? new TimeBounds(type)
        : type.IsValueType && type.Implemented(typeof(IBinaryInteger<>)) is not null ? Typed.New<Bounds>(typeof(IntegerBounds<>), type)
        : null;

    public abstract void Limit(object? bound, bool isUpper, bool isExclusive);

    public void MultipleOf(object? written)
    {
        var step = ReadStep(written);
        Step = step.Numerator.Sign > 0 ? Step?.CommonMultiple(step) ?? step : throw new FormatException("the step must be above zero");
    }

    public abstract bool Contains(object value);

    /// <summary>The values within the bounds, or null when there are none.</summary>
    public abstract IStrategy? Values();

    /// <summary>Every value within the bounds, simplest first, when they are few.</summary>
    public virtual IEnumerable<object>? Few() => null;

    protected static Fraction ReadNumber(object? written) => Fraction.Of(written) ?? throw new FormatException($"{Conversion.Show(written)} is not a number");

    protected virtual Fraction ReadStep(object? written) => ReadNumber(written);
}

/// <summary>Bounds on a type whose values are exact points on the number line.</summary>
internal abstract class ExactBounds : Bounds
{
    private readonly List<(Fraction At, bool IsUpper, bool IsExclusive)> _limits = [];

    public sealed override void Limit(object? bound, bool isUpper, bool isExclusive) => _limits.Add((ReadBound(bound), isUpper, isExclusive));

    public sealed override bool Contains(object value)
    {
        var position = PositionOf(value);
        return (Step is not { } step || position.Over(step).Denominator.IsOne)
            && _limits.TrueForAll(limit => position.CompareTo(limit.At) * (limit.IsUpper ? -1 : 1) >= (limit.IsExclusive ? 1 : 0));
    }

    /// <summary>The distance between whole numbers that are multiples of the step.</summary>
    protected BigInteger WholeStep => Step?.Numerator ?? 1;

    protected virtual Fraction PositionOf(object value) => ReadNumber(value);

    protected virtual Fraction ReadBound(object? written) => ReadNumber(written);

    /// <summary>The first and last multiple of a unit within the limits, counted in units. Null on a side that has no limit.</summary>
    protected (BigInteger? First, BigInteger? Last) Count(Fraction unit) => (Inside(unit, isUpper: false).Max(), Inside(unit, isUpper: true).Min());

    /// <summary>The same, for a type that reaches from <paramref name="least"/> to <paramref name="greatest"/>.</summary>
    protected (BigInteger First, BigInteger Last) Count(Fraction unit, Fraction least, Fraction greatest)
    {
        var (first, last) = Count(unit);
        var (floor, ceiling) = (least.Over(unit).Round(up: true), greatest.Over(unit).Round(up: false));
        return (first > floor ? first.Value : floor, last < ceiling ? last.Value : ceiling);
    }

    private IEnumerable<BigInteger?> Inside(Fraction unit, bool isUpper) => _limits
        .Where(limit => limit.IsUpper == isUpper)
        .Select(limit => (BigInteger?)(limit.IsExclusive ? limit.At.Over(unit).Round(up: isUpper) + (isUpper ? -1 : 1) : limit.At.Over(unit).Round(up: !isUpper)));
}
