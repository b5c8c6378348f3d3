using System.Diagnostics.CodeAnalysis;

namespace SpecTest.Contracts;

/// <summary>On a member, a condition that holds before and after it. On a type, one that holds after construction and around each public member.</summary>
/// <remarks>
/// <para>
/// A type's invariant is checked once the object is finished, and around the public instance members and explicit
/// interface implementations that the type and its subtypes declare. In a static class it is checked around the public
/// members. An object that an initializer, a serializer or an ORM builds is checked at its first use. Members that the
/// type inherits without overriding do not check it, so an invariant that reads inherited state is a build error while
/// there are any. </para> <para> No invariant is judged while a call on another thread, or a pending task, is inside
/// the object. A type's invariant is not judged in the calls that the object makes to itself either, nor once it has
/// been disposed of. Neither kind is checked after a member that throws. </para>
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
