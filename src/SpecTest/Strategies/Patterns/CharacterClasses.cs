using System.Collections.Concurrent;
using System.Text.RegularExpressions;
using SpecTest.Choices;

namespace SpecTest.Strategies.Patterns;

/// <summary>
/// Finds what a class or an escape matches by running it over every character. So categories, subtraction and
/// case-insensitivity mean exactly what they do to the runtime's own engine.
/// </summary>
internal static class CharacterClasses
{
    private const int FirstSurrogate = 0xD800;
    private const int LastSurrogate = 0xDFFF;

    private static readonly ConcurrentDictionary<(string, RegexOptions), Alphabet> s_known = new();

    private static readonly string s_everyCharacter = string.Create(char.MaxValue + 1, 0, static (all, _) =>
    {
        for (var i = 0; i < all.Length; i++)
        {
            all[i] = (char)i;
        }
    });

    public static Alphabet Of(string atom, RegexOptions options) =>
        s_known.GetOrAdd((atom, options & (RegexOptions.IgnoreCase | RegexOptions.Singleline)), static key => Find(key.Item1, key.Item2));

    private static Alphabet Find(string atom, RegexOptions options)
    {
        var (runs, valid) = (new List<(int, int)>(), new List<(int First, int Last)>());
        foreach (var match in new Regex($"(?:{atom})+", options | RegexOptions.CultureInvariant).EnumerateMatches(s_everyCharacter))
        {
            var (first, last) = (match.Index, match.Index + match.Length - 1);
            runs.Add((first, last));
            valid.AddRange([(first, Math.Min(last, FirstSurrogate - 1)), (Math.Max(first, LastSurrogate + 1), last)]);

            // Repeats count UTF-16 units, so a class with every surrogate matches a pair as two of its characters.
            if (first < FirstSurrogate && last > LastSurrogate)
            {
                valid.Add((char.MaxValue + 1, Alphabet.LastCodePoint));
            }
        }

        return Alphabet.FromRanges(valid.Exists(run => run.First <= run.Last) ? valid : runs);
    }
}
