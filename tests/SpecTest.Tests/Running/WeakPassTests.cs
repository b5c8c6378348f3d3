using System.Globalization;
using SpecTest.Adapting;
using SpecTest.Configuration;
using SpecTest.Derivation;
using SpecTest.Launching;
using SpecTest.Running;
using SpecTest.Stateful;
using SpecTest.Tests.Derivation.Support;
using static SpecTest.Tests.Support.Runs;

namespace SpecTest.Tests.Running;

public class WeakPassTests
{
    private const string Weak = "but is weak evidence";
    private const string Everything = "every possible input";

    private static Strategy<List<int>> Lists => Strategy.Lists(Strategy.Integers());

    private static Strategy<int> Unbuildable => Strategy.Integers().Where(_ => false);

    public static TheoryData<int, int> ThreadsAndDeadlines =>
        new() { { 1, -1 }, { 3, -1 }, { 1, 60_000 }, { 3, 60_000 } };

    [Theory, Spec("WEAK-001"), MemberData(nameof(ThreadsAndDeadlines))]
    public void A_caveat_of_an_argument_or_a_draw_makes_the_pass_weak(int threads, int deadline)
    {
        var settings = Seeded with { Threads = threads, Deadline = TimeSpan.FromMilliseconds(deadline) };

        // The simplest example, which runs on the caller's thread, does not meet the caveat.
        var values = Strategy.OneOf(Strategy.Integers(), Lacking(Strategy.Integers(), "Refund"));

        Assert.Contains("Weak: No Refund. Build one.", Told(values, _ => { }, settings));
        Assert.Contains("Weak: No Refund. Build one.", Told(Strategy.Booleans(), _ => Property.Draw(values), settings));
    }

    [Fact, Spec("WEAK-001")]
    public void A_caveat_of_a_rule_makes_the_machine_weak()
    {
        var machine = new Machine(typeof(Till));
        var identity = TestIdentity.OfMachine(typeof(Till), [machine.Rules[0].Method.Info], "Test", "");
        var subject = new SequentialSubject(machine, identity, 5);

        var report = Launcher.Run(subject, ResolvedSettings.For(Seeded), _ => { }, announcesPass: false);

        Assert.Contains("No Refund. Build one.", string.Join('\n', report.Warnings));
    }

    [Theory, Spec("WEAK-002"), MemberData(nameof(ThreadsAndDeadlines))]
    public void An_assumption_that_leaves_mostly_one_value_is_weak(int threads, int deadline)
    {
        var settings = Seeded with { Threads = threads, Deadline = TimeSpan.FromMilliseconds(deadline) };

        var told = Told(Lists, list => Property.Assume(IsRarelyValid(list)), settings);

        Assert.Matches(@"Weak: \d+ of the first 99 valid random examples had the same list: \[\]\. Build valid", told);
    }

    [Fact, Spec("WEAK-002")]
    public void An_argument_that_varies_does_not_hide_one_that_does_not() => Assert.Contains(
        "the same pair.Item2",
        Told(Strategy.Tuples(Strategy.Integers(), Lists.Where(IsRarelyValid)), pair => { }));

    [Fact, Spec("WEAK-002")]
    public void Values_are_compared_whatever_choices_led_to_them() =>
        Assert.Contains(
            Weak, Told(Strategy.Text().Select(text => Guid.TryParse(text, out var id) ? id : Guid.Empty), _ => { }));

    [Fact, Spec("WEAK-002")]
    public void Values_are_compared_before_the_test_changes_them()
    {
        var added = 0;

        Assert.Contains(Weak, Told(Lists.Where(IsRarelyValid), list => list.Add(added++)));
        Assert.DoesNotContain(Weak, Told(Lists, list => list.Clear()));
    }

    [Fact, Spec("WEAK-002")]
    public void A_draw_that_is_mostly_one_value_is_weak() => Assert.Contains(
        "the same Draw 2",
        Told(Strategy.Integers(), _ =>
        {
            Property.Draw(Strategy.Integers());
            Property.Assume(IsRarelyValid(Property.Draw(Lists)));
        }));

