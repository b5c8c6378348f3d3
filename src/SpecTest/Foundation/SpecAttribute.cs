namespace SpecTest;

/// <summary>Links a test, or every test of a class, to the requirements that it is evidence for.</summary>
/// <param name="ids">Requirement IDs such as <c>PAY-001</c>, or qualified ones such as <c>billing/FR-001</c>.</param>
[AttributeUsage(AttributeTargets.Method | AttributeTargets.Class, AllowMultiple = true)]
public sealed class SpecAttribute(params string[] ids) : Attribute
{
    /// <summary>Links it to one requirement. A CLS-compliant assembly cannot give an attribute an array.</summary>
    public SpecAttribute(string id)
        : this([id])
    {
    }

    /// <summary>Links it to two requirements.</summary>
    public SpecAttribute(string id, string id2)
        : this([id, id2])
    {
    }

    /// <summary>Links it to three requirements.</summary>
    public SpecAttribute(string id, string id2, string id3)
        : this([id, id2, id3])
    {
    }

    /// <summary>Links it to four requirements.</summary>
    public SpecAttribute(string id, string id2, string id3, string id4)
        : this([id, id2, id3, id4])
    {
    }

    /// <summary>The IDs of the linked requirements.</summary>
    public IReadOnlyList<string> Ids { get; } = ids;
}
