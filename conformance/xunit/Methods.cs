using SpecTest;
using Xunit;

namespace Conformance;

[Spec("CONF-001")]
public class Methods
{
    [PropertyTest(MaxExamples = 30)]
    public void Passes(int x) => Assert.Equal(x, x + 0);

    [PropertyTest(Threads = 2)]
    public void Runs_on_two_threads(int x) => Assert.True(x < 1000);

    [PropertyTest]
    public void Fails_and_shrinks(int x) => Assert.True(x < 10, "too large");

    [PropertyTest]
    public bool Returns_false(int x) => x < 10;

    [PropertyTest, Example(123456)]
    public bool Runs_its_example(int x) => x != 123456;

    [PropertyTest]
    public void Discards(int x)
    {
        Property.Assume(x % 2 == 0);
        Assert.Equal(0, x % 2);
    }

    [PropertyTest]
    public async Task Awaits_a_task(int x)
    {
        await Task.Yield();
        Assert.True(x < 10);
    }

    [PropertyTest]
    public async Task<bool> Awaits_a_verdict(int x)
    {
        await Task.Yield();
        return Property.Draw(Strategy.Just(x)) < 10;
    }

    [PropertyTest]
    public async ValueTask Awaits_a_value_task(int x)
    {
        await Task.Yield();
        Assert.True(x < 10);
    }

    [PropertyTest]
    public async ValueTask<bool> Awaits_a_value_verdict(int x)
    {
        await Task.Yield();
        return x < 10;
    }

    [PropertyTest]
    public async void Refuses_async_void(int x) => await Task.FromResult(x);

    [PropertyTest]
    public int Refuses_a_number(int x) => x;

    [PropertyTest, InlineData(1)]
    public bool Refuses_data_rows(int x) => x == x + 0;

    [PropertyTest(DisplayName = "Renamed")]
    public bool Keeps_its_display_name(int x) => x == x + 0;

    [PropertyTest, Trait("Category", "Chosen")]
    public bool Chosen_by_its_method(int x) => x == x + 0;

    [PropertyTest(Skip = "not today")]
    public bool Is_skipped(int x) => false;

    [PropertyTest(Timeout = 300)]
    public Task Times_out(int x) => Task.Delay(Timeout.Infinite);

    [PropertyTest(DeadlineMs = 100)]
    public void Misses_its_deadline(int x) => Thread.Sleep(Timeout.Infinite);

    [Fact]
    public void Check_fails_in_an_ordinary_test() => Property.Check(Strategy.Integers(), x => x < 10);

    [Spec("CONF-001")]
    public class Nested
    {
        [PropertyTest]
        public static bool Is_found(int x) => x < 10;
    }
}

[Spec("CONF-001"), Trait("Category", "Chosen")]
public class ChosenByItsClass
{
    [PropertyTest]
    public bool Passes(int x) => x == x + 0;
}

public abstract class Base(long limit)
{
    [PropertyTest("CONF-001")]
    public bool Is_inherited(int x) => x < limit;
}

public class Lenient() : Base(long.MaxValue);

public class Strict() : Base(10);
