using static SpecTest.Tests.Support.Runs;

namespace SpecTest.Tests.Running;

public class GenerationTests
{
    [Fact, Spec("HYP-041", "HYP-034")]
    public void A_passing_property_runs_max_examples_times()
    {
        var calls = 0;

        var result = Property.Run(Strategy.Integers(), _ => { calls++; }, Seeded with { MaxExamples = 37 });

        Assert.Equal((true, 37, 37), (result.Passed, result.ExamplesRun, calls));
    }

    [Fact, Spec("HYP-034")]
    public void A_pass_says_how_many_examples_ran() =>
        Assert.EndsWith("passed 100 examples", Property.Run(Strategy.Integers(), _ => true, Seeded).ToString(), StringComparison.Ordinal);

    [Fact, Spec("ENG-001")]
    public void One_seed_gives_the_same_examples() => Assert.Equal(Inputs(Strategy.Text(), Seeded), Inputs(Strategy.Text(), Seeded));

    [Fact, Spec("ENG-001")]
    public void Another_seed_gives_other_examples() => Assert.NotEqual(Inputs(Strategy.Text(), Seeded), Inputs(Strategy.Text(), Seeded with { Seed = 2 }));

    [Fact, Spec("ENG-001")]
    public void The_generator_is_SplitMix64() => Assert.Equal(0xE220A8397B1DCDAF, new Choices.Prng(0).Next());

    [Fact, Spec("HYP-047")]
    public void Derandomize_gives_the_same_examples_in_every_run()
    {
        var settings = Seeded with { Seed = null, Derandomize = true };

        Assert.Equal(Inputs(Strategy.Text(), settings), Inputs(Strategy.Text(), settings));
    }

    [Fact, Spec("ENG-001")]
    public void Two_tests_that_share_a_seed_get_different_examples()
    {
        var (settings, first, second) = (Seeded with { Seed = null, Derandomize = true }, new List<long>(), new List<long>());

        Property.Run(Strategy.Integers<long>(), x => first.Add(x), settings);
        Property.Run(Strategy.Integers<long>(), x => second.Add(x), settings);

        Assert.NotEqual(first, second);
    }

    [Fact, Spec("ENG-005")]
    public void Two_booleans_are_tried_once_through() => Assert.Equal(
        [(false, false), (false, true), (true, false), (true, true)], Inputs(Strategy.Tuples(Strategy.Booleans(), Strategy.Booleans()), Seeded));

    [Fact, Spec("ENG-005")]
    public void A_small_dependent_space_is_tried_once_through() =>
        Assert.Equal([0, 10, 11, 20, 21, 22], Inputs(from a in Strategy.Integers(0, 2) from b in Strategy.Integers(0, a) select (10 * a) + b, Seeded));

    [Fact, Spec("ENG-005")]
    public void Short_strings_of_a_small_alphabet_are_tried_once_through() =>
        Assert.Equal(["", "x", "y", "xx", "xy", "yx", "yy"], Inputs(Strategy.Text(0, 2, "xy"), Seeded));

    [Fact, Spec("ENG-005")]
    public void A_space_that_only_begins_small_is_not_taken_for_exhausted() =>
        Assert.Equal(100, Inputs(Strategy.OneOf(Strategy.Just(0), Strategy.Integers()), Seeded).Count);

    [Fact, Spec("ENG-005")]
    public void A_small_space_with_wide_draws_in_mid_test_is_not_taken_for_exhausted() =>
        Assert.Equal(100, Property.Run(Strategy.Booleans(), _ => { Property.Draw(Strategy.Integers()); }, Seeded).ExamplesRun);

    [Fact, Spec("ENG-006")]
    public void A_million_passing_examples_allocate_less_than_a_byte_each()
    {
        var before = GC.GetAllocatedBytesForCurrentThread();

        Property.Run(Strategy.Integers(), _ => true, Seeded with { MaxExamples = 1_000_000 });

        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 1_000_000);
    }

    [Fact, Spec("ENG-004")]
    public void Discarded_examples_do_not_count_as_run()
    {
        var result = Property.Run(Strategy.Integers(), x => Property.Assume(x % 2 == 0), Seeded);

        Assert.Equal((true, 100, true), (result.Passed, result.ExamplesRun, result.Discarded > 20));
    }

    [Fact, Spec("ENG-004")]
    public void An_assumption_holds_even_if_the_test_catches_its_exception()
    {
        var result = Property.Run(Strategy.Integers(), _ => Assert.ThrowsAny<Exception>(() => Property.Assume(false)), Seeded);

        Assert.Equal(FailureKind.Unsatisfiable, Assert.Single(result.Failures).Kind);
    }

    [Fact, Spec("ENG-004")]
    public void A_run_with_no_phase_that_has_an_example_fails() =>
        Assert.Equal(FailureKind.Unsatisfiable, Assert.Single(Property.Run(Strategy.Integers(), _ => true, Seeded with { Phases = Phases.Reuse }).Failures).Kind);

    [Fact, Spec("ENG-008")]
    public void Assume_outside_a_property_says_where_it_works() =>
        Assert.Contains("[PropertyTest]", Assert.Throws<InvalidOperationException>(() => Property.Assume(false)).Message, StringComparison.Ordinal);

    [Fact, Spec("ENG-008")]
    public void Events_are_shown_as_shares_of_the_examples() => Assert.Contains(
        " 25.0%  both: True",
        Property.Run(Strategy.Tuples(Strategy.Booleans(), Strategy.Booleans()), pair => Property.Event("both", pair is (true, true)), Seeded).ToString(),
        StringComparison.Ordinal);

    [Theory, Spec("ENG-009")]
    [InlineData(Phases.All, false)]
    [InlineData(Phases.All & ~Phases.Target, true)]
    public void Only_climbing_reaches_a_narrow_peak(Phases phases, bool passes)
    {
        var peak = (X: "seven".Length * 70_001, Y: "four".Length * -20_011);

        var result = Property.Run(Strategy.Tuples(Strategy.Integers(), Strategy.Integers()), point =>
        {
            var distance = Math.Abs((long)point.Item1 - peak.X) + Math.Abs((long)point.Item2 - peak.Y);
            Property.Target(-distance);
            return distance > 10;
        }, Seeded with { MaxExamples = 2000, Phases = phases });

        Assert.Equal(passes, result.Passed);
    }
}
