using System.Text.RegularExpressions;

namespace SpecTest.Analyzers.Model;

/// <summary>The words of an identifier, whether it is in PascalCase or has underscores.</summary>
internal static class Words
{
    private static readonly Regex Word = new(@"\p{Lu}+(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{M}]+|[\p{Lo}\p{Lm}\p{M}]+|\d+");

    /// <summary>In lower case. A run of digits is a word.</summary>
    public static List<string> Of(string name) => [.. Word.Matches(name).Cast<Match>().Select(match => match.Value.ToLowerInvariant())];

    public static bool OpensWith(this string name, params string[] words) =>
        words.Any(word => name.StartsWith(word, StringComparison.Ordinal) && (name.Length == word.Length || !char.IsLower(name[word.Length])));
}
