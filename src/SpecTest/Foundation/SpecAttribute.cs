namespace SpecTest;

/// <summary>Links a test, or every test of a class, to the requirements that it is evidence for.</summary>
/// <param name="ids">Requirement IDs such as <c>PAY-001</c>, or qualified ones such as <c>billing/FR-001</c>.</param>
[AttributeUsage(AttributeTargets.Method | AttributeTargets.Class, AllowMultiple = true)]
public sealed class SpecAttribute(params string[] ids) : Attribute
{
    /// <summary>The IDs of the linked requirements.</summary>
    public IReadOnlyList<string> Ids { get; } = ids;
}
