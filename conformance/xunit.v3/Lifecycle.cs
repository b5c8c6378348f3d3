using System.Reflection;
using SpecTest;
using Xunit;
using Xunit.v3;

namespace Conformance;

[Spec("CONF-001")]
public sealed class Lifecycle : IAsyncLifetime, IDisposable, IClassFixture<Lifecycle.Fixture>
{
    private static readonly List<string> s_steps = ["after", "dispose async"];
    private static Fixture? s_first;
    private readonly Fixture _fixture;

    public Lifecycle(Fixture fixture)
    {
        (_fixture, s_first) = (fixture, s_first ?? fixture);
        s_steps.Add("new");
    }

    public async ValueTask InitializeAsync() => s_steps.Add("initialize");

    public async ValueTask DisposeAsync() => s_steps.Add("dispose async");

    public void Dispose() => s_steps.Add("dispose");

    [PropertyTest, Hook]
    public void Surrounds_each_example(int x)
    {
        Assert.Equal(["after", "dispose async", "new", "initialize", "before"], s_steps);
        Assert.Same(s_first, _fixture);
        s_steps.Clear();
    }

    public sealed class Fixture;

    private sealed class HookAttribute : BeforeAfterTestAttribute
    {
        public override void Before(MethodInfo methodUnderTest, IXunitTest test) => s_steps.Add("before");

        public override void After(MethodInfo methodUnderTest, IXunitTest test) => s_steps.Add("after");
    }
}

[Spec("CONF-001")]
public sealed class TearDown : IDisposable
{
    private int _seen;

    public void Dispose() => Assert.True(_seen < 10, "left in a bad state");

    [PropertyTest]
    public void Fails_its_example(int x) => _seen = x;
}

[Spec("CONF-001")]
public class Output(ITestOutputHelper output)
{
    [PropertyTest]
    public bool Is_that_of_the_counterexample(int x)
    {
        output.WriteLine($"saw <{x}>");
        return x < 10;
    }

    [PropertyTest, Example(7)]
    public void Is_kept_on_a_pass(int x) => output.WriteLine($"saw <{x}>");
}
