using System.ComponentModel;

namespace SpecTest.Contracts.Runtime;

/// <summary>For generated code only. Marks a stand-in with the signature of a member that the weaver is to add checks to.</summary>
/// <param name="name">The member's name in metadata.</param>
/// <param name="scope">Null with no type invariant, empty for a class, and otherwise the owner for <see cref="InvariantScope"/>.</param>
/// <param name="entryLine">The source line of the checks on entry.</param>
/// <param name="exitLine">The source line of the checks on exit.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
[AttributeUsage(AttributeTargets.Method)]
public sealed class ContractTargetAttribute(string name, string? scope, int entryLine, int exitLine) : Attribute
{
    internal (string Name, string? Scope, int EntryLine, int ExitLine) Arguments { get; } = (name, scope, entryLine, exitLine);
}
