using System.Reflection;
using System.Text.RegularExpressions;

namespace SpecTest;

/// <summary>Does the regex generator's part, from the same pattern.</summary>
internal static partial class RequirementId
{
    private static readonly Regex CitationRegex = new(
        typeof(RequirementId).GetMethod(nameof(Citation), BindingFlags.NonPublic | BindingFlags.Static).GetCustomAttribute<GeneratedRegexAttribute>().Pattern);

    private static partial Regex Citation() => CitationRegex;
}
