namespace SpecTest;

/// <summary>Generated values are greater than a bound.</summary>
/// <param name="bound">A number, character or enum value; or a string for a decimal, a large integer, a date or a time.</param>
[AttributeUsage(AttributeTargets.Parameter | AttributeTargets.Property | AttributeTargets.Field)]
public sealed class GtAttribute(object bound) : Attribute
{
    /// <summary>The bound as it was written.</summary>
    public object Bound { get; } = bound;
}

/// <summary>Generated values are greater than or equal to a bound.</summary>
/// <param name="bound">A number, character or enum value; or a string for a decimal, a large integer, a date or a time.</param>
[AttributeUsage(AttributeTargets.Parameter | AttributeTargets.Property | AttributeTargets.Field)]
public sealed class GeAttribute(object bound) : Attribute
{
    /// <summary>The bound as it was written.</summary>
    public object Bound { get; } = bound;
}

/// <summary>Generated values are less than a bound.</summary>
/// <param name="bound">A number, character or enum value; or a string for a decimal, a large integer, a date or a time.</param>
[AttributeUsage(AttributeTargets.Parameter | AttributeTargets.Property | AttributeTargets.Field)]
public sealed class LtAttribute(object bound) : Attribute
{
    /// <summary>The bound as it was written.</summary>
    public object Bound { get; } = bound;
}

/// <summary>Generated values are less than or equal to a bound.</summary>
/// <param name="bound">A number, character or enum value; or a string for a decimal, a large integer, a date or a time.</param>
[AttributeUsage(AttributeTargets.Parameter | AttributeTargets.Property | AttributeTargets.Field)]
public sealed class LeAttribute(object bound) : Attribute
{
    /// <summary>The bound as it was written.</summary>
    public object Bound { get; } = bound;
}

/// <summary>Generated values are whole multiples of a step.</summary>
/// <param name="step">A positive number, which may be written as a string; for a date or a time, a duration such as <c>"00:15:00"</c>.</param>
[AttributeUsage(AttributeTargets.Parameter | AttributeTargets.Property | AttributeTargets.Field)]
public sealed class MultipleOfAttribute(object step) : Attribute
{
    /// <summary>The step as it was written.</summary>
    public object Step { get; } = step;
}

/// <summary>Generated floating-point values are neither NaN nor infinite.</summary>
[AttributeUsage(AttributeTargets.Parameter | AttributeTargets.Property | AttributeTargets.Field)]
public sealed class FiniteAttribute : Attribute;
