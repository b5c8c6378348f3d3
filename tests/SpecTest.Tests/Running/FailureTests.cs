using static SpecTest.Tests.Support.Runs;

namespace SpecTest.Tests.Running;

public class FailureTests
{
    [Fact, Spec("HYP-031", "HYP-034")]
    public void Check_throws_with_the_named_input_and_the_counts()
    {
        var error = Assert.Throws<PropertyFailedException>(() => Property.Check(Strategy.Integers(), cents => Assert.InRange(cents, int.MinValue, 9), Seeded));

        Assert.Matches(@"is falsified after \d+ examples and \d+ shrinks?\n\n    int cents = 10;\n\nAssert.InRange", error.Message);
    }

    [Fact, Spec("ENG-026")]
    public void The_stack_trace_has_the_users_frames_alone()
    {
        var report = Property.Run(Strategy.Integers(), x => Assert.True(x < 10), Seeded).ToString();

        Assert.Contains(nameof(The_stack_trace_has_the_users_frames_alone), Assert.Single(report.Split('\n'), line => line.StartsWith("   at ", StringComparison.Ordinal)), StringComparison.Ordinal);
    }

    [Fact]
    public void A_false_result_is_an_assertion_failure() =>
        Assert.Equal(FailureKind.Assertion, Assert.Single(Property.Run(Strategy.Integers(), x => x < 10, Seeded).Failures).Kind);

    [Fact]
    public void Another_exception_is_kept_in_the_failure()
    {
        var failure = Assert.Single(Property.Run(Strategy.Integers(), x => 1 / x < 5, Seeded).Failures);

        Assert.Equal((FailureKind.Exception, typeof(DivideByZeroException)), (failure.Kind, failure.Exception.GetType()));
    }

    [Fact, Spec("HYP-064")]
    public void Failures_at_different_places_are_each_shrunk() =>
        Assert.Equal([-50, 100], Property.Run(Strategy.Integers(), FailsInTwoPlaces, Seeded).Failures.Select(failure => failure.Value).Order());

    [Fact, Spec("HYP-064")]
    public void Only_the_first_failure_is_reported_when_multiple_are_switched_off() =>
        Assert.Single(Property.Run(Strategy.Integers(), FailsInTwoPlaces, Seeded with { ReportMultipleFailures = false }).Failures);

    [Fact, Spec("HYP-030")]
    public void Shrinking_does_not_slip_to_a_different_failure()
    {
        var hasFailed = false;

        var result = Property.Run(Strategy.Integers(), x => x switch
        {
            >= 1000 when (hasFailed = x > 0) => throw new FormatException(),
            _ => hasFailed ? throw new ArithmeticException() : true,
        }, Seeded with { ReportMultipleFailures = false });

        Assert.Equal(1000, Assert.Single(result.Failures).Value);
    }

    [Fact, Spec("ENG-021")]
    public void An_input_that_the_test_changes_is_reported_as_drawn()
    {
        var failure = Assert.Single(Property.Run(Strategy.Lists(Strategy.Integers()), list =>
        {
            var count = list.Count;
            list.Clear();
            return count < 2;
        }, Seeded).Failures);

        Assert.Equal(("[0, 0]", 2), (failure.Counterexample, failure.Value.Count));
    }

    [Fact, Spec("ENG-008")]
    public void Draws_in_mid_test_shrink_and_are_reported_with_the_notes()
    {
        var result = Property.Run(Strategy.Integers(0, 1000), low =>
        {
            var high = Property.Draw(Strategy.Integers(low, 2000), "high");
            Property.Note($"gap {high - low}");
            return high - low < 30;
        }, Seeded);

        Assert.Contains("    int low = 0;\n    Draw 1 (high): 30\n    gap 30\n", result.ToString(), StringComparison.Ordinal);
    }

    [Fact, Spec("ENG-022")]
    public void A_strategy_that_throws_fails_the_property() => Assert.Contains(
        "A strategy threw", Property.Run(Strategy.Integers(0, 3).Select(x => 6 / x), _ => true, Seeded).ToString(), StringComparison.Ordinal);

    [Fact, Spec("ENG-022")]
    public void A_strategy_that_throws_while_shrinking_does_not_hide_the_failure()
    {
        var hasFailed = false;
        var strategy = Strategy.Integers(0).Select(x => hasFailed && x < 500 ? throw new FormatException() : x);

        var result = Property.Run(strategy, x => !(hasFailed |= x >= 1000) || x < 1000, Seeded);

        Assert.Equal(1000, Assert.Single(result.Failures).Value);
    }

