using System.Diagnostics.CodeAnalysis;

namespace SpecTest.Contracts;

/// <summary>A postcondition: checked whenever the member returns, or when the <c>Task</c> or <c>ValueTask</c> that it returned succeeds.</summary>
/// <remarks>
/// <para>
/// The condition sees all that a <see cref="RequiresAttribute"/> does, and also <c>result</c> and <c>old(expression)</c>, the value
/// that the expression had on entry. <c>old</c> copies no object: write <c>old(items.Count)</c> or <c>old(items.ToArray())</c>.
/// </para>
/// <para>
/// A parameter has the value that the caller passed, even if the body assigns to it; a <c>ref</c> or <c>out</c> parameter has its
/// final value. A parameter that is itself named <c>result</c> is written <c>@result</c>. A predicate with one parameter gets the result.
/// </para>
/// <para>A member that throws skips its postconditions and keeps its exception. Iterators and <c>async void</c> methods cannot have any.</para>
/// </remarks>
/// <example><c>[Ensures("Count == old(Count) + 1")]</c></example>
[AttributeUsage(AttributeTargets.Method | AttributeTargets.Constructor | AttributeTargets.Property, AllowMultiple = true)]
public sealed class EnsuresAttribute : Attribute
{
    /// <summary>States the condition.</summary>
    /// <param name="condition">A C# expression of type <see cref="bool"/>, or <c>nameof</c> a predicate.</param>
    [Experimental(BuildGuard.Id, Message = BuildGuard.Message)]
    public EnsuresAttribute(string condition) => Condition = condition;

    /// <summary>The condition as it was written.</summary>
    public string Condition { get; }

    /// <summary>Keeps all values out of the message when this condition is violated.</summary>
    public bool HideValues { get; set; }
}
