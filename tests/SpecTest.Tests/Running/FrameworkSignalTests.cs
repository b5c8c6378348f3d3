using SpecTest.Tests.Support;
using Xunit.Sdk;

namespace SpecTest.Tests.Running;

[Spec("HYP-003")]
public class FrameworkSignalTests
{
    [Fact]
    public void A_skip_leaves_the_property_as_the_exception_that_the_framework_knows() =>
        Assert.IsType<SkipException>(Record.Exception(() => Property.Run(Strategy.Integers(), Skip, Runs.Seeded)));

    [Fact]
    public void A_skip_ends_a_property_that_has_a_deadline() =>
        Assert.IsType<SkipException>(Record.Exception(() => Property.Run(Strategy.Integers(), Skip, Runs.Seeded with { Deadline = TimeSpan.FromMinutes(1) })));

    [Fact]
    public void A_skip_after_a_failure_does_not_undo_it()
    {
        var runs = 0;

        var result = Property.Run(Strategy.Integers(), x => runs++ > 0 && Skip(x), Runs.Seeded);

        Assert.Equal(FailureKind.Flaky, Assert.Single(result.Failures).Kind);
    }

    [Fact]
    public void A_skip_while_shrinking_keeps_the_failure()
    {
        var failed = false;

        var result = Property.Run(Strategy.Integers(0, 1000), x => x >= 500 ? !(failed = true) : !failed || Skip(x), Runs.Seeded);

        Assert.InRange(Assert.Single(result.Failures).Value, 500, 1000);
    }

    [Fact]
    public void The_report_has_each_failure_of_a_multiple_assertion()
    {
        var failure = Assert.Throws<PropertyFailedException>(() =>
            Property.Check(Strategy.Just(1), x => Assert.Multiple(() => Assert.Fail($"first {x}"), () => Assert.Fail($"second {x}")), Runs.Seeded));

        Assert.Matches(@"first 1\s+second 1", failure.Message);
    }

    private static bool Skip(int input) => throw SkipException.ForSkip($"not with {input}");
}
