namespace SpecTest.Configuration;

/// <summary>Finds the valid name that a misspelt one most likely meant.</summary>
internal static class NearestSpelling
{
    /// <summary>The candidate fewest edits away, the first of equals, or null when none resembles the text.</summary>
    public static string? Find(string text, IEnumerable<string> candidates)
    {
        var typed = Normalize(text);
        string? nearest = null;
        var fewest = int.MaxValue;
        foreach (var candidate in candidates)
        {
            var valid = Normalize(candidate);
            var allowed = Math.Max(1, Math.Max(typed.Length, valid.Length) * 2 / 5);
            var edits = Math.Abs(typed.Length - valid.Length) > allowed ? int.MaxValue : Distance(typed, valid);
            if (edits > allowed && IsPartOfTheOther(typed, valid))
            {
                edits = Math.Abs(typed.Length - valid.Length);
            }
            else if (edits > allowed)
            {
                continue;
            }

            if (edits < fewest)
            {
                (nearest, fewest) = (candidate, edits);
            }
        }

        return nearest;
    }

    /// <summary>A sentence, with a space before it, that suggests the nearest candidate; empty when there is none.</summary>
    public static string Suggest(string text, IEnumerable<string> candidates) =>
        Find(text, candidates) is { } nearest ? $" Did you mean \"{nearest}\"?" : "";

    // Case and separators are the commonest slips, and cost nothing.
    private static string Normalize(string name) => string.Concat(name.Split('_', '-', ' ')).ToUpperInvariant();

    private static bool IsPartOfTheOther(string a, string b) =>
        Math.Min(a.Length, b.Length) >= 4 && (a.Contains(b, StringComparison.Ordinal) || b.Contains(a, StringComparison.Ordinal));

    /// <summary>Counts insertions, deletions, substitutions and swaps of neighbours.</summary>
    private static int Distance(string a, string b)
    {
        var edits = new int[a.Length + 1, b.Length + 1];
        for (var i = 0; i <= a.Length; i++)
        {
            for (var j = 0; j <= b.Length; j++)
            {
                if (i == 0 || j == 0)
                {
                    edits[i, j] = i + j;
                    continue;
                }

                var best = Math.Min(edits[i - 1, j], edits[i, j - 1]) + 1;
                best = Math.Min(best, edits[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                var swapped = i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1];
                edits[i, j] = swapped ? Math.Min(best, edits[i - 2, j - 2] + 1) : best;
            }
        }

        return edits[a.Length, b.Length];
    }
}
