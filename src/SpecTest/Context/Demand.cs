namespace SpecTest.Context;

/// <summary>What one example said of a case that <c>Property.Cover</c> demands.</summary>
/// <param name="Percent">The least share of the valid examples that must be of that case.</param>
/// <param name="IsMet">Whether this example is.</param>
internal readonly record struct Demand(double Percent, bool IsMet);
