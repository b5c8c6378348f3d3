using TUnit.Core.Exceptions;
using TUnit.Core.Interfaces;

namespace Conformance;

public class Signals
{
    private static bool s_hasFailed;

    [Test, PropertyTest]
    public void Skip_skips(int x) => Skip.Test("no database");

    [Test, PropertyTest]
    public void Inconclusive_ends_the_run(int x) => throw new InconclusiveTestException("cannot tell");

    [Test, PropertyTest]
    public bool Skip_does_not_undo_a_failure(int x)
    {
        Skip.When(s_hasFailed, "too late");
        return !(s_hasFailed = x >= 10);
    }

    [Test, PropertyTest]
    public async Task Multiple_does_not_pile_up(int x)
    {
        using var all = Assert.Multiple();
        await Assert.That(x).IsLessThan(10).Because($"first <{x}>");
        await Assert.That(x).IsLessThan(10).Because($"second <{x}>");
    }

    [Test, PropertyTest]
    public async Task Multiple_tells_its_assertions_apart(int x)
    {
        using var all = Assert.Multiple();
        await Assert.That(x).IsLessThan(10);
        await Assert.That(x).IsGreaterThan(-10);
    }

    [Test, PropertyTest, Usurper]
    public bool Never_passes_on_its_placeholder(int x) => x < 10;
}

public sealed class UsurperAttribute : Attribute, ITestRegisteredEventReceiver, ITestStartEventReceiver
{
    private static TestRegisteredContext? s_test;

    public ValueTask OnTestRegistered(TestRegisteredContext context)
    {
        s_test = context;
        return default;
    }

    public ValueTask OnTestStart(TestContext context)
    {
        s_test?.SetTestExecutor(DefaultExecutor.Instance);
        return default;
    }
}
