namespace SpecTest.Choices;

/// <summary>A float or a decimal: a number that is simpler when it takes fewer digits to write.</summary>
internal abstract class RealChoice : Choice
{
    /// <summary>Null for an infinity or NaN.</summary>
    public abstract Digits? Digits { get; }

    /// <summary>The choice nearest to <paramref name="digits"/>, or null when that is out of range.</summary>
    public abstract RealChoice? With(Digits digits);
}
