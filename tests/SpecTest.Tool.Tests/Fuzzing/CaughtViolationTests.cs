using SpecTest.Tool.Tests.Support;

namespace SpecTest.Tool.Tests.Fuzzing;

public class CaughtViolationTests
{
    [Fact, Spec("FUZZ-003")]
    public async Task A_caught_violation_that_fuzzing_found_fails_each_later_run()
    {
        using var root = ProjectThatCatchesARareViolation();
        await ToolRun.InAsync(root.Path, "fuzz", "--root", ".", "--time", "3s", "--workers", "1");
        await ToolRun.InAsync(root.Path, "verify", "--root", ".", "--no-build");

        var later = await ToolRun.InAsync(root.Path, "verify", "--root", ".", "--no-build", "--json", "-");

        Assert.Equal("failing", later.StatusOf("POST-1"));
    }

    private static TempFolder ProjectThatCatchesARareViolation() => new(
        ("specs/all.md", "- **POST-1**: Echoes"),
        ("src/Shop.csproj", ContractProject.LibraryProject()),
        ("src/Money.cs", """
            using SpecTest.Contracts;
            public static partial class Money { [Contract("POST-1"), Ensures("result == n")] public static int Echo(int n) => n * 3 + 1 == 3_000_004 ? 0 : n; }
            """),
        ("tests/Shop.Tests.csproj", SampleProject.ProjectFile($"""<ProjectReference Include="../src/Shop.csproj" />{ContractProject.Reference}""")),
        ("tests/Tests.cs", "public class Tests { [SpecTest.PropertyTest] public void Catches(int n) { try { Money.Echo(n); } catch (Exception) { } } }"));
}
