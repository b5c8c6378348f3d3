namespace Harness;

/// <summary>What must come of one test.</summary>
internal sealed record Expectation(string Name, string Outcome, string[] Fragments)
{
    public static IEnumerable<string> Compare(IEnumerable<Expectation> expected, IEnumerable<Result> results)
    {
        var unclaimed = results.ToList();
        foreach (var expectation in expected)
        {
            // The rows of a data-driven test share a name.
            var named = unclaimed.FindAll(result => result.Name == expectation.Name);
            if ((named.Find(result => !expectation.Differences(result).Any()) ?? named.FirstOrDefault()) is not { } result)
            {
                yield return $"{expectation.Name} has no result";
                continue;
            }

            unclaimed.Remove(result);
            if (expectation.Differences(result).ToList() is [_, ..] differences)
            {
                yield return $"{expectation.Name} {string.Join(", ", differences)}\n{result.Excerpt}";
            }
        }

        foreach (var result in unclaimed)
        {
            yield return $"{result.Name} is not expected ({result.Outcome})\n{result.Excerpt}";
        }
    }

    private IEnumerable<string> Differences(Result result)
    {
        if (result.Outcome != Outcome)
        {
            yield return $"is {result.Outcome} instead of {Outcome}";
        }

        foreach (var fragment in Fragments)
        {
            var (text, isWanted) = fragment is ['!', .. var unwanted] ? (unwanted, false) : (fragment, true);
            if (result.Text.Contains(text, StringComparison.Ordinal) != isWanted)
            {
                yield return $"{(isWanted ? "lacks" : "has")} \"{text}\"";
            }
        }
    }
}
