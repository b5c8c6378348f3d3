namespace SpecTest;

/// <summary>Makes a method a check of a state machine, run at the start and after each step. It fails by throwing or by returning false.</summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class StateInvariantAttribute : Attribute;
