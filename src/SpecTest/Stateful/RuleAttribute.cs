namespace SpecTest;

/// <summary>
/// Makes a method a step of a state machine. Its arguments are generated, or come from earlier results.
/// It fails by throwing or, unless the machine is checked concurrently, by returning false.
/// </summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class RuleAttribute : Attribute
{
    /// <summary>
    /// The name of a <see cref="bool"/> field, property or method that says whether the step may be taken now.
    /// A method may take the rule's parameters.
    /// </summary>
    public string? When { get; set; }
}
