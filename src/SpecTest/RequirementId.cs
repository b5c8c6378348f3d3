using System.Text.RegularExpressions;

namespace SpecTest;

/// <summary>The shape of a requirement ID, shared by the spec parser and the attributes that cite one.</summary>
internal static partial class RequirementId
{
    /// <summary>Words joined by hyphens, the last a number that may have dotted parts and a letter.</summary>
    public const string Pattern = @"[A-Za-z][A-Za-z0-9_]*(?:-[A-Za-z0-9_]+)*-[0-9]+(?:\.[0-9]+)*[A-Za-z]?";

    /// <summary>Whether <paramref name="citation"/> is an ID, bare or after a spec file's path and a slash.</summary>
    public static bool IsWellFormed(string? citation) => citation is not null && Citation().IsMatch(citation);

    public static string DescribeMalformed(string? citation) =>
        $"\"{citation}\" is not a requirement ID. An ID looks like AUTH-001, REQ-AUTH-001, FR-003a or NFR-1.2, "
        + "or 002-billing/FR-001 when it names its spec file. Give each ID as its own argument.";

    [GeneratedRegex(@"\A(?:[^/]+/)*" + Pattern + @"\z")]
    private static partial Regex Citation();
}