    [Fact, Spec("WEAK-003")]
    public void A_part_with_few_values_is_not_marked()
    {
        var few = Strategy.Integers(0, 9).Where(digit => digit == 7);
        var parts = Strategy.Tuples(few, Strategy.Just("fixed"), Strategy.Booleans(), Strategy.Integers());

        Assert.DoesNotContain(Weak, Told(parts, values => Property.Assume(values.Item3)));
        Assert.DoesNotContain(Weak, Told(Strategy.Integers().Select(number => number == 12_345), _ => { }));
        Assert.DoesNotContain(Weak, Told(Strategy.Integers(), _ => Property.Draw(few)));
    }

    [Fact, Spec("WEAK-003")]
    public void A_short_run_is_not_marked() =>
        Assert.DoesNotContain(Weak, Told(Lists.Where(IsRarelyValid), _ => { }, Seeded with { MaxExamples = 20 }));

    [Fact, Spec("WEAK-003")]
    public void Sound_tests_are_not_marked_by_chance()
    {
        var parts =
            Strategy.Tuples(Lists, Strategy.Text().OrNull(), Strategy.Integers().Where(number => number % 2 == 0));

        Assert.All(Enumerable.Range(1, 30), seed =>
            Assert.DoesNotContain(Weak, Told(parts, _ => { }, Seeded with { Seed = (ulong)seed, MaxExamples = 40 })));
    }

    [Fact, Spec("WEAK-003")]
    public void Comparing_runs_none_of_the_users_code() =>
        Assert.EndsWith(
            "passed 100 examples", Told(Strategy.Integers().Select(number => new Touchy(number)), _ => { }));

    [Theory, Spec("WEAK-004"), InlineData(1), InlineData(3)]
    public void An_option_whose_filter_refuses_everything_is_weak(int threads) => Assert.Contains(
        "option 2 of 2 for int was always discarded by the filter Where(_ => false).",
        Told(Strategy.OneOf(Strategy.Integers(), Unbuildable), _ => { }, Seeded with { Threads = threads }));

    [Fact, Spec("WEAK-004")]
    public void An_option_of_a_strategy_that_each_example_makes_anew_is_found_too() => Assert.Contains(
        "option 2 of 2",
        Told(Strategy.Integers().SelectMany(_ => Strategy.OneOf(Strategy.Integers(), Unbuildable)), _ => { }));

    [Fact, Spec("WEAK-004")]
    public void An_option_that_is_only_hard_to_build_is_not_marked() => Assert.DoesNotContain(
        Weak,
        Told(Strategy.OneOf(Strategy.Integers(), Strategy.Integers().Where(number => number % 97 == 41)), _ => { }));

    [Fact, Spec("WEAK-004")]
    public void A_case_that_the_test_leaves_out_on_purpose_is_not_marked()
    {
        Assert.DoesNotContain(Weak, Told(Strategy.Text().OrNull(), text => Property.Assume(text is not null)));
        Assert.DoesNotContain(Weak, Told(Strategy.Text().OrNull().Where(text => text is not null), _ => { }));
    }

    [Fact, Spec("WEAK-005")]
    public void Accepting_one_limit_hides_no_other()
    {
        var values = Lacking(Lacking(Strategy.Integers(), "Refund"), "Voucher");

        var told = Told(values, _ => { }, Seeded with { AcceptedLimits = ["Refund"] });

        Assert.Equal(
            [
                "  Weak: No Voucher. Build one. To accept this limit, write AcceptedLimits = [\"Voucher\"] "
                    + "in the test's [PropertyTest] or PropertySettings.",
                "  Accepted limit: No Refund.",
            ],
            told.Split('\n')[1..]);
    }

    [Theory, Spec("WEAK-005")]
    [InlineData("Voucher", false)]
    [InlineData("voucher", true)]
    public void The_attribute_adds_its_limits_to_those_of_shared_settings(string accepted, bool isWeak)
    {
        var attribute = new PropertyTestAttribute { AcceptedLimits = [accepted] };
        var declaration =
            new PropertyDeclaration([], new() { AcceptedLimits = attribute.AcceptedLimits }, nameof(Shared));
        var host = new Host();

        new PropertyMethod(typeof(WeakPassTests), ((Delegate)Pays).Method, declaration).Run(host);

        Assert.Equal(isWeak, Assert.Single(host.Lines).Contains(Weak, StringComparison.Ordinal));
    }

