using SpecTest.Running;
using SpecTest.Storage;
using SpecTest.Tests.Support;

namespace SpecTest.Tests.Storage;

public class DatabaseTests
{
    [Fact, Spec("HYP-033")]
    public void A_stored_failure_runs_first()
    {
        var settings = Remembering(ExampleDatabase.InMemory());
        Run(settings, x => x < 1234);

        var result = Run(settings with { Seed = 2 }, x => x < 1234);

        Assert.Equal((1, 1234), (result.ExamplesRun, result.Failures[0].Value));
    }

    [Fact, Spec("HYP-032", "HYP-044")]
    public void Only_the_smallest_example_is_left_in_the_database_path()
    {
        using var folder = new TempFolder();

        Run(Remembering(null) with { DatabasePath = folder.Path }, x => x < 1234);

        Assert.Equal([1234], Stored(folder));
    }

    [Fact, Spec("HYP-032")]
    public void A_failure_is_stored_before_it_has_finished_shrinking()
    {
        using var folder = new TempFolder();
        var seen = new HashSet<long>();

        Run(Remembering(ExampleDatabase.InDirectory(folder.Path)), x =>
        {
            seen.UnionWith(Stored(folder));
            return x / 1234 < 100;
        });

        Assert.Contains(seen, stored => stored > 123_400);
    }

    [Fact, Spec("HYP-033")]
    public void A_stored_failure_that_now_passes_is_dropped()
    {
        using var folder = new TempFolder();
        var settings = Remembering(ExampleDatabase.InDirectory(folder.Path));
        Run(settings, x => x < 1234);

        Run(settings, _ => true);

        Assert.Empty(Stored(folder));
    }

    [Fact, Spec("HYP-033")]
    public void A_row_of_a_theory_keeps_its_failure_when_an_earlier_row_passes()
    {
        var settings = Remembering(ExampleDatabase.InMemory());
        Row(2);

        Row(1);

        Assert.Equal(1, Row(2).ExamplesRun);

        PropertyResult<int> Row(int row) => Property.Run(Strategy.Integers(), x => row != 2 || x < 1234, settings);
    }

    [Fact, Spec("HYP-041")]
    public void Stored_examples_count_towards_max_examples()
    {
        var (settings, inputs) = (Remembering(ExampleDatabase.InMemory()), new List<int>());
        Run(settings, x => x < 1234);

        Run(settings with { MaxExamples = 1 }, x =>
        {
            inputs.Add(x);
            return true;
        });

        Assert.Equal([1234], inputs);
    }

    [Fact, Spec("HYP-047")]
    public void Derandomize_ignores_what_is_stored()
    {
        var settings = Remembering(ExampleDatabase.InMemory());
        Run(settings, x => x < 1234);

        Assert.NotEqual(1, Run(settings with { Derandomize = true }, x => x < 1234).ExamplesRun);
    }

    [Fact, Spec("ENG-031")]
    public void A_damaged_entry_is_dropped_and_changes_no_verdict()
    {
        using var folder = new TempFolder();
        var settings = Remembering(ExampleDatabase.InDirectory(folder.Path));
        Run(settings, x => x < 1234);
        File.WriteAllText(Assert.Single(Files(folder)), "<<<<<<< conflict");

        var result = Run(settings, _ => true);

        Assert.Equal((true, 0), (result.Passed, Files(folder).Length));
    }

    [Fact, Spec("ENG-031")]
    public void An_entry_of_a_changed_strategy_gives_a_valid_input()
    {
        var settings = Remembering(ExampleDatabase.InMemory());
        Run(settings, x => x < 1234);

        Assert.True(Run(settings, x => x is 1 or 2, Strategy.Text(1, 2).Select(text => text.Length)).Passed);
    }

    [Fact, Spec("ENG-031")]
    public void A_database_that_cannot_be_written_still_gives_the_shrunk_failure()
    {
        using var folder = new TempFolder();
        var file = Path.Combine(folder.Path, "a file");
        File.WriteAllText(file, "");

        Assert.Equal(1234, Assert.Single(Run(Remembering(ExampleDatabase.InDirectory(file)), x => x < 1234).Failures).Value);
    }

    [Fact, Spec("ENG-032")]
    public void Writers_side_by_side_leave_whole_entries_within_the_limit()
    {
        using var folder = new TempFolder();

        Parallel.For(0, 200, i => new DirectoryDatabase(folder.Path).Save("key", [.. Enumerable.Repeat((byte)(i % 50), 3000)]));

        var entries = Files(folder).Select(File.ReadAllBytes).ToList();
        Assert.InRange(entries.Count, 1, ExampleDatabase.EntriesPerTest + 2);
        Assert.All(entries, entry => Assert.Equal((3000, 1), (entry.Length, entry.Distinct().Count())));
    }

    [Fact, Spec("ENG-032")]
    public void The_entries_of_many_tests_are_pruned_to_the_size_limit()
    {
        using var folder = new TempFolder();

        Enumerable.Range(0, 30).ToList().ForEach(i => new DirectoryDatabase(folder.Path, sizeLimit: 10 * 4096).Save($"test {i}", [1]));

        Assert.Equal(10, Files(folder).Length);
    }

    [Fact, Spec("ENG-030")]
    public void Overloads_and_subclasses_have_their_own_keys()
    {
        var overloads = typeof(Base).GetMethods().Where(method => method.Name == nameof(Base.Test));

        var keys = overloads.SelectMany(method => new[] { typeof(Base), typeof(Derived) }.Select(type => TestIdentity.OfMethod(type, method, []).Key));

        Assert.Equal(4, keys.Distinct().Count());
    }

    [Fact, Spec("ENG-030")]
    public void A_lambda_is_keyed_by_its_class_its_method_and_its_place_there()
    {
        Action<int>[] bodies = [_ => { }, _ => { }];

        Assert.Equal(
            $"SpecTest.Tests:SpecTest.Tests.Storage.DatabaseTests.Caller/{nameof(A_lambda_is_keyed_by_its_class_its_method_and_its_place_there)}#1",
            TestIdentity.OfDelegate(bodies[1], "Caller").Key);
    }

    private static PropertySettings Remembering(ExampleDatabase? database) => Runs.Seeded with { Database = database };

    /// <summary>One body, and so one key, for every run: as if the code under test had been edited in between.</summary>
    private static PropertyResult<int> Run(PropertySettings settings, Func<int, bool> holds, Strategy<int>? strategy = null) =>
        Property.Run(strategy ?? Strategy.Integers(), x => holds(x), settings);

    private static string[] Files(TempFolder folder) => Directory.GetFiles(folder.Path, "*", SearchOption.AllDirectories);

    private static List<long> Stored(TempFolder folder) =>
        [.. Files(folder).Select(file => (long)((Choices.IntegerChoice)ExampleCodec.Decode(File.ReadAllBytes(file))!.Choices[0]).Value)];

    private class Base
    {
        public static void Test(int value) => _ = value;

        public static void Test(long value) => _ = value;
    }

    private sealed class Derived : Base;
}
