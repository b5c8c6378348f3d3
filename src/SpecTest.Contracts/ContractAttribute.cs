using System.Diagnostics.CodeAnalysis;

namespace SpecTest.Contracts;

/// <summary>Links the conditions of a member, or of all members of a type, to requirements. Their checks then count as evidence.</summary>
/// <remarks>Overrides and implementations inherit the link. With no condition under it, or with a malformed ID, it is a build error.</remarks>
/// <example><c>[Contract("PAY-001")]</c></example>
[AttributeUsage(
    AttributeTargets.Class | AttributeTargets.Struct | AttributeTargets.Interface | AttributeTargets.Method | AttributeTargets.Constructor | AttributeTargets.Property,
    AllowMultiple = true)]
public sealed class ContractAttribute : Attribute
{
    /// <summary>Names the requirements.</summary>
    /// <param name="ids">One or more IDs, such as <c>PAY-001</c> or <c>002-billing/FR-001</c>.</param>
    [Experimental(BuildGuard.Id, Message = BuildGuard.Message)]
    public ContractAttribute(params string[] ids) => Ids = ids;

    /// <summary>The IDs of the requirements.</summary>
    public IReadOnlyList<string> Ids { get; }
}
