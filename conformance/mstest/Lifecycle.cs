using SpecTest;

namespace Conformance;

[TestClass, Spec("CONF-001")]
public sealed class Lifecycle : IDisposable
{
    private static readonly List<string> s_steps = ["clean up", "dispose"];
    private static int s_classInitializations;

    public Lifecycle() => s_steps.Add("new");

    [ClassInitialize]
    public static void InitializeClass(TestContext context) => s_classInitializations++;

    [TestInitialize]
    public async Task Initialize()
    {
        await Task.Yield();
        s_steps.Add("initialize");
    }

    [TestCleanup]
    public void CleanUp() => s_steps.Add("clean up");

    public void Dispose() => s_steps.Add("dispose");

    [PropertyTest]
    public void Surrounds_each_example(int x)
    {
        Assert.AreEqual("clean up, dispose, new, initialize", string.Join(", ", s_steps));
        Assert.AreEqual(1, s_classInitializations);
        s_steps.Clear();
    }
}

[TestClass, Spec("CONF-001")]
public class TearDown
{
    private int _seen;

    [TestCleanup]
    public void CleanUp() => Assert.IsLessThan(10, _seen, "left in a bad state");

    [PropertyTest]
    public void Fails_its_example(int x) => _seen = x;

    [PropertyTest]
    public void Outranks_a_skip(int x)
    {
        _seen = 10;
        Assert.Inconclusive("no database");
    }
}

[TestClass, Spec("CONF-001")]
public class Output(TestContext context)
{
    [PropertyTest]
    public void Is_that_of_the_counterexample(int x)
    {
        Console.WriteLine($"saw <{x}>");
        context.WriteLine($"told <{x}>");
        Assert.IsLessThan(10, x);
    }

    [PropertyTest, Example(7)]
    public void Is_kept_on_a_pass(int x) => Console.WriteLine($"saw <{x}>");
}

[TestClass, Spec("CONF-001")]
public class Signals
{
    private static int s_runs;

    [PropertyTest]
    public void Skips_itself(int x) => Assert.Inconclusive("no database");

    [PropertyTest]
    public void Fails_before_it_skips(int x)
    {
        Assert.IsGreaterThan(0, s_runs++, "the first run fails");
        Assert.Inconclusive("too late");
    }

    [TestMethod]
    public void Check_skips_an_ordinary_test() => Property.Check(Strategy.Integers(), new Action<int>(x => Assert.Inconclusive("no database")));

#if SCOPES
    [PropertyTest]
    public void A_scope_fails_one_example(int x)
    {
        using var scope = Assert.Scope();
        Assert.IsLessThan(10, x, $"first {x}");
        Assert.IsLessThan(10, x, $"second {x}");
    }
#endif
}
