using SpecTest;
using Xunit;

[assembly: CaptureConsole]

namespace Conformance;

[Spec("CONF-001")]
public class Signals
{
    private static bool s_hasFailed;

    public static bool Always => true;

    [PropertyTest]
    public void Skips_itself(int x) => Assert.Skip("no database");

    [PropertyTest]
    public bool Fails_before_it_skips(int x)
    {
        Assert.SkipWhen(s_hasFailed, "too late");
        s_hasFailed = true;
        return false;
    }

    [Fact]
    public void Check_skips_an_ordinary_test() => Property.Check(Strategy.Integers(), x => Assert.SkipWhen(true, "no database"));

    [PropertyTest(SkipExceptions = [typeof(NotSupportedException)])]
    public void Skips_on_a_listed_exception(int x) => throw new NotSupportedException("not here");

    [PropertyTest(Skip = "by condition", SkipWhen = nameof(Always))]
    public bool Skips_on_a_condition(int x) => false;

    [PropertyTest(Explicit = true)]
    public bool Is_explicit(int x) => false;

    [PropertyTest]
    public void Multiple_fails_one_example(int x) => Assert.Multiple(() => Assert.True(x < 10, $"first {x}"), () => Assert.True(x < 10, $"second {x}"));
}

[Spec("CONF-001")]
public sealed class Context(ITestContextAccessor accessor) : IDisposable
{
    public void Dispose() => Assert.NotNull(accessor.Current.TestState);

    [PropertyTest(Timeout = 300)]
    public Task Is_cancelled_by_a_timeout(int x) => Task.Delay(Timeout.Infinite, TestContext.Current.CancellationToken);

    [PropertyTest]
    public void Belongs_to_the_example(int x)
    {
        TestContext.Current.AddAttachment("input", $"{x}");
        Assert.Same(this, TestContext.Current.TestClassInstance);
        Assert.Equal(nameof(Belongs_to_the_example), TestContext.Current.TestMethod?.MethodName);
    }

    [PropertyTest("CONF-001")]
    public void Knows_the_source_location(int x) => Assert.EndsWith("Signals.cs", TestContext.Current.TestCase?.SourceFilePath);

    [PropertyTest]
    public bool Captures_the_console(int x)
    {
        Console.WriteLine($"saw <{x}>");
        return x < 10;
    }
}

[Spec("CONF-001")]
public sealed class FailingTearDown : IDisposable
{
    public void Dispose() => throw new InvalidOperationException("could not clean up");

    [PropertyTest]
    public void Outranks_a_skip(int x) => Assert.Skip("no database");
}
