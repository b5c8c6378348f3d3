using System.Reflection;
using SpecTest;

[assembly: Parallelize]

namespace Conformance;

[TestClass, Spec("CONF-001")]
public class Methods
{
    public TestContext TestContext { get; set; } = null!;

    [PropertyTest(MaxExamples = 30)]
    public void Passes(int x) => Assert.AreEqual(x, x + 0);

    [PropertyTest(Threads = 2)]
    public void Runs_on_two_threads(int x) => Assert.IsTrue(x < 1000);

    [PropertyTest]
    public void Fails_and_shrinks(int x) => Assert.IsLessThan(10, x, "too large");

    [PropertyTest, Example(123456)]
    public void Runs_its_example(int x) => Assert.AreNotEqual(123456, x);

    [PropertyTest]
    public void Discards(int x)
    {
        Property.Assume(x % 2 == 0);
        Assert.AreEqual(0, x % 2);
    }

    [PropertyTest]
    public async Task Awaits_a_task(int x)
    {
        await Task.Yield();
        Assert.IsLessThan(10, Property.Draw(Strategy.Just(x)));
    }

    [PropertyTest]
    public async ValueTask Awaits_a_value_task(int x)
    {
        await Task.Yield();
        Assert.IsLessThan(10, x);
    }

    [PropertyTest, DataRow(1)]
    public void Refuses_data_rows(int x) => Assert.AreEqual(x, x + 0);

    [PropertyTest(DisplayName = "Renamed")]
    public void Keeps_its_display_name(int x) => Assert.AreEqual(x, x + 0);

    [PropertyTest("CONF-001")]
    public void Knows_the_source_location(int x) =>
        Assert.EndsWith("Methods.cs", MethodBase.GetCurrentMethod()!.GetCustomAttribute<TestMethodAttribute>()!.DeclaringFilePath);

    [PropertyTest, TestCategory("Chosen")]
    public void Chosen_by_its_method(int x) => Assert.AreEqual(x, x + 0);

    [PropertyTest, Ignore("not today")]
    public void Is_skipped(int x) => Assert.Fail();

    [PropertyTest, Timeout(300)]
    public void Times_out(int x) => Thread.Sleep(Timeout.Infinite);

    [PropertyTest, Timeout(300, CooperativeCancellation = true)]
    public Task Is_cancelled_by_a_timeout(int x) => Task.Delay(Timeout.Infinite, TestContext.CancellationToken);

    [PropertyTest(DeadlineMs = 100)]
    public void Misses_its_deadline(int x) => Thread.Sleep(Timeout.Infinite);

    [TestMethod]
    public void Check_fails_in_an_ordinary_test() => Property.Check(Strategy.Integers(), x => x < 10);

    [TestClass, Spec("CONF-001")]
    public class Nested
    {
        [PropertyTest]
        public void Is_found(int x) => Assert.IsLessThan(10, x);
    }
}

[TestClass, Spec("CONF-001"), TestCategory("Chosen")]
public class ChosenByItsClass
{
    [PropertyTest]
    public void Passes(int x) => Assert.AreEqual(x, x + 0);
}

public abstract class Base(long limit)
{
    [PropertyTest("CONF-001")]
    public void Is_inherited(int x) => Assert.IsLessThan(limit, x);
}

[TestClass]
public class Lenient() : Base(long.MaxValue);

[TestClass]
public class Strict() : Base(10);
