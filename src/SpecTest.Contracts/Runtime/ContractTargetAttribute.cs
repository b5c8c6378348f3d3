using System.ComponentModel;

namespace SpecTest.Contracts.Runtime;

/// <summary>For generated code only. Marks a stand-in with the signature of a member that the weaver is to add checks to.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
[AttributeUsage(AttributeTargets.Method)]
public sealed class ContractTargetAttribute : Attribute
{
    /// <summary>
    /// Describes the member. It holds no line numbers, since a hot reload cannot change an attribute.
    /// </summary>
    /// <param name="name">The member's name in metadata.</param>
    /// <param name="scope">
    /// Null with no invariant, empty for a class, and otherwise the owner for <see cref="InvariantScope"/>.
    /// </param>
    /// <param name="checksOnlyFirstUse">
    /// Whether it is an auto-property's getter, which the type's own code need not call.
    /// </param>
    public ContractTargetAttribute(string name, string? scope, bool checksOnlyFirstUse) =>
        Arguments = (name, scope, checksOnlyFirstUse);

    /// <summary>The form that an earlier generator wrote. Its lines are not used.</summary>
    public ContractTargetAttribute(string name, string? scope, int entryLine, int exitLine)
        : this(name, scope, checksOnlyFirstUse: false) => _ = (entryLine, exitLine);

    internal (string Name, string? Scope, bool ChecksOnlyFirstUse) Arguments { get; }
}
