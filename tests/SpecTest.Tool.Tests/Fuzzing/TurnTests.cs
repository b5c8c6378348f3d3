using SpecTest.Fuzzing;
using SpecTest.Tool.Execution;
using SpecTest.Tool.Fuzzing;
using SpecTest.Tool.Tests.Support;

namespace SpecTest.Tool.Tests.Fuzzing;

[Spec("FUZZ-006")]
public class TurnTests
{
    [Fact]
    public void A_test_that_has_had_no_turn_goes_first()
    {
        var waiting = After();

        Assert.Same(waiting, FuzzedTest.Next([After((Seconds: 4, LastDiscovery: 0)), waiting]));
    }

    [Fact]
    public void A_test_that_still_finds_things_goes_before_one_that_has_had_less_time()
    {
        var finding = After((60, 1), (60, 0.5));

        Assert.Same(finding, FuzzedTest.Next([After((4, 3)), finding]));
    }

    [Fact]
    public void Tests_that_find_nothing_take_turns()
    {
        var neglected = After((4, 3));

        Assert.Same(neglected, FuzzedTest.Next([After((4, 1), (8, null)), neglected]));
    }

    private static FuzzedTest After(params (double Seconds, double? LastDiscovery)[] turns)
    {
        var test = new FuzzedTest(Samples.Result(TestOutcome.NotRun));
        Array.ForEach(turns, turn => test.AddTurn([new FuzzProgress("key", 1, 1, 1, 0, turn.Seconds, turn.LastDiscovery, IsExhausted: false)]));
        return test;
    }
}
