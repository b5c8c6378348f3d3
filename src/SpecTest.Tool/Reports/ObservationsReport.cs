using System.Globalization;
using SpecTest.Tool.Foundation;
using SpecTest.Tool.Observations;
using Spectre.Console;

namespace SpecTest.Tool.Reports;

/// <summary>What each property tried, for the terminal.</summary>
internal sealed class ObservationsReport(Terminal terminal)
{
    private const int MostBars = 18;
    private const int BarWidth = 24;

    public void Write(IReadOnlyList<RunSummary> runs)
    {
        foreach (var run in runs)
        {
            Write(run);
            terminal.Line();
        }

        terminal.Line(Styled.Bold(
            $"{Wording.Count(runs.Sum(run => run.Total), "example")} in {Wording.Count(runs.Count, "run")}: "
            + $"{runs.Count(run => run.Failed > 0)} with failures, {runs.Count(run => run.WeakReasons.Count > 0)} with weak evidence."));
    }

    private static string Percent(double part, double whole) => (whole > 0 ? part / whole : 0).ToString("0.#%", CultureInfo.InvariantCulture);

    private static string Indent(string text) => "      " + text.TrimEnd().Replace("\n", "\n      ", StringComparison.Ordinal);

    private void Write(RunSummary run)
    {
        terminal.Line(Styled.Strong(run.Property, run.Failed > 0 ? Color.Red : Color.Default));
        terminal.Line($"  {RunSummary.Show(run.Passed)} passed, {RunSummary.Show(run.Failed)} failed, {RunSummary.Show(run.GaveUp)} gave up");
        if (run.Valid > 0)
        {
            terminal.Line($"  {(run.DistinctIsEstimate ? "about " : "")}{Percent(run.Distinct, run.Valid)} distinct, of {Wording.Count(run.Valid, "valid input")}");
        }

        if (run.CoverageGrowth is [.., var last])
        {
            terminal.Line($"  {Wording.Count(last.Lines, "line")} reached, the last of them by example {RunSummary.Show(last.Example)}");
        }

        foreach (var reason in run.WeakReasons)
        {
            terminal.Line("  ", Styled.Strong("weak evidence", Color.Yellow), ": ", reason);
        }

        foreach (var warning in run.Warnings)
        {
            terminal.Line("  ", Styled.Bold("hint"), ": ", warning);
        }

        Chart("How the examples were made", run.Phases.Count > 1 ? run.Phases : [], run.Total);
        foreach (var feature in run.Features)
        {
            Chart("Feature " + feature.Name, [.. feature.Numbers, .. feature.Categories], run.Valid);
        }

        if (run.HasMoreFeatures)
        {
            terminal.Line($"  Only the first {run.Features.Count} features are shown.");
        }

        Chart("Discarded by", run.Discards, run.Discards.Sum(bar => bar.Value));
        Chart("Time", run.Timing, run.Timing.Sum(bar => bar.Value), RunSummary.ShowSeconds);
        foreach (var mode in run.Failures)
        {
            terminal.Line("  ", Styled.Strong($"Failed {Wording.Count(mode.Count, "time")}", Color.Red), mode.Reason.Length > 0 ? ": " + mode.Reason : "");
            terminal.Line(Indent(mode.Input));
        }

        foreach (var message in run.Messages.Where(message => message.Type != "info"))
        {
            terminal.Line("  ", Styled.Strong(message.Type, Color.Yellow), ": ", message.Title);
            terminal.Line(Indent(message.Content));
        }
    }

    private void Chart(string title, IReadOnlyList<Bar> bars, double whole, Func<double, string>? show = null)
    {
        if (bars.Count == 0)
        {
            return;
        }

        bars = bars.Count <= MostBars ? bars : [.. bars.Take(MostBars - 1), new Bar("(the rest)", bars.Skip(MostBars - 1).Sum(bar => bar.Value))];
        var rows = bars.Select(bar =>
            (Label: bar.Label.Length == 0 ? "(seen)" : bar.Label.ReplaceLineEndings(" "), Amount: (show ?? RunSummary.Show)(bar.Value), bar.Value)).ToList();
        var (labels, amounts) = (Math.Min(40, rows.Max(row => row.Label.Length)), rows.Max(row => row.Amount.Length));
        terminal.Line("  ", Styled.Bold(title));
        foreach (var (label, amount, value) in rows)
        {
            var length = whole > 0 ? (int)Math.Ceiling(BarWidth * Math.Min(1, value / whole)) : 0;
            var drawn = length > 0 ? " " + new string('#', length) : "";
            terminal.Line($"    {label.PadRight(labels)}  {amount.PadLeft(amounts)} {Percent(value, whole),6}", Styled.Dim(drawn));
        }
    }
}