    [Fact, Spec("HYP-071")]
    public void An_impossible_strategy_built_in_mid_generation_is_misuse() =>
        Assert.Throws<ConfigurationException>(() => Property.Run(Strategy.Integers(0, 9).SelectMany(x => Strategy.Integers(5, x)), _ => true, Seeded));

    [Fact, Spec("HYP-072")]
    public void Shrinking_that_runs_out_of_time_says_so() => Assert.Contains(
        "best example so far", Property.Run(Strategy.Integers(), x => x < 10, Seeded with { MaxShrinkTime = TimeSpan.Zero }).ToString(), StringComparison.Ordinal);

    [Fact, Spec("HYP-073")]
    public void A_failure_that_does_not_repeat_is_flaky_with_its_input_and_first_error()
    {
        var calls = 0;

        var failure = Assert.Single(Property.Run(Strategy.Integers(), _ => Assert.False(++calls == 1, "first call"), Seeded).Failures);

        Assert.Equal((FailureKind.Flaky, "0", "first call"), (failure.Kind, failure.Counterexample, failure.Exception.Message));
    }

    [Fact, Spec("HYP-073")]
    public void A_flaky_report_lists_likely_causes()
    {
        var calls = 0;

        Assert.Contains("Likely causes", Property.Run(Strategy.Integers(), _ => ++calls != 5, Seeded).ToString(), StringComparison.Ordinal);
    }

    [Fact, Spec("HYP-073")]
    public void A_strategy_that_draws_differently_on_replay_is_named_as_the_cause()
    {
        var builds = 0;
        var strategy = Strategy.Composite(draw => ++builds == 5 ? -draw.From(Strategy.Text(1)).Length : draw.From(Strategy.Integers(0)));

        var result = Property.Run(strategy, x => x >= 0, Seeded);

        Assert.Contains("the strategy built another", result.ToString(), StringComparison.Ordinal);
    }

    [Fact, Spec("HYP-073")]
    public void A_strategy_that_never_draws_the_same_reports_the_input_that_did_fail()
    {
        var builds = 0;
        var strategy = Strategy.Composite(draw => ++builds % 2 == 0 ? draw.From(Strategy.Integers(1000)) : draw.From(Strategy.Text(0, 9)).Length);

        var failure = Assert.Single(Property.Run(strategy, x => x < 1000, Seeded).Failures);

        Assert.InRange(failure.Value, 1000, int.MaxValue);
    }

    [Fact, Spec("ENG-026")]
    public void Misuse_shows_no_frame_of_the_engine() => Assert.DoesNotContain(
        "SpecTest.Strateg", Assert.Throws<ConfigurationException>(() => Strategy.Integers(2, 1)).StackTrace, StringComparison.Ordinal);

    [Fact, Spec("ENG-020")]
    public void A_token_replays_the_shrunk_example_first()
    {
        var strategy = Strategy.Tuples(Strategy.Text(), Strategy.Floats());
        var token = Property.Run(strategy, pair => pair is not ({ Length: > 2 }, > 7), Seeded).Failures[0].Replay;

        var inputs = Inputs(strategy, Seeded with { Replay = token, Seed = 99 });

        Assert.Equal(("aaa", 8.0), inputs[0]);
    }

    [Fact, Spec("ENG-020")]
    public void A_token_that_now_passes_does_not_stop_the_rest_of_the_run() =>
        Assert.Equal(100, Inputs(Strategy.Integers(), Seeded with { Replay = Property.Run(Strategy.Integers(), x => x < 10, Seeded).Failures[0].Replay }).Count);

    [Fact, Spec("ENG-020")]
    public void Another_tests_token_is_refused()
    {
        var token = Property.Run(Strategy.Text(), text => text.Length < 2, Seeded).Failures[0].Replay;

        var error = Assert.Throws<ConfigurationException>(() => Property.Run(Strategy.Integers(), _ => true, Seeded with { Replay = token }));

        Assert.Contains("does not fit", error.Message, StringComparison.Ordinal);
    }

    private static void FailsInTwoPlaces(int x)
    {
        Assert.True(x < 100);
        Assert.True(x > -50);
    }
}
