using System.Text.Json;
using SpecTest.Observing;
using SpecTest.Tests.Support;

namespace SpecTest.Tests.Observing;

public class WritingTests
{
    [Fact, Spec("OBS-001")]
    public void A_line_has_exactly_the_twelve_fields() => Assert.Equal(
        ["arguments", "coverage", "features", "how_generated", "metadata", "property", "representation", "run_start", "status", "status_reason", "timing", "type"],
        Cases(Strategy.Integers(), _ => true)[0].EnumerateObject().Select(field => field.Name).Order(StringComparer.Ordinal));

    [Fact, Spec("OBS-001")]
    public void Every_call_of_the_test_is_one_line()
    {
        var calls = 0;

        var cases = Cases(Strategy.Lists(Strategy.Integers()), list => ++calls > 0 && list.Count < 3);

        Assert.Equal(calls, cases.Count);
    }

    [Fact, Spec("OBS-001")]
    public void Each_line_names_its_phase() => Assert.Equal(
        ["generated", "shrinking", "explaining", "minimal failing example"], Cases(Strategy.Integers(), x => x / 2 < 500).Select(line => Text(line, "how_generated")).Distinct());

    [Fact, Spec("OBS-011")]
    public void The_minimal_example_is_the_last_to_fail() =>
        Assert.Equal("int input = 1000;", Text(Cases(Strategy.Integers(), x => x / 2 < 500).Last(line => Text(line, "status") == "failed"), "representation"));

    [Fact, Spec("OBS-001")]
    public void The_rows_of_a_theory_have_a_name_each()
    {
        using var folder = new TempFolder();

        Array.ForEach([1, 2, 1], row => Property.Run(Strategy.Just(1), x => x <= row, Observed(folder)));

        Assert.Equal(2, Lines(folder).Select(line => Text(line, "property")).Distinct().Count());
    }

    [Fact, Spec("OBS-002")]
    public void A_discarded_line_names_its_assumption() => Assert.Contains(
        ("gave_up", "discarded by Property.Assume(x % 2 == 0)"),
        Cases(Strategy.Integers(), x =>
        {
            Property.Assume(x % 2 == 0);
            return true;
        }).Select(line => (Text(line, "status"), Text(line, "status_reason"))));

    [Fact, Spec("OBS-002")]
    public void A_filtered_line_names_its_filter() =>
        Assert.Equal("discarded by the filter Where(x => x * 2 == 1)", Text(Cases(Strategy.Integers().Where(x => x * 2 == 1), _ => true)[0], "status_reason"));

    [Fact, Spec("OBS-003")]
    public void Arguments_and_draws_are_as_they_were_drawn()
    {
        var line = Cases(Strategy.Just(0).Select(_ => new Basket("a\uD800", [1.5, double.NaN])), basket =>
        {
            basket.Prices.Clear();
            return Property.Draw(Strategy.Just(DayOfWeek.Friday), "day") > 0;
        })[0];

        Assert.Equal("{\"input\":{\"Owner\":\"a\uFFFD\",\"Prices\":[1.5,\"NaN\"]},\"Draw 1 (day)\":\"Friday\"}", line.GetProperty("arguments").GetRawText().Replace("\\uFFFD", "\uFFFD", StringComparison.Ordinal));
    }

    [Fact, Spec("OBS-003")]
    public void A_cyclic_value_is_cut_short()
    {
        List<object> cycle = [1];
        cycle.Add(cycle);

        Assert.Equal("[1,\"...\"]", System.Text.Encoding.UTF8.GetString(JsonValues.Of(cycle)));
    }

    [Fact, Spec("OBS-004")]
    public void Features_are_sizes_scores_and_events()
    {
        var line = Cases(Strategy.Text(3, 3), _ =>
        {
            Property.Target(2.5, "depth");
            Property.Event("parity", "odd");
            Property.Event("count", 7);
            return true;
        })[0];

        Assert.Equal("""{"size:input":3,"target:depth":2.5,"parity":"odd","count":7}""", line.GetProperty("features").GetRawText());
    }

    [Fact, Spec("OBS-005")]
    public void Timing_has_a_part_for_each_argument_and_draw() => Assert.Equal(
        ["execute:test", "generate:Draw 1", "generate:input", "overall:gc"],
        Cases(Strategy.Integers(), _ => Property.Draw(Strategy.Integers(1)) > 0)[0].GetProperty("timing").EnumerateObject().Select(part => part.Name).Order(StringComparer.Ordinal));

