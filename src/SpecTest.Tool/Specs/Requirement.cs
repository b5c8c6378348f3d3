namespace SpecTest.Tool.Specs;

/// <param name="Id">As the spec file spells it.</param>
/// <param name="QualifiedId">The ID after its file's qualifier and a slash; unique in a project.</param>
/// <param name="Description">Plain text on one line.</param>
/// <param name="Tags">In lower case.</param>
/// <param name="Location">Where it is defined.</param>
internal sealed record Requirement(string Id, string QualifiedId, string Description, IReadOnlyList<string> Tags, Location Location)
{
    /// <summary>The links under the "Related Issue" headings of its file.</summary>
    public IReadOnlyList<RelatedIssue> RelatedIssues { get; init; } = [];

    public bool NeedsNoTest => Tags.Contains("manual") || Tags.Contains("skip");
}
