using SpecTest.Tool.Tests.Support;

namespace SpecTest.Tool.Tests.Commands;

/// <summary>What is refused before anything is built.</summary>
public class RunOptionsTests
{
    [Theory, Spec("TOOL-033")]
    [InlineData("verify --max-examples 0", "--max-examples must be a whole number from 1")]
    [InlineData("verify --max-examples 2147483648", "--max-examples must be")]
    [InlineData("check A-1 --seed -1", "--seed must be a whole number from 0")]
    [InlineData("check A-1 --properties --no-properties", "not both")]
    [InlineData("verify --profile cj", "Unknown profile \"cj\"")]
    public async Task A_bad_flag_is_refused_by_name(string arguments, string message)
    {
        using var root = Project(("spec-test.toml", "[hypothesis.profiles.ci]\nderandomize = true"));

        var run = await ToolRun.InAsync(root.Path, arguments.Split(' '));

        Assert.Equal(5, run.ExitCode);
        Assert.Contains(message, run.Error);
    }

    [Fact, Spec("HYP-070")]
    public async Task A_missing_SDK_is_named()
    {
        using var root = Project(("global.json", """{ "sdk": { "version": "99.0.100" } }"""));

        var run = await ToolRun.InAsync(root.Path, "verify", "--root", ".");

        Assert.Equal(5, run.ExitCode);
        Assert.Contains("The .NET SDK 99.0.100, which global.json asks for, is not installed.", run.Error);
    }

    private static TempFolder Project((string, string) file) => new(("specs/a.md", "**A-1**: a"), ("A.csproj", "not a project"), file);
}
