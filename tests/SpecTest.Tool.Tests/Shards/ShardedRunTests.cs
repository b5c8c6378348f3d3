using SpecTest.Tool.Tests.Support;

namespace SpecTest.Tool.Tests.Shards;

public class ShardedRunTests
{
    private const string TestsByConvention = """
        using System.Reflection;
        using SpecTest;
        using Xunit;
        using Xunit.Abstractions;
        using Xunit.Sdk;

        [assembly: TestFramework("Conventions", "Cart.Tests")]

        public class Conventions(IMessageSink sink) : XunitTestFramework(sink)
        {
            protected override ITestFrameworkDiscoverer CreateDiscoverer(IAssemblyInfo assembly) => new Finder(assembly, SourceInformationProvider, DiagnosticMessageSink);

            private class Finder(IAssemblyInfo assembly, ISourceInformationProvider source, IMessageSink sink) : XunitTestFrameworkDiscoverer(assembly, source, sink)
            {
                protected override bool FindTestsForMethod(ITestMethod method, bool withSource, IMessageBus bus, ITestFrameworkDiscoveryOptions options) =>
                    method.Method.Name.StartsWith("Should")
                        ? ReportDiscoveredTestCase(new PlainCase(method), withSource, bus)
                        : base.FindTestsForMethod(method, withSource, bus, options);
            }
        }

        public class PlainCase : XunitTestCase
        {
            public PlainCase() { }
            public PlainCase(ITestMethod method) : base(new NullMessageSink(), TestMethodDisplay.ClassAndMethod, TestMethodDisplayOptions.None, method) { }
            protected override void Initialize() => (Method, DisplayName, Traits) = (TestMethod.Method, "CartTests." + TestMethod.Method.Name, new());
        }

        public class CartTests
        {
            [Fact, Spec("CART-1")] public void Adds_1() { }
            [Fact, Spec("CART-1")] public void Adds_2() { }
            [Fact, Spec("CART-1")] public void Adds_3() { }
            [Fact, Spec("CART-1")] public void Adds_4() { }
            public void Should_fail() => Assert.Fail("Seen");
        }
        """;

    [Fact, Spec("SCALE-010", "SCALE-011")]
    public async Task Merged_shards_give_the_report_and_exit_code_of_a_whole_run()
    {
        using var root = LintedProject.WithTheAnalyzers(
            "- **CART-1**: Split over shards\n- **CART-2**: Falsified\n- **CART-3**: Skipped\n- **CART-4**: Weak\n- **CART-5**: Uncited",
            string.Concat(Enumerable.Range(0, 6).Select(number => $"[Fact, Spec(\"CART-1\")] public void Adds_{number}() => Assert.Equal({number}, Math.Abs(-{number}));\n")) + """
            [PropertyTest("CART-2", Derandomize = true)] public void Breaks(int cents) => Assert.True(cents < 1000);
            [Fact(Skip = "later"), Spec("CART-3")] public void Waits() { }
            [Fact, Spec("CART-4")] public void Is_hollow() { }
            [Fact] public void Fails_alone() => Assert.Equal(1, Math.Abs(-2));
            """);
        var whole = await ToolRun.InAsync(root.Path, "verify", "--json", "-");
        await ToolRun.InAsync(root.Path, "verify", "--no-build", "--shard", "1/2", "--json", "shards/1.json");
        await ToolRun.InAsync(root.Path, "verify", "--no-build", "--shard", "2/2", "--json", "shards/2.json");

        var merged = await ToolRun.InAsync(root.Path, "merge", "shards", "--json", "-");

        Assert.Equal(1, merged.ExitCode);
        Assert.Equal(whole.Output, merged.Output);
    }

    [Fact, Spec("SCALE-010", "SCALE-011")]
    public async Task A_test_that_an_extension_adds_runs_in_one_shard()
    {
        using var root = new TempFolder(
            ("specs/cart.md", "- **CART-1**: Adds"), ("tests/Cart.Tests.csproj", SampleProject.ProjectFile()), ("tests/Tests.cs", TestsByConvention));
        await ToolRun.InAsync(root.Path, "verify", "--root", ".", "--shard", "1/2", "--json", "shards/1.json");
        await ToolRun.InAsync(root.Path, "verify", "--root", ".", "--no-build", "--shard", "2/2", "--json", "shards/2.json");

        var merged = await ToolRun.InAsync(root.Path, "merge", "shards", "--root", ".");

        Assert.Contains("CartTests.Should_fail failed", merged.Output);
        Assert.Contains("CART-1  Adds (4 tests)", merged.Output);
    }
}
