using SpecTest.Tool.Tests.Support;
using static SpecTest.Tool.Tests.Support.ObservationSamples;

namespace SpecTest.Tool.Tests.Commands;

public class ObservationsCommandTests
{
    [Theory, Spec("PAGE-004")]
    [InlineData("a.jsonl")]
    [InlineData("*.jsonl")]
    [InlineData(".")]
    public async Task The_outcomes_are_summed_with_no_verdict(string given)
    {
        using var folder = new TempFolder(("a.jsonl", Case() + Case("failed") + Case("gave_up") + Case()));

        var run = await ToolRun.InAsync(folder.Path, "observations", given);

        Assert.Equal(0, run.ExitCode);
        Assert.StartsWith("Sorts\n  2 passed, 1 failed, 1 gave up\n  33.3% distinct", run.Output);
    }

    [Theory, Spec("PAGE-002")]
    [InlineData("b.jsonl", "There is no file of observations at b.jsonl")]
    [InlineData("a.jsonl", "a.jsonl:1: warning: This line is left out")]
    public async Task Nothing_to_read_is_an_error(string given, string message)
    {
        using var folder = new TempFolder(("a.jsonl", "text\n"));

        var run = await ToolRun.InAsync(folder.Path, "observations", given);

        Assert.Equal(5, run.ExitCode);
        Assert.Contains(message, run.Error);
    }

    [Fact, Spec("PAGE-010")]
    public async Task The_page_replaces_an_earlier_one()
    {
        using var folder = new TempFolder(("a.jsonl", Case(input: "earlier")), ("b.jsonl", Case(input: "the later input")));
        await ToolRun.InAsync(folder.Path, "observations", "a.jsonl", "--html", "page.html");

        await ToolRun.InAsync(folder.Path, "observations", "b.jsonl", "--html", "page.html");

        Assert.Contains("the later input", await File.ReadAllTextAsync(folder.PathOf("page.html")));
    }

    [Fact, Spec("PAGE-010")]
    public async Task The_page_never_replaces_the_observations()
    {
        using var folder = new TempFolder(("a.jsonl", Case()));

        var run = await ToolRun.InAsync(folder.Path, "observations", "a.jsonl", "--html", "a.jsonl");

        Assert.Equal((5, Case()), (run.ExitCode, await File.ReadAllTextAsync(folder.PathOf("a.jsonl"))));
    }
}
