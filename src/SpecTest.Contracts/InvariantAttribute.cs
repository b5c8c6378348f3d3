using System.Diagnostics.CodeAnalysis;

namespace SpecTest.Contracts;

/// <summary>On a member, a condition that holds before and after it. On a type, one that holds after construction and around each public member.</summary>
/// <remarks>
/// <para>
/// A type's invariant is checked after each constructor and each <c>init</c> accessor, and around the public instance members and
/// explicit interface implementations that the type and its subtypes declare. In a static class it is checked around the public members.
/// Fields, the getters of auto-properties and the methods that the compiler writes for a record do not check it. Nor do members that
/// the type inherits without overriding, so an invariant that reads inherited state is a build error while there are any.
/// </para>
/// <para>
/// An object may break its type's invariant while one of its own members is running: the calls that it then makes to itself do not
/// check it. An invariant on a member has no such exception. Neither kind is checked after a member that throws.
/// </para>
/// </remarks>
/// <example><c>[Invariant("Balance >= 0")]</c></example>
[AttributeUsage(
    AttributeTargets.Class | AttributeTargets.Struct | AttributeTargets.Interface | AttributeTargets.Method | AttributeTargets.Constructor | AttributeTargets.Property,
    AllowMultiple = true)]
public sealed class InvariantAttribute : Attribute
{
    /// <summary>States the condition.</summary>
    /// <param name="condition">A C# expression of type <see cref="bool"/>, or <c>nameof</c> a predicate.</param>
    [Experimental(BuildGuard.Id, Message = BuildGuard.Message)]
    public InvariantAttribute(string condition) => Condition = condition;

    /// <summary>The condition as it was written.</summary>
    public string Condition { get; }

    /// <summary>Keeps all values out of the message when this condition is violated.</summary>
    public bool HideValues { get; set; }
}
