using SpecTest.Tool.Tests.Support;

namespace SpecTest.Tool.Tests.Commands;

[Spec("REP-006")]
public class ReportFilesTests
{
    [Theory]
    [InlineData("-o", "out/report.md")]
    [InlineData("--output", "specs/report.md")]
    [InlineData("--junit", "out/junit.xml")]
    public async Task An_earlier_report_is_replaced(string flag, string file)
    {
        using var root = Project();
        await ToolRun.InAsync(root.Path, "check", "PAY-9", flag, file);

        await ToolRun.InAsync(root.Path, "verify", flag, file);

        Assert.Contains("Holds", File.ReadAllText(root.PathOf(file)));
    }

    [Theory]
    [InlineData("-o", "specs/pay.md", "- **PAY-1**: Holds")]
    [InlineData("-o", "README.md", "# Shop")]
    [InlineData("--junit", "pom.xml", "<project />")]
    public async Task A_file_of_the_users_is_kept(string flag, string file, string text)
    {
        using var root = Project();
        root.Write(file, text);

        var run = await ToolRun.InAsync(root.Path, "verify", flag, file);

        Assert.Equal((5, text), (run.ExitCode, File.ReadAllText(root.PathOf(file))));
    }

    [Theory]
    [InlineData("-")]
    [InlineData("report")]
    public async Task Two_reports_cannot_share_a_place(string place)
    {
        using var root = Project();

        Assert.Contains("--json and --junit both name", (await ToolRun.InAsync(root.Path, "verify", "--json", place, "--junit", place)).Error);
    }

    [Fact]
    public async Task A_refused_path_leaves_no_earlier_verdict_in_another_file()
    {
        using var root = Project();
        root.Write("junit.xml", "<testsuites />");

        await ToolRun.InAsync(root.Path, "verify", "--json", "specs", "--junit", "junit.xml");

        Assert.Empty(File.ReadAllText(root.PathOf("junit.xml")));
    }

    [Fact]
    public async Task A_report_on_standard_output_is_alone_there()
    {
        using var root = Project();

        Assert.StartsWith("# SpecTest report", (await ToolRun.InAsync(root.Path, "verify", "-o", "-")).Output);
    }

    private static TempFolder Project() => new(("spec-test.toml", ""), ("specs/pay.md", "- **PAY-1**: Holds"));
}