    [Fact, Spec("WEAK-005")]
    public void A_blank_limit_is_refused() => Assert.Contains(
        "AcceptedLimits has a blank name",
        Assert.Throws<ConfigurationException>(() => Told(Lists, _ => { }, Seeded with { AcceptedLimits = [" "] })).Message);

    [Fact, Spec("WEAK-006")]
    public void Every_possible_input_is_not_claimed_beside_a_limit_even_an_accepted_one()
    {
        var values = Lacking(Strategy.Booleans(), "Refund");

        Assert.Contains(Everything, Told(Strategy.Booleans(), _ => { }));
        Assert.DoesNotContain(Everything, Told(values, _ => { }));
        Assert.DoesNotContain(Everything, Told(values, _ => { }, Seeded with { AcceptedLimits = ["Refund"] }));
    }

    [Theory, Spec("WEAK-006")]
    [InlineData(typeof(CultureInfo))]
    [InlineData(typeof((bool, TimeZoneInfo)))]
    [InlineData(typeof(Action))]
    [InlineData(typeof(CancellationToken?))]
    public void Every_possible_input_is_not_claimed_of_a_few_samples(Type type) =>
        Assert.DoesNotContain(Everything, Told(Trials.For(type), _ => { }));

    [Fact, Spec("WEAK-009")]
    public void A_name_that_varies_does_not_hide_a_list_that_a_filter_empties() => Assert.Matches(
        @"had the same \w+\.Marks\.", Told(
            Strategy.For<Pupil>(), pupil => Property.Assume(IsRarelyValid(pupil.Marks))));

    [Fact, Spec("WEAK-009")]
    public void A_list_that_no_filter_empties_is_not_marked() => Assert.DoesNotContain(
        Weak, Told(
            Strategy.Text().Select(name => new Pupil(name, [])), pupil => Property.Assume(pupil.Name.Length % 2 == 0)));

    [Fact, Spec("WEAK-002")]
    public void Null_does_not_hide_that_the_other_values_are_the_same() => Assert.Contains(
        "had null or the same",
        Told(
            Strategy.OneOf(Strategy.Just<List<int>?>(null), Lists.OrNull()),
            list => Property.Assume(IsRarelyValid(list ?? []))));

    private static string Told<T>(Strategy<T> strategy, Action<T> body, PropertySettings? settings = null)
    {
        var result = Property.Run(strategy, body, settings ?? Seeded);
        Assert.True(result.Passed, result.ToString());
        return result.ToString();
    }

    private static Strategy<T> Lacking<T>(Strategy<T> values, string name) =>
        new CaveatedStrategy<T>(values, [Caveat.Always(name, $"No {name}.", "Build one.")]);

    private static bool IsRarelyValid(List<int> list) => list.TrueForAll(number => number % 64 == 37);

    private static PropertySettings Shared() =>
        Seeded with { Verbosity = Verbosity.Normal, AcceptedLimits = ["Refund"] };

    private static Strategy<int> Payments() => Lacking(Lacking(Strategy.Integers(), "Refund"), "Voucher");

    private static bool Pays([From(nameof(Payments))] int cents) => cents % 1 == 0;

    private sealed record Pupil(string Name, List<int> Marks);

    private sealed class Till
    {
        public long Total { get; private set; }

        [Rule]
        public void Take([From(nameof(Payments))] int cents) => Total += cents;

        private static Strategy<int> Payments() => WeakPassTests.Payments();
    }

    private sealed class Touchy(int number)
    {
        public int Number => throw new InvalidOperationException($"Read {number}");

        public override bool Equals(object? obj) => throw new InvalidOperationException();

        public override int GetHashCode() => throw new InvalidOperationException();
    }

    private sealed class Host : IExampleHost
    {
        public List<string> Lines { get; } = [];

        public bool Run(object?[] arguments) => Pays((int)arguments[0]!);

        public void Write(string line) => Lines.Add(line);

        public void BeginReport() => Lines.Clear();
    }
}
