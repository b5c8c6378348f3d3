using System.Text.Json.Nodes;
using SpecTest.Journal;
using SpecTest.Tool.Commands;
using SpecTest.Tool.Discovery;
using SpecTest.Tool.Execution.Attribution;
using SpecTest.Tool.Execution.Runners;
using SpecTest.Tool.Reports;
using SpecTest.Tool.Results;
using SpecTest.Tool.Tests.Support;
using SpecTest.Tool.Verdicts;
using static SpecTest.Tool.Tests.Support.Samples;

namespace SpecTest.Tool.Tests.Verdicts;

public class WeakPropertyTests
{
    private const string Reason = "No refund was built. Give it a strategy.";

    private static JournalResult Thin => Held() with { WeakReasons = [Reason], Warnings = [Reason] };

    private static TestResult Weak => PropertyResult(Thin, "PAY-1");

    private static TestResult Sound => new(Target, Test("Sound", "PAY-1"), TestOutcome.Passed);

    private static TestResult Hollow => Sound with { Test = Sound.Test with { WhyCannotFail = "it asserts nothing" } };

    [Theory, Spec("WEAK-020")]
    [InlineData(false, "Passing True")]
    [InlineData(true, "Missing True")]
    public void A_requirement_with_only_weak_tests_of_either_kind_is_weak(bool isStrict, string expected)
    {
        Assert.Equal(expected, Standing(Judged([Weak], isStrict)));
        Assert.Equal(expected, Standing(Judged([Weak, Hollow], isStrict)));
    }

    [Fact, Spec("WEAK-020")]
    public void A_sound_test_or_property_makes_up_for_a_weak_one()
    {
        Assert.Equal("Passing False", Standing(Judged([Weak, Sound], isStrict: true)));
        Assert.Equal("Passing False", Standing(Judged([Weak with { Properties = [Thin, Held()] }], isStrict: true)));
    }

    [Theory, Spec("WEAK-022")]
    [InlineData(100, true, "Missing True")]
    [InlineData(250, false, "Missing True")]
    [InlineData(101, true, "Passing False")]
    public void A_contract_is_sound_only_if_another_test_may_have_reached_it(int held, bool anotherRan, string expected)
    {
        TestResult[] tests = anotherRan ? [Weak, new(Target, Test("Other"), TestOutcome.Passed)] : [Weak];

        Assert.Equal(
            expected, Standing(Judged(tests, isStrict: true, new ContractResult(Contract("PAY-1")) { Held = held })));
    }

    [Theory, Spec("WEAK-021")]
    [InlineData("--json"), InlineData("--output"), InlineData("--junit"), InlineData("--html")]
    public void Each_report_file_gives_the_reason_whether_or_not_the_requirement_is_weak(string flag)
    {
        var format = ReportFormat.All.Single(format => format.Flag == flag);

        Assert.Contains("MoneyTests.Split: " + Reason, ReportSamples.Write(format, Judged([Weak])));
        Assert.Contains(Reason, ReportSamples.Write(format, Judged([Weak, Sound])));
    }

    [Fact, Spec("WEAK-021")]
    public void The_JSON_has_the_reasons_on_the_requirement_and_on_each_test()
    {
        var spec = JsonNode.Parse(ReportSamples.Write(ReportFormat.Json, Judged([Weak, Hollow])))!["specs"]![0]!;

        Assert.Equal(
            ["MoneyTests.Sound: It cannot fail: it asserts nothing. Make it assert something.", "MoneyTests.Split: " + Reason],
            spec["weak_reasons"]!.AsArray().GetValues<string>());
        Assert.Equal(
            (true, Reason), ((bool)spec["tests"]![0]!["weak"]!, (string?)spec["tests"]![0]!["weak_reasons"]![0]));
    }

    [Fact, Spec("WEAK-021")]
    public void The_terminal_marks_it_and_says_why_once()
    {
        using var text = new StringWriter();

        new TerminalReport(Judged([Weak], isStrict: true), new Terminal(text), new Terminal(text), showAllTests: false)
            .Write();

        Assert.Matches(
            @"missing +PAY-1 .*\[weak\].*\s+.*Split passed: 100 examples, but is weak\s+MoneyTests.Split: No refund",
            text.ToString());
        Assert.Equal(2, text.ToString().Split(Reason).Length);
        Assert.Contains("A property that left inputs out is weak evidence", text.ToString());
    }

    [BrowserFact, Spec("WEAK-021", "PAGE-005")]
    public async Task The_page_marks_what_the_verdict_marks_and_no_more()
    {
        using var folder = new TempFolder(("a.jsonl", ObservationSamples.Cases(20, _ => ObservationSamples.Case())));
        var repetitive =
            PropertyResult(Held(), "PAY-2") with { Observed = [new(folder.PathOf("a.jsonl"), "Sorts", 1)] };
        var page =
            ReportSamples.Write(ReportFormat.Html, Verify("- **PAY-1**: Adds\n- **PAY-2**: Sorts", Weak, repetitive));

        var answer = await Browser.AskAsync(page, """
            const badges = texts('.aside .badge').join();
            await follow(all('a.row')[0]);
            return [badges, texts('.notice')[0]];
            """);

        Assert.Equal(["weak evidence", "Weak evidence. MoneyTests.Split: " + Reason], answer);
    }

    [Theory, Spec("WEAK-023")]
    [InlineData("PAY-1", 0)]
    [InlineData(null, 1)]
    public void A_weak_property_is_a_warning_only_where_no_requirement_shows_it(string? id, int warnings)
    {
        var test = id is null ? Test("Split") : Test("Split", id);

        var results = Match([test], Entry("Shop.MoneyTests", "Split", Thin));

        Assert.Equal(
            warnings, results.Problems.Count(problem => problem.Message.EndsWith(Reason, StringComparison.Ordinal)));
    }

    [Fact, Spec("WEAK-023")]
    public void A_weak_property_of_a_helper_goes_to_the_only_test_that_calls_it()
    {
        var test = Test("Split", "PAY-1") with { Helpers = new HashSet<TestName> { new("Shop.Laws", "CheckAsync") } };

        var results = Match([test, Test("Other")], Entry("Shop.Laws", "CheckAsync", Thin));

        Assert.Equal([true, false], results.Tests.Select(result => result.IsWeakPass));
    }

    private static JournalEntry Entry(string type, string method, JournalResult result) =>
        new() { Run = "1", Callers = [new(type, method)], Result = result };

    private static RunResults Match(DiscoveredTest[] tests, params JournalEntry[] journal)
    {
        var rows = tests.Select(test => new ResultRow(test.Name, test.Name.Short, TestOutcome.Passed, null, null));
        return ResultMatcher.Match(Target, tests, new RunnerReport([.. rows], []), journal);
    }

    private static string Standing(Report report) => $"{report.Requirements[0].Status} {report.Requirements[0].IsWeak}";

    private static Report Judged(TestResult[] tests, bool isStrict = false, params ContractResult[] contracts) => new()
    {
        Root = Root,
        Tests = tests,
        Requirements = Judge.Decide(Catalog("- **PAY-1**: Adds up"), tests, contracts, isStrict: isStrict),
    };
}
