namespace Conformance;

public class Signals
{
    private bool _hasFailed;
    private bool _isShrunk;

    [PropertyTest]
    public void Pass_passes(int x) => Assert.Pass();

    [PropertyTest]
    public bool Pass_ends_only_its_example(int x)
    {
        if (x < 10)
        {
            Assert.Pass();
        }

        return false;
    }

    [PropertyTest]
    public void Ignore_skips(int x) => Assert.Ignore("no database");

    [PropertyTest]
    public void Inconclusive_skips(int x) => Assert.Inconclusive("cannot tell");

    [PropertyTest]
    public bool Ignore_does_not_undo_a_failure(int x)
    {
        if (_hasFailed)
        {
            Assert.Ignore("too late");
        }

        return !(_hasFailed = x >= 10);
    }

    [PropertyTest]
    public bool Ignore_does_not_undo_a_shrunk_failure(int x, int y)
    {
        _isShrunk |= (x, y) == (4321, 0);
        if (_isShrunk && y > 1000)
        {
            Assert.Ignore("too late");
        }

        return x < 4321;
    }

    [PropertyTest]
    public void Multiple_does_not_pile_up(int x)
    {
        using var all = Assert.EnterMultipleScope();
        Assert.That(x, Is.LessThan(10), $"first <{x}>");
        Assert.That(x, Is.LessThan(10), $"second <{x}>");
    }

    [PropertyTest]
    public void Multiple_tells_its_assertions_apart(int x)
    {
        using var all = Assert.EnterMultipleScope();
        Assert.That(x, Is.LessThan(10));
        Assert.That(x, Is.GreaterThan(-10));
    }

    [PropertyTest]
    public void Warn_fails(int x) => Warn.If(x >= 10, "suspicious");

    [PropertyTest]
    public void Caught_assertion_outranks_a_pass(int x)
    {
        try
        {
            Assert.That(x, Is.LessThan(10));
        }
        catch (AssertionException)
        {
            Assert.Pass();
        }
    }

    [Test]
    public void Check_does_not_pile_up() => Property.Check(Strategy.Integers(), x => Assert.That(x, Is.LessThan(10), $"saw <{x}>"));

    [Test]
    public Task Check_sees_a_warning() => Property.CheckAsync(Strategy.Integers(), x => Task.Run(() => Warn.If(x >= 10, "suspicious")));

    [Test]
    public void Check_can_be_ignored() => Property.Check(Strategy.Integers(), x => Assert.Ignore("no database"));

    [Test]
    public void Run_leaks_no_failure() => Assert.That(Property.Run(Strategy.Integers(), x => Assert.That(x, Is.LessThan(10))).Passed, Is.False);
}
