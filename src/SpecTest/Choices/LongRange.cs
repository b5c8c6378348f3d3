using System.Numerics;

namespace SpecTest.Choices;

/// <summary>
/// An <see cref="IntegerRange"/> that fits in 64 bits, in the form that generation needs. Its arithmetic wraps,
/// so the same code serves <see cref="ulong"/> bounds held as their bits.
/// </summary>
internal sealed class LongRange
{
    public readonly long Min;
    public readonly long Max;
    public readonly long Origin;

    /// <summary>Max - Min.</summary>
    public readonly ulong Width;

    /// <summary>The bits needed to hold <see cref="Width"/>, at least one.</summary>
    public readonly int Bits;

    private readonly IntegerRole _role;
    private readonly bool _unsigned;

    public LongRange(long min, long max, long origin = 0, IntegerRole role = IntegerRole.Number)
        : this(min, max, origin < min ? min : origin > max ? max : origin, role, unsigned: false)
    {
    }

    private LongRange(long min, long max, long origin, IntegerRole role, bool unsigned)
    {
        Min = min;
        Max = max;
        Origin = origin;
        Width = (ulong)(max - min);
        Bits = BitOperations.Log2(Width) + 1;
        _role = role;
        _unsigned = unsigned;
    }

    public IntegerRange Exact => field ??= new(ToExact(Min), ToExact(Max), ToExact(Origin), _role);

    public static LongRange Unsigned(ulong min, ulong max) => new((long)min, (long)max, (long)min, IntegerRole.Number, unsigned: true);

    public static LongRange Options(int count) => new(0, count - 1, 0, IntegerRole.Option);

    public static LongRange Branches(int count) => new(0, count - 1, 0, IntegerRole.Branch);

    public static LongRange Lengths(int min, int? max) => new(min, max ?? int.MaxValue, min, IntegerRole.Length);

    public bool Contains(long value) => (ulong)(value - Min) <= Width;

    public BigInteger ToExact(long value) => _unsigned ? new BigInteger((ulong)value) : new BigInteger(value);

    public long FromExact(BigInteger value) => _unsigned ? (long)(ulong)value : (long)value;
}
