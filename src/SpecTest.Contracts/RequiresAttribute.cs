using System.Diagnostics.CodeAnalysis;

namespace SpecTest.Contracts;

/// <summary>A precondition: checked on every call, before the body runs.</summary>
/// <remarks>
/// <para>
/// The condition sees the parameters, the type's members, the file's <c>using</c> directives and <c>System.Linq</c>. The type must be
/// <c>partial</c>. A constructor's preconditions run before its base constructor, and see no instance members. An asynchronous method
/// or an iterator throws at the call, not when it is awaited or enumerated.
/// </para>
/// <para>
/// A predicate given by <c>nameof</c> is a <see cref="bool"/> property, field or method. A method gets its arguments by name, or else
/// all of them in order.
/// </para>
/// <para>
/// On a property, a condition that mentions <c>value</c> binds the setter, one that mentions <c>result</c> the getter, and any other
/// both. On an interface's or a virtual member, it binds every implementation and override, which can add conditions but drop none.
/// </para>
/// <para>A condition that throws is violated. Calls that a condition makes are not themselves checked.</para>
/// </remarks>
/// <example><c>[Requires("parts > 0")]</c></example>
[AttributeUsage(AttributeTargets.Method | AttributeTargets.Constructor | AttributeTargets.Property, AllowMultiple = true)]
public sealed class RequiresAttribute : Attribute
{
    /// <summary>States the condition.</summary>
    /// <param name="condition">A C# expression of type <see cref="bool"/>, or <c>nameof</c> a predicate.</param>
    [Experimental(BuildGuard.Id, Message = BuildGuard.Message)]
    public RequiresAttribute(string condition) => Condition = condition;

    /// <summary>The condition as it was written.</summary>
    public string Condition { get; }

    /// <summary>
    /// When a property test itself makes the call, a violation discards the example. Anywhere else it throws as usual.
    /// </summary>
    public bool Assume { get; set; }

    /// <summary>Keeps all values out of the message when this condition is violated.</summary>
    public bool HideValues { get; set; }
}
