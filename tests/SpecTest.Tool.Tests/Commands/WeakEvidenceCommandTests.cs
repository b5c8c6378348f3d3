using System.Security;
using SpecTest.Tool.Tests.Support;

namespace SpecTest.Tool.Tests.Commands;

public class WeakEvidenceCommandTests
{
    private const string Specs = "- **CART-1**: Takes a fair price\n- **CART-2**: Doubles a price";

    private const string Shop = """
        public static class Cart
        {
            public static void Take(int price) { if (price < 0) throw new System.ArgumentException("negative"); }
            public static int Twice(int price) => price * 2;
        }
        """;

    private const string Tests = """
        [Fact, Trait("Spec", "CART-1")] public void Takes_a_fair_price() => Cart.Take(5);
        [Fact, Trait("Spec", "CART-2")] public void Doubles_a_price() => _ = Cart.Twice(5);
        """;

    private static string WithAnalyzers => $"""
        <Project><ItemGroup>
          <Analyzer Include="{SecurityElement.Escape(AppContext.BaseDirectory)}SpecTest.Analyzers.dll" />
        </ItemGroup></Project>
        """;

    [Theory, Spec("LINT-011", "LINT-033")]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_test_without_assertions_counts_only_if_the_code_that_it_calls_can_throw(bool hasAnalyzers)
    {
        using var root = LintedProject.WithoutThePackage(
            Tests,
            ("specs/cart.md", Specs),
            ("shop/Cart.cs", Shop),
            ("tests/Directory.Build.props", hasAnalyzers ? WithAnalyzers : "<Project />"));

        var run = await ToolRun.InAsync(root.Path, "verify", "--strict", "--json", "-");

        Assert.Equal((2, "passing", "missing"), (run.ExitCode, run.StatusOf("CART-1"), run.StatusOf("CART-2")));
    }

    [Fact, Spec("WEAK-005", "WEAK-014", "WEAK-020", "WEAK-021")]
    public async Task A_weak_property_is_missing_under_strict_in_a_whole_run_and_in_merged_shards()
    {
        using var root = LintedProject.WithTheAnalyzers(
            "- **CART-1**: Thin\n- **CART-2**: Accepted\n- **CART-3**: Only covered",
            """
            static Strategy<string> Codes => Strategy.Weighted((30, Strategy.Just("")), (1, Strategy.Matching("[a-w]+")));
            [PropertyTest("CART-1", Seed = 1)]
            public bool Thin([From(nameof(Codes))] string code, int count) => !code.Contains('x');
            [PropertyTest("CART-2", Seed = 1, AcceptedLimits = ["code"])]
            public bool Accepted([From(nameof(Codes))] string code) => !code.Contains('x');
            [PropertyTest("CART-3", Seed = 1)] public void Covered(int count) => Property.Cover("positive", count > 0, 5);
            """);
        var whole = await ToolRun.InAsync(root.Path, "verify", "--strict", "--json", "-");
        await ToolRun.InAsync(
            root.Path, "verify", "--strict", "--no-build", "--shard", "1/2", "--json", "shards/1.json");
        await ToolRun.InAsync(
            root.Path, "verify", "--strict", "--no-build", "--shard", "2/2", "--json", "shards/2.json");

        var merged = await ToolRun.InAsync(root.Path, "merge", "shards", "--json", "-");

        Assert.Equal(
            (2, "missing", "passing", "missing"),
            (whole.ExitCode, whole.StatusOf("CART-1"), whole.StatusOf("CART-2"), whole.StatusOf("CART-3")));
        Assert.Contains("had the same code", whole.Output);
        Assert.Equal(whole.Output, merged.Output);
    }
}
