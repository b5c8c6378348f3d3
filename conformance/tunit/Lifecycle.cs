using TUnit.Core.Interfaces;

namespace Conformance;

public abstract class Steps : IAsyncInitializer
{
    protected string Taken { get; set; } = "new";

    public async Task InitializeAsync() => Taken += await Task.Run(() => " initialize");

    [Before(Test)]
    public void BaseUp() => Taken += " base";
}

public sealed class Lifecycle : Steps, IDisposable
{
    private static readonly AsyncLocal<string> s_ambient = new();
    private static int s_open;
    private static int s_alive;

    public Lifecycle() => s_alive++;

    [Before(Test)]
    public async Task Up(TestContext context)
    {
        Taken += await Task.Run(() => " up");
        s_open++;
        s_ambient.Value = "ambient";
        context.AddAsyncLocalValues();
    }

    [After(Test)]
    public void Down() => s_open--;

    public void Dispose() => s_alive--;

    // The second instance is TUnit's own.
    [Test, PropertyTest]
    public async Task Surrounds_each_example(int x)
    {
        Property.Note("still inside the property");
        await Assert.That($"{Taken += " test"} {s_open} {s_alive} {s_ambient.Value}").IsEqualTo("new initialize base up test 1 2 ambient");
    }
}

public class Resource;

[ClassDataSource<Resource>]
public class Injected(Resource given)
{
    [ClassDataSource<Resource>]
    public required Resource Set { get; init; }

    [Test, PropertyTest]
    public bool Reaches_each_example(int x) => given is not null && Set is not null;
}

public class TearDown
{
    private int _last;

    [After(Test)]
    public void Down() => _ = _last < 10 ? 0 : throw new InvalidOperationException("left in a bad state");

    [Test, PropertyTest]
    public void Fails_its_example(int x) => _last = x;

    [Test, PropertyTest]
    public void Outranks_a_skip(int x)
    {
        _last = 10;
        Skip.Test("not today");
    }
}

public class Output
{
    [Test, PropertyTest]
    public bool Marks_that_of_the_counterexample(int x)
    {
        Console.WriteLine($"saw <{x}>");
        return x < 10;
    }

    [Test, PropertyTest, Example(7)]
    public void Is_kept_on_a_pass(int x) => Console.WriteLine($"saw <{x}>");
}
