using SpecTest.Choices;

namespace SpecTest.Context;

internal enum StepKind
{
    Note,
    Draw,

    /// <summary>C# that repeats a step of a state machine.</summary>
    Statement,
}

/// <summary>A line of an example's story.</summary>
internal sealed record Step(string Text, StepKind Kind);

/// <summary>What the test said during one example.</summary>
internal sealed class Remarks
{
    public DiscardException? Discard { get; set; }

    /// <summary>Set by the first draw in mid-test.</summary>
    public Recorder? Recorder { get; set; }

    public int DrawCount { get; set; }

    /// <summary>The cases that it demanded, by name. Null when there are none.</summary>
    public Dictionary<string, Demand>? Demands { get; set; }

    public List<Step> Steps => field ??= [];

    public HashSet<string> Events => field ??= [];

    public Dictionary<string, object?> EventValues => field ??= [];

    public Dictionary<string, double> Scores => field ??= [];
}
