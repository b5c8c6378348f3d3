using SpecTest.Choices;

namespace SpecTest.Shrinking.Passes;

/// <summary>
/// For a fault that needs one string to start with, contain or resemble another: deletes or simplifies a character in
/// all the strings that have it.
/// </summary>
internal static class SharedTextPass
{
    public static void Run(Shrinker shrinker) => shrinker.Exhaust(SharedCharacters, character =>
    {
        var tree = shrinker.Tree;
        var texts = tree.Choices.OfType<TextChoice>().Where(text => text.Value.Contains(character, StringComparison.OrdinalIgnoreCase)).ToList();
        var alphabet = texts[0].Range.Alphabet;
        var simpler = Enumerable.Range(0, Math.Min(3, alphabet.Count)).Select(index => Alphabet.Join([alphabet[index]]));
        return Improves(text => text.Remove(text.IndexOf(character, StringComparison.OrdinalIgnoreCase), character.Length))
            || Improves(text => text.Remove(text.LastIndexOf(character, StringComparison.OrdinalIgnoreCase), character.Length))
            || simpler.Any(other => Improves(text => text.Replace(character, other, StringComparison.Ordinal))
                || Improves(text => text.Replace(character.ToUpperInvariant(), other.ToUpperInvariant(), StringComparison.Ordinal)
                    .Replace(character.ToLowerInvariant(), other, StringComparison.Ordinal)));

        bool Improves(Func<string, string> edit) =>
            shrinker.Improves(tree.Root.Replace(texts.ToDictionary<TextChoice, Node, Node>(text => text, text => new TextChoice(text.Range, edit(text.Value)))));
    });

    private static List<string> SharedCharacters(TreeIndex tree) =>
    [
        .. tree.Choices.OfType<TextChoice>()
            .SelectMany(text => text.Value.EnumerateRunes().Select(rune => rune.ToString()).Where(text.Value.Contains).Distinct(StringComparer.OrdinalIgnoreCase))
            .GroupBy(character => character, StringComparer.OrdinalIgnoreCase)
            .Where(group => group.Count() > 1)
            .Select(group => group.Key),
    ];
}
