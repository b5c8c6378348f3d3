using SpecTest.Tests.Support;

namespace SpecTest.Tests.Observing;

/// <summary>A subscriber hears every property of the process, so these run while no other test does.</summary>
[CollectionDefinition(nameof(SubscriberTests), DisableParallelization = true), Collection(nameof(SubscriberTests)), Spec("OBS-010")]
public class SubscriberTests
{
    [Fact]
    public void A_subscriber_hears_each_example_until_it_is_disposed()
    {
        var types = new List<string?>();
        using (Observations.Subscribe(observation => types.Add(observation.GetProperty("type").GetString())))
        {
            Property.Run(Strategy.Booleans(), _ => true, Runs.Seeded);
        }

        Property.Run(Strategy.Booleans(), _ => true, Runs.Seeded);

        Assert.Equal(["test_case", "test_case", "info"], types);
    }

    [Fact]
    public void A_subscriber_that_throws_changes_no_verdict()
    {
        using var subscription = Observations.Subscribe(_ => throw new FormatException());

        Assert.True(Property.Run(Strategy.Booleans(), _ => true, Runs.Seeded).Passed);
    }
}
