namespace SpecTest.Choices;

/// <summary>Inclusive bounds on a decimal, and the most decimal places that it may have. The bounds must not have more.</summary>
internal sealed class DecimalRange(decimal min, decimal max, int maxScale = DecimalRange.LargestScale)
{
    public const int LargestScale = 28;

    public decimal Min { get; } = min;

    public decimal Max { get; } = max;

    public int MaxScale { get; } = maxScale;

    /// <summary>Zero, or else the shortest number near the bound that is closest to zero.</summary>
    public decimal Simplest
    {
        get
        {
            if (Contains(0m))
            {
                return 0m;
            }

            var (bound, inwards) = Min > 0 ? (Min, MidpointRounding.ToPositiveInfinity) : (Max, MidpointRounding.ToNegativeInfinity);
            for (var scale = 0; scale < bound.Scale; scale++)
            {
                var rounded = decimal.Round(bound, scale, inwards);
                if (Contains(rounded))
                {
                    return rounded;
                }
            }

            return bound;
        }
    }

    public bool Contains(decimal value) => value >= Min && value <= Max && value.Scale <= MaxScale;
}
