namespace SpecTest.Tool.Lint;

internal enum FindingLevel
{
    Suggestion,
    Warning,
    Error,
}

/// <summary>What makes a problem the finding of a rule. Any finding fails <c>lint</c>, whatever its level.</summary>
/// <param name="Rule">Such as <c>STF001</c>.</param>
/// <param name="Title">What the rule is about.</param>
/// <param name="Level">How a build would treat it.</param>
/// <param name="Column">Counted from 1.</param>
internal sealed record Finding(string Rule, string Title, FindingLevel Level, int Column)
{
    /// <summary>The level as the compiler prints it.</summary>
    public string Word => Level switch { FindingLevel.Error => "error", FindingLevel.Warning => "warning", _ => "info" };
}
