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

    /// <summary>Names one requirement. A CLS-compliant assembly cannot give an attribute an array.</summary>
    [Experimental(BuildGuard.Id, Message = BuildGuard.Message)]
    public ContractAttribute(string id) => Ids = [id];

    /// <summary>Names two requirements.</summary>
    [Experimental(BuildGuard.Id, Message = BuildGuard.Message)]
    public ContractAttribute(string id, string id2) => Ids = [id, id2];

    /// <summary>Names three requirements.</summary>
    [Experimental(BuildGuard.Id, Message = BuildGuard.Message)]
    public ContractAttribute(string id, string id2, string id3) => Ids = [id, id2, id3];

    /// <summary>Names four requirements.</summary>
    [Experimental(BuildGuard.Id, Message = BuildGuard.Message)]
    public ContractAttribute(string id, string id2, string id3, string id4) => Ids = [id, id2, id3, id4];

    /// <summary>The IDs of the requirements.</summary>
    public IReadOnlyList<string> Ids { get; }
}
