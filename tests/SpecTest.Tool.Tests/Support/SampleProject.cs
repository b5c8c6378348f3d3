using System.Security;

namespace SpecTest.Tool.Tests.Support;

/// <summary>A real xunit project, verified once, and so built, for all the tests of a class.</summary>
public sealed class SampleProject : IAsyncLifetime
{
    public const string Specs = """
        - **PAY-001**: Holds as a property
        - **PAY-002**: Is falsified
        - **PAY-003**: Holds by example
        - **PAY-004**: Has only a skipped test
        - **PAY-005**: Has a theory with one bad row
        - **PAY-006**: Has a property that is not awaited
        - **PAY-007**: Sees the root
        - **PAY-008**: Ends the process when told to
        - **PAY-009**: Has two inline properties
        - **DEAD-01**: Overflows the stack when told to
        - **LOST-01**: Stores a failed task
        - **LOST-02**: Configures a failed task
        - **LOST-03**: Drops the failed task of a helper
        - **LOST-04**: Swallows a failure
        - **LOST-05**: Loses a failure that came after an await
        - **SEEN-01**: Expects a failure
        - **SEEN-02**: Expects a failure that came after an await
        """;

    private const string Tests = """
        using SpecTest;
        using Xunit;

        namespace Shop;

        public class MoneyTests
        {
            private static string InRoot(string name) => Path.Combine(Environment.GetEnvironmentVariable("SPEC_TEST_ROOT"), name);

            [PropertyTest("PAY-001", MaxExamples = 25, Seed = 1, Verbosity = Verbosity.Quiet)]
            public void Holds(int cents) => Assert.Equal(cents, cents + 0);

            [PropertyTest("PAY-002", Seed = 1)]
            public void Breaks(int cents) => Assert.True(cents < 1000);

            [Fact(DisplayName = "Named (for people)"), Spec("PAY-003")]
            public void Example() => Assert.Equal(2, 1 + 1);

            [Fact(Skip = "later"), Spec("PAY-004")]
            public void Skipped() { }

            [Theory, InlineData(1), InlineData(2), Spec("PAY-005")]
            public void Rows(int row) => Assert.Equal(1, row);

            [Fact, Spec("PAY-006")]
            public void Forgets() => _ = Property.CheckAsync(Strategy.Integers(), _ => new TaskCompletionSource().Task);

            [Fact, Spec("PAY-007")]
            public void Leaves_a_mark() => File.WriteAllText(InRoot("mark"), "");

            [Fact, Spec("PAY-008")]
            public void Exits() { if (File.Exists(InRoot("exit"))) Environment.Exit(0); }

            [Fact, Spec("PAY-009")]
            public async Task Twice()
            {
                Property.Check(Strategy.Integers(), _ => true, new() { MaxExamples = 10, Seed = 1 });
                await Task.Yield();
                await Property.CheckAsync(Strategy.Integers(), _ => Task.CompletedTask, new() { MaxExamples = 20, Seed = 1 });
            }
        }

        [Spec("DEAD-01")]
        public class DyingTests
        {
            private static int Dive(int depth) => Dive(depth + 1) + 1;

            [PropertyTest]
            public void Overflows([Ge(0), Le(20)] int size)
            {
                if (size == 13 && File.Exists(Path.Combine(Environment.GetEnvironmentVariable("SPEC_TEST_ROOT"), "overflow"))) Dive(0);
            }

            [Fact]
            public void Stands_by() { }
        }

        public class NoticingTests
        {
            private static Task Falsify() => Property.CheckAsync(Strategy.Integers(), _ => Task.FromResult(false));

            // Lets the property end, without seeing how.
            private static void Outlast(Task task) => Task.WaitAny(task);

            private static async Task LoseLater() { await Task.Yield(); Property.Check(Strategy.Text(), _ => false); }

            private static async Task FailLater() { await Task.Yield(); await Property.CheckAsync(Strategy.Booleans(), _ => Task.FromResult(false)); }

            [Fact, Spec("LOST-01")]
            public void Stores() { var task = Property.CheckAsync(Strategy.Integers(), _ => Task.FromResult(false)); Outlast(task); }

            [Fact, Spec("LOST-02")]
            public void Configures() { var task = Falsify(); task.ConfigureAwait(false); Outlast(task); }

            [Fact, Spec("LOST-03")]
            public void Drops() => Outlast(Falsify());

            [Fact, Spec("LOST-04")]
            public void Swallows() { try { Property.Check(Strategy.Integers(), _ => false); } catch (Exception) { } }

            [Fact, Spec("LOST-05")]
            public async Task Loses() { try { await LoseLater(); } catch (Exception) { } }

            [Fact, Spec("SEEN-01")]
            public Task Expects() => Assert.ThrowsAsync<PropertyFailedException>(Falsify);

            [Fact, Spec("SEEN-02")]
            public Task Expects_later() => Assert.ThrowsAsync<PropertyFailedException>(FailLater);
        }
        """;

    public TempFolder Folder { get; } = new(("design/specs/pay.md", Specs), ("tests/Shop.Tests.csproj", ProjectFile()), ("tests/MoneyTests.cs", Tests));

    public ToolRun Verified { get; private set; } = null!;

    /// <summary>It references the assemblies that are already built, and packages that this repository has restored.</summary>
    public static string ProjectFile(string items = "") => $"""
        <Project Sdk="Microsoft.NET.Sdk">
          <PropertyGroup>
            <TargetFramework>net10.0</TargetFramework>
            <ImplicitUsings>enable</ImplicitUsings>
            <NuGetAudit>false</NuGetAudit>
            <RunAnalyzers>false</RunAnalyzers>
          </PropertyGroup>
          <ItemGroup>
            <PackageReference Include="Microsoft.NET.Test.Sdk" Version="17.14.1" />
            <PackageReference Include="xunit" Version="2.9.3" />
            <PackageReference Include="xunit.runner.visualstudio" Version="3.1.4" />
            <Reference Include="{SecurityElement.Escape(AppContext.BaseDirectory)}SpecTest.dll" />
            <Reference Include="{SecurityElement.Escape(AppContext.BaseDirectory)}SpecTest.Xunit.dll" />
            {items}
          </ItemGroup>
        </Project>
        """;

    public async Task InitializeAsync() => Verified = await ToolRun.InAsync(Folder.Path, "verify", "--root", ".", "--json", "-");

    /// <summary>Runs a command on the built tests from a root of the caller's own.</summary>
    public Task<ToolRun> RunFromAsync(TempFolder root, params string[] arguments) => ToolRun.InAsync(
        root.Path, [.. arguments, "--root", ".", "--specs", Folder.PathOf("design/specs"), "--tests", Folder.PathOf("tests"), "--no-build"]);

    public Task DisposeAsync()
    {
        Folder.Dispose();
        return Task.CompletedTask;
    }
}
