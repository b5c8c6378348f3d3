namespace Conformance;

public class Lifecycle
{
    private string _steps = "down";

    [SetUp]
    public async Task Up() => _steps += await Task.Run(() => " up");

    [TearDown]
    public void Down() => _steps = "down";

    [PropertyTest]
    public void Surrounds_each_example(int x) => Assert.That(_steps += " test", Is.EqualTo("down up test"));
}

[FixtureLifeCycle(LifeCycle.InstancePerTestCase)]
public sealed class PerCase : IDisposable
{
    private static int s_alive;
    private int _uses;

    public PerCase() => s_alive++;

    public void Dispose() => s_alive--;

    [PropertyTest]
    public void Has_an_instance_for_each_example(int x) => Assert.That((++_uses, s_alive), Is.EqualTo((1, 1)));
}

public class TearDown
{
    private int _last;

    [TearDown]
    public void Down() => _ = _last < 10 ? 0 : throw new InvalidOperationException("left in a bad state");

    [PropertyTest]
    public void Fails_its_example(int x) => _last = x;

    [PropertyTest]
    public void Outranks_a_skip(int x)
    {
        _last = 10;
        Assert.Ignore("not today");
    }
}

public class SetUp
{
    [SetUp]
    public void Up() => Assert.Ignore("no database");

    [PropertyTest]
    public bool Can_skip(int x) => false;
}

public class Output
{
    [PropertyTest]
    public bool Is_that_of_the_counterexample(int x)
    {
        Console.WriteLine($"saw <{x}>");
        return x < 10;
    }

    [PropertyTest, Example(7)]
    public void Is_kept_on_a_pass(int x) => TestContext.Out.WriteLine($"saw <{x}>");
}
