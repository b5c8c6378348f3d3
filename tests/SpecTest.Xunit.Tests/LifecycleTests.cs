using System.Reflection;
using SpecTest.Xunit.Tests.Support;
using Xunit.Abstractions;
using Xunit.Sdk;

namespace SpecTest.Xunit.Tests;

[Spec("ENG-040")]
public class LifecycleTests
{
    private static PropertySettings Seeded => new() { Seed = 1, Database = ExampleDatabase.None };

    [Fact]
    public async Task Each_example_gets_the_lifecycle_of_a_fact()
    {
        var run = await Xunit2.Run<Living>(nameof(Living.Passes));

        string[] once = ["new", "initialize", "before", "test", "after", "dispose async", "dispose"];
        Assert.Equal([.. once, .. once], run.Log);
    }

    [Fact]
    public async Task A_failing_example_is_cleaned_up_too()
    {
        var run = await Xunit2.Run<Living>(nameof(Living.Fails));

        Assert.Equal(run.Log.Count(step => step == "new"), run.Log.Count(step => step == "dispose"));
    }

    [Fact]
    public async Task A_class_fixture_is_shared_by_all_examples() =>
        Assert.Equal(["1", "2"], (await Xunit2.Run<WithFixture>(nameof(WithFixture.Counts))).Log);

    [Fact]
    public async Task A_failure_in_Dispose_fails_the_example() =>
        Assert.Contains("from Dispose", (await Xunit2.Run<BadlyDisposed>(nameof(BadlyDisposed.Passes))).Outcome, StringComparison.Ordinal);

    [Fact]
    public async Task A_failure_in_Dispose_does_not_hide_the_tests() =>
        Assert.Contains("from the test", (await Xunit2.Run<BadlyDisposed>(nameof(BadlyDisposed.Fails))).Outcome, StringComparison.Ordinal);

    [Fact, Spec("ENG-041")]
    public async Task A_failing_propertys_output_is_its_counterexamples() =>
        Assert.Equal("saw 10", (await Xunit2.Run<Writing>(nameof(Writing.Fails))).Result.Output.Trim());

    [Fact, Spec("ENG-041")]
    public async Task A_passing_propertys_output_has_its_examples() =>
        Assert.Matches(@"^saw False\s+saw True\s", (await Xunit2.Run<Writing>(nameof(Writing.Passes))).Result.Output);

#pragma warning disable STF001 // These are the subjects: the tests above assert on what they log.
    private sealed class Living : IAsyncLifetime, IDisposable
    {
        private static readonly AsyncLocal<Log?> s_log = new();
        private readonly Log _log;

        public Living(Log log)
        {
            s_log.Value = _log = log;
            log.Enqueue("new");
        }

        public async Task InitializeAsync()
        {
            await Task.Yield();
            _log.Enqueue("initialize");
        }

        [PropertyTest(Settings = nameof(Seeded)), Hook]
        public void Passes(bool x) => _log.Enqueue("test");

        [PropertyTest(Settings = nameof(Seeded))]
        public void Fails(int x) => Assert.True(x < 10);

        public async Task DisposeAsync()
        {
            await Task.Yield();
            _log.Enqueue("dispose async");
        }

        public void Dispose() => _log.Enqueue("dispose");

        private sealed class HookAttribute : BeforeAfterTestAttribute
        {
            public override void Before(MethodInfo methodUnderTest) => s_log.Value?.Enqueue("before");

            public override void After(MethodInfo methodUnderTest) => s_log.Value?.Enqueue("after");
        }
    }

    private sealed class Counter
    {
        public int Count { get; set; }
    }

    private sealed class WithFixture(Log log, Counter counter) : IClassFixture<Counter>
    {
        [PropertyTest(Settings = nameof(Seeded))]
        public void Counts(bool x) => log.Enqueue($"{++counter.Count}");
    }

    private sealed class BadlyDisposed : IDisposable
    {
        [PropertyTest(Settings = nameof(Seeded))]
        public bool Passes(bool x) => x || !x;

        [PropertyTest(Settings = nameof(Seeded))]
        public void Fails(bool x) => Assert.Fail("from the test");

        public void Dispose() => Assert.Fail("from Dispose");
    }

    private sealed class Writing(ITestOutputHelper output)
    {
        [PropertyTest(Settings = nameof(Seeded))]
        public bool Fails(int x)
        {
            output.WriteLine($"saw {x}");
            return x < 10;
        }

        [PropertyTest(Settings = nameof(Seeded))]
        public void Passes(bool x) => output.WriteLine($"saw {x}");
    }
#pragma warning restore STF001
}
