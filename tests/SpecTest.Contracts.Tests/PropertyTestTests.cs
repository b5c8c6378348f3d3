namespace SpecTest.Contracts.Tests;

[Spec("HYP-023")]
public partial class PropertyTestTests
{
    [PropertyTest(Seed = 1)]
    [Requires("n % 2 == 0", Assume = true)]
    public void A_precondition_below_the_attribute_keeps_examples_from_the_body(int n) => Assert.Equal(0, n % 2);

    [Requires("n > 0", Assume = true)]
    [Ensures("log.Count > old(log.Count)")]
    [PropertyTest(Seed = 1)]
    public async Task Conditions_above_the_attribute_apply_to_an_async_property(int n, List<int> log)
    {
        await Task.Yield();
        log.Add(n);

        Assert.True(n > 0);
    }
}
