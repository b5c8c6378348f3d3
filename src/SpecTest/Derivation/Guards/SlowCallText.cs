namespace SpecTest.Derivation;

/// <summary>Words a call that costs too much, and its remedy.</summary>
internal static class SlowCallText
{
    /// <param name="opening">What the call did.</param>
    /// <param name="call">The call, as C#.</param>
    /// <param name="evidence">Knows which quantities are to blame. Null when none is.</param>
    public static string Of(string opening, string call, Rehearsal? evidence)
    {
        if (evidence is { HasLargeQuantity: false } && evidence.Culprits() is [_, ..] small)
        {
            var names = string.Join(" and ", small.Select(quantity => quantity.Name));
            return Paragraphs(
                opening,
                call,
                $"No argument is large, so one may be too small, or have the wrong sign. Put [Range] on {names}, or "
                    + "have it throw an ArgumentOutOfRangeException for such values.");
        }

        var bounds = evidence?.Culprits().ConvertAll(culprit => BoundOn(culprit, evidence.SafeBound)) ?? [];
        var remedy = bounds.Count == 0
            ? "Make it cheaper, or give its type a strategy with Strategy.Register."
            : $"Bound what it is given: {string.Join(", and ", bounds)}. "
                + "Or have it throw an ArgumentOutOfRangeException for values that are too large.";
        return Paragraphs(opening, call, remedy);
    }

    public static string OfUnguarded(Exception error, string where) => Paragraphs(
        $"Building an input threw {error.GetType().Name}:",
        where,
        "Bound the sizes that it is given, with an attribute such as [Range(0, 1000)] or a strategy such as "
            + "Strategy.Integers(0, 1000).");

    private static string Paragraphs(string opening, string code, string remedy) =>
        $"{opening}\n\n    {code.ReplaceLineEndings("\n    ")}\n\n{remedy}";

    private static string BoundOn(Quantity quantity, int bound) => quantity.IsElement
        ? $"give {quantity.Name} a [From] strategy whose elements are small"
        : $"put {AttributeFor(quantity, bound)} on {quantity.Name}";

    private static string AttributeFor(Quantity quantity, int bound)
    {
        if (Quantities.IsDate(quantity.Type))
        {
            return """[Ge("2020-01-01"), Le("2022-12-31")]""";
        }

        if (quantity.Type == typeof(TimeSpan))
        {
            var longest = bound < 100 ? "00:00:00.01" : "00:10:00";
            return $"""[Ge("00:00:00"), Le("{longest}")]""";
        }

        var isByte = quantity.Type == typeof(byte) || quantity.Type == typeof(sbyte);
        var most = isByte ? Math.Min(bound, 100) : bound;
        return quantity.Size < 0 ? $"[Range(-{most}, {most})]" : $"[Range(0, {most})]";
    }
}