    [Fact, Spec("OBS-006")]
    public void A_lines_token_replays_its_input()
    {
        var line = Cases(Strategy.Integers<long>(), _ => true)[41];

        var inputs = Runs.Inputs(Strategy.Integers<long>(), Runs.Seeded with { Replay = Text(line.GetProperty("metadata"), "replay") });

        Assert.Equal(line.GetProperty("arguments").GetProperty("input").GetInt64(), inputs[0]);
    }

    [Fact, Spec("OBS-006")]
    public void A_failing_line_has_the_traceback_and_the_tests_requirements()
    {
        using var folder = new TempFolder();

        var result = Property.Run(Strategy.Booleans(), _ => Assert.Fail("it broke"), Observed(folder));

        Assert.False(result.Passed);
        var metadata = Lines(folder)[0].GetProperty("metadata");
        Assert.Equal(("[\"OBS-006\"]", "it broke"), (metadata.GetProperty("requirements").GetRawText(), Text(metadata, "traceback").Split('\n')[0]));
    }

    [Fact, Spec("OBS-007")]
    public void A_flaky_run_ends_with_an_alert_and_its_statistics()
    {
        using var folder = new TempFolder();
        var calls = 0;

        Property.Run(Strategy.Integers(), _ => ++calls != 3, Observed(folder));

        Assert.Equal([("alert", "Flaky test"), ("info", "SpecTest statistics")], Lines(folder)[^2..].Select(line => (Text(line, "type"), Text(line, "title"))));
    }

    [Fact, Spec("OBS-008")]
    public void Properties_side_by_side_write_whole_lines()
    {
        using var folder = new TempFolder();

        Parallel.For(0, 8, _ => Property.Run(Strategy.Text(500), _ => true, Observed(folder)));

        Assert.Equal(8 * 101, Lines(folder).Count);
    }

    [Fact, Spec("OBS-008")]
    public void Only_this_products_old_files_are_pruned()
    {
        using var folder = new TempFolder();
        Array.ForEach(["spec-test-old.jsonl", "another-producers.jsonl"], name => File.WriteAllText(Path.Combine(folder.Path, name), ""));

        ObservationFile.Prune(folder.Path, File.GetLastWriteTimeUtc(Path.Combine(folder.Path, "spec-test-old.jsonl")).AddDays(8));

        Assert.Equal(["another-producers.jsonl"], Directory.GetFiles(folder.Path).Select(Path.GetFileName));
    }

    [Fact, Spec("OBS-009")]
    public void Observing_does_not_change_the_examples()
    {
        using var folder = new TempFolder();
        var strategy = Strategy.Tuples(Strategy.Text(), Strategy.Integers().Where(x => x > 9), Strategy.DateTimes());

        Assert.Equal(Runs.Inputs(strategy, Runs.Seeded), Runs.Inputs(strategy, Observed(folder)));
    }

    [Fact, Spec("OBS-009")]
    public void Nothing_is_written_when_observing_is_off()
    {
        using var folder = new TempFolder();

        Property.Run(Strategy.Integers(), _ => true, Observed(folder) with { Observe = false });

        Assert.Empty(Directory.GetFileSystemEntries(folder.Path));
    }

    [Fact, Spec("OBS-009")]
    public void A_folder_that_cannot_be_written_changes_no_verdict()
    {
        using var folder = new TempFolder();
        File.WriteAllText(Path.Combine(folder.Path, "observed"), "");

        Assert.True(Property.Run(Strategy.Integers(), _ => true, Observed(folder)).Passed);
    }

    private static PropertySettings Observed(TempFolder folder) => Runs.Seeded with { Observe = true, DatabasePath = folder.Path };

    private static string Text(JsonElement line, string field) => line.GetProperty(field).GetString()!;

    private static List<JsonElement> Lines(TempFolder folder) =>
        [.. Directory.GetFiles(Path.Combine(folder.Path, "observed")).SelectMany(File.ReadLines).Select(line => JsonSerializer.Deserialize<JsonElement>(line))];

    private static List<JsonElement> Cases<T>(Strategy<T> strategy, Func<T, bool> holds)
    {
        using var folder = new TempFolder();
        Property.Run(strategy, input => holds(input), Observed(folder));
        return Lines(folder).FindAll(line => Text(line, "type") == "test_case");
    }

    private sealed record Basket(string Owner, List<double> Prices);
}
