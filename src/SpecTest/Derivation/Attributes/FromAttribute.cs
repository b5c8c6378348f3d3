namespace SpecTest;

/// <summary>Takes a parameter's values from a strategy of your own instead of from its type.</summary>
/// <param name="memberName">A static field, property or parameterless method that gives the <see cref="Strategy{T}"/>.</param>
[AttributeUsage(AttributeTargets.Parameter | AttributeTargets.Property | AttributeTargets.Field)]
public sealed class FromAttribute(string memberName) : Attribute
{
    /// <summary>Takes the values from a static member of another type.</summary>
    public FromAttribute(Type type, string memberName)
        : this(memberName) => Type = type;

    /// <summary>The type that has the member; by default the test's class, or the type being generated.</summary>
    public Type? Type { get; }

    /// <summary>The name of the static member.</summary>
    public string MemberName { get; } = memberName;
}
