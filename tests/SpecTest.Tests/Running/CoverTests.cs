using SpecTest.Running;
using static SpecTest.Tests.Support.Runs;

namespace SpecTest.Tests.Running;

public class CoverTests
{
    // Hashed, so that the sampler's liking for special numbers does not skew the shares.
    private static Strategy<int> Percentiles => Strategy.Tuples(Strategy.Text(20, 20), Strategy.Integers<long>())
        .Select(pair => (int)(Choices.Prng.Mix(Choices.Prng.HashOf(pair.Item1), (ulong)pair.Item2) % 100));

    [Fact, Spec("WEAK-010")]
    public void A_demand_that_is_amply_met_needs_no_further_example()
    {
        var result = Property.Run(Percentiles, x => Property.Cover("low", x < 70, 5), Seeded);

        Assert.Equal((true, 100), (result.Passed, result.ExamplesRun));
        Assert.Contains("%  low", result.ToString());
    }

    [Theory, Spec("WEAK-010")]
    [InlineData(45, true)]
    [InlineData(60, false)]
    public void A_close_call_has_one_answer_whatever_the_seed(double percent, bool passes) =>
        Assert.All(Enumerable.Range(1, 10), seed =>
        {
            var result = Property.Run(
                Percentiles, x => Property.Cover("low", x < 50, percent), Seeded with { Seed = (ulong)seed });

            Assert.Equal((passes, true), (result.Passed, result.ExamplesRun > 100));
        });

    [Fact, Spec("WEAK-010")]
    public void The_failure_names_the_case_and_both_shares() => Assert.Matches(
        @"^Property.Cover\(""huge""\) demands at least 12.5%, but it held in 0 of the \d+ valid random examples \(0%\)\.",
        Assert.Single(Property.Run(Percentiles, x => Property.Cover("huge", x > 100, 12.5), Seeded).Failures).Exception.Message);

    [Fact, Spec("WEAK-010")]
    public void A_counterexample_among_the_further_examples_is_the_failure()
    {
        var calls = 0;

        var result = Property.Run(
            Percentiles,
            x =>
            {
                Property.Cover("low", x < 50, 50);
                return ++calls < 150;
            },
            Seeded);

        Assert.Equal(FailureKind.Assertion, Assert.Single(result.Failures).Kind);
    }

    [Theory, Spec("WEAK-011")]
    [InlineData(30, true)]
    [InlineData(30.1, false)]
    public void A_small_space_is_counted_exactly(double percent, bool passes)
    {
        var result = Property.Run(Strategy.Integers(0, 9), x => Property.Cover("low", x < 3, percent), Seeded);

        Assert.Equal((passes, 10), (result.Passed, result.ExamplesRun));
    }

    [Fact, Spec("WEAK-012")]
    public void An_example_that_does_not_reach_the_call_counts_against_it()
    {
        var result = Property.Run(
            Percentiles,
            x =>
            {
                if (x < 20)
                {
                    Property.Cover("reached", condition: true, 50);
                }
            },
            Seeded);

        Assert.Equal(FailureKind.HealthCheck, Assert.Single(result.Failures).Kind);
    }

    [Fact, Spec("WEAK-012")]
    public void A_discarded_example_makes_its_demand_and_does_not_meet_it()
    {
        var result = Property.Run(
            Percentiles,
            x =>
            {
                if (x < 50)
                {
                    Property.Cover("low", condition: true, 10);
                    Property.Assume(false);
                }
            },
            Seeded);

        Assert.Contains("held in 0 of", Assert.Single(result.Failures).Exception.Message);
    }

    [Fact, Spec("WEAK-012")]
    public void Targeted_examples_do_not_count()
    {
        var result = Property.Run(
            Strategy.Integers(0, 1_000_000),
            x =>
            {
                Property.Target(-Math.Abs(x - 600_000));
                Property.Cover("near", Math.Abs(x - 600_000) < 20_000, 25);
            },
            Seeded with { MaxExamples = 300 });

        Assert.False(result.Passed);
    }

    [Theory, Spec("WEAK-012"), InlineData(45), InlineData(60)]
    public void Threads_change_nothing(double percent)
    {
        string Told(int threads) =>
            Property.Run(Percentiles, x => Property.Cover("low", x < 50, percent), Seeded with { Threads = threads })
                .ToString();

        Assert.Equal(Told(1), Told(3));
    }

    [Fact, Spec("WEAK-012")]
    public void Any_step_of_a_machine_can_meet_the_demand()
    {
        var failure = Assert.Throws<PropertyFailedException>(() => Property.CheckMachine<Counter>(Seeded));

        Assert.Contains("\"very high\"", failure.Message);
        Assert.DoesNotContain("\"first\"", failure.Message);
    }

    [Theory, Spec("WEAK-013")]
    [InlineData(" ", 5, "name is blank")]
    [InlineData("case", -1, "from 0 to 100, but is -1")]
    [InlineData("case", 101, "from 0 to 100, but is 101")]
    [InlineData("case", double.NaN, "from 0 to 100, but is NaN")]
    public void Bad_arguments_are_refused(string name, double percent, string problem) =>
        Assert.Contains(
            problem, Property.Run(Percentiles, _ => Property.Cover(name, true, percent), Seeded).ToString());

    [Theory, Spec("WEAK-013")]
    [InlineData(0, false, true)]
    [InlineData(100, true, true)]
    [InlineData(100, false, false)]
    public void The_ends_of_the_range_are_decided(double percent, bool condition, bool passes) =>
        Assert.Equal(passes, Property.Run(Percentiles, _ => Property.Cover("case", condition, percent), Seeded).Passed);

    [Fact, Spec("WEAK-013")]
    public void A_demand_too_small_to_decide_ends_at_the_bound()
    {
        var result = Property.Run(Strategy.Integers(), _ => Property.Cover("never", false, 0.0001), Seeded);

        Assert.Equal((false, CoverCheck.MostExamples), (result.Passed, result.ExamplesRun));
    }

    private sealed class Counter
    {
        private int _count;

        [Rule]
        public void Add()
        {
            _count++;
            Property.Cover("first", _count == 1, 50);
            Property.Cover("very high", _count > 1000, 20);
        }
    }
}
