namespace System.Text.RegularExpressions;

/// <summary>Lets RequirementId.cs compile for netstandard2.0, which has no regex generator.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class GeneratedRegexAttribute(string pattern) : Attribute
{
    public string Pattern { get; } = pattern;
}
