using SpecTest.Tool.Tests.Support;

namespace SpecTest.Tool.Tests.Shards;

public class ShardedRunTests
{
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
}
