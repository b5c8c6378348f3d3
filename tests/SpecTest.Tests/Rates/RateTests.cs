using Benchmarks.Problems;

namespace SpecTest.Tests.Rates;

/// <summary>The benchmarks' targets, on fewer seeds.</summary>
public class RateTests
{
    public static TheoryData<string> ShrinkingNames => [.. ShrinkingProblems.All.Select(problem => problem.Name)];

    public static TheoryData<string> FaultNames => [.. FaultProblems.All.Select(problem => problem.Name)];

    [Theory, MemberData(nameof(ShrinkingNames)), Spec("ENG-013")]
    public void Every_run_ends_at_the_smallest_example(string name) =>
        Assert.All(Scores(ShrinkingProblems.All.Single(problem => problem.Name == name), 10_000), score => Assert.True(score.IsSmallest));

    [Fact, Spec("ENG-013")]
    public void Shrinking_takes_no_more_calls_than_the_target() =>
        Assert.InRange(ShrinkingProblems.All.Sum(problem => Scores(problem, 10_000).Average(score => score.CallsAfter)), 1, 985);

    [Theory, MemberData(nameof(FaultNames)), Spec("ENG-011")]
    public void Nine_runs_in_ten_find_the_fault_within_a_thousand_examples(string name) =>
        Assert.InRange(ShareFound(FaultProblems.All.Single(problem => problem.Name == name), 1000), 0.9, 1);

    [Fact, Spec("ENG-011")]
    public void Four_runs_in_five_find_a_fault_within_a_hundred_examples() => Assert.InRange(FaultProblems.All.Average(problem => ShareFound(problem, 100)), 0.8, 1);

    private static List<Score> Scores(Problem problem, int examples) => [.. Enumerable.Range(1, 10).Select(seed => problem.Run(new SpecTestLibrary(), seed, examples))];

    private static double ShareFound(Problem problem, int examples) => Scores(problem, examples).Average(score => score.FoundAt is null ? 0 : 1);
}
