using SpecTest.Tool.Tests.Support;

namespace SpecTest.Tool.Tests.Specs;

[Spec("REP-010")]
public class RelatedIssueTests
{
    [Theory]
    [InlineData("## Related Issue\n- [One](a.md)\n- [Two](b.md)", "a.md b.md")]
    [InlineData("## Related issues\n### Open\n<https://t.test/1>\n## Other\n[No](b.md)", "https://t.test/1")]
    [InlineData("## Related Issue\nSee https://t.test/a_b_c/1.", "https://t.test/a_b_c/1")]
    [InlineData("## Related Issue\n[One][1] ![Picture](p.png)\n\n[1]: a.md", "a.md")]
    [InlineData("## Unrelated issues\n[No](a.md)", "")]
    public void The_links_of_the_section_are_read(string markdown, string expected) =>
        Assert.Equal(expected, string.Join(' ', Samples.Parse("**PAY-1**: Holds\n\n" + markdown).Requirements[0].RelatedIssues.Select(issue => issue.Target)));

    [Theory]
    [InlineData("../issues/one%20cent.md#top")]
    [InlineData("/issues/one%20cent.md")]
    [InlineData("https://tracker.test/1")]
    [InlineData("../../issues/12")]
    public async Task A_link_that_is_not_broken_is_shown_without_a_warning(string target)
    {
        var run = await ListAsync(target, "--show-issues");

        Assert.Equal(($"  issue: Cent  {target}", ""), (run.Output.Split('\n')[1], run.Error));
    }

    [Fact]
    public async Task A_broken_link_is_a_warning_at_its_line()
    {
        var run = await ListAsync("gone.md");

        Assert.Equal((0, true), (run.ExitCode, run.Error.StartsWith("specs/pay.md:4: warning: The related issue \"Cent\"", StringComparison.Ordinal)));
    }

    [Fact]
    public async Task Issues_are_shown_only_on_request() => Assert.DoesNotContain("issue", (await ListAsync("https://tracker.test/1")).Output);

    private static async Task<ToolRun> ListAsync(string target, params string[] flags)
    {
        using var root = new TempFolder(("spec-test.toml", ""), ("issues/one cent.md", ""), ("specs/pay.md", $"**PAY-1**: Holds\n\n## Related Issue\n- [Cent]({target})"));
        return await ToolRun.InAsync(root.Path, ["list-specs", .. flags]);
    }
}
