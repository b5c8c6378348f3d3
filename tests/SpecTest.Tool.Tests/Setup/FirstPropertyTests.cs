using SpecTest.Tool.Tests.Support;

namespace SpecTest.Tool.Tests.Setup;

public class FirstPropertyTests
{
    [Fact, Spec("REP-020")]
    public async Task The_printed_property_verifies_the_starter_spec()
    {
        using var root = new TempFolder(("tests/Shop.Tests.csproj", SampleProject.ProjectFile()));
        var steps = (await ToolRun.InAsync(root.Path, "init", "--root", ".")).Output;
        root.Write("tests/FirstPropertyTests.cs", steps.Split("Save a first property as tests/FirstPropertyTests.cs:")[1].Split("3. Verify")[0]);

        var run = await ToolRun.InAsync(root.Path, "verify", "--json", "-");

        Assert.Equal((0, "passing"), (run.ExitCode, run.StatusOf("START-001")));
    }
}
