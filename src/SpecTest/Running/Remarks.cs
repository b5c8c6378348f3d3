using SpecTest.Choices;

namespace SpecTest.Running;

/// <summary>A line of an example's story: a printed draw, or a note.</summary>
internal sealed record Step(string Text, bool IsDraw);

/// <summary>What the test said during one example.</summary>
internal sealed class Remarks
{
    public DiscardException? Discard { get; set; }

    /// <summary>Set by the first draw in mid-test.</summary>
    public Recorder? Recorder { get; set; }

    public int DrawCount { get; set; }

    public List<Step> Steps => field ??= [];

    public HashSet<string> Events => field ??= [];

    public Dictionary<string, object?> EventValues => field ??= [];

    public Dictionary<string, double> Scores => field ??= [];
}
