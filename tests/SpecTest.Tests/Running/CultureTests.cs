using System.Globalization;
using static SpecTest.Tests.Support.Runs;

namespace SpecTest.Tests.Running;

// The default culture is the whole process's, so no other test may run beside these.
[CollectionDefinition(nameof(CultureTests), DisableParallelization = true)]
[Collection(nameof(CultureTests)), Spec("LIMIT-010")]
public class CultureTests
{
    private static readonly CultureInfo s_odd = OddCulture();

    public static TheoryData<int, int?> Modes => new() { { 1, null }, { 2, null }, { 1, 60_000 } };

    [Theory, MemberData(nameof(Modes))]
    public void A_culture_that_an_example_sets_does_not_reach_the_next(int threads, int? deadline)
    {
        var settings = Seeded with
        {
            Threads = threads,
            Deadline = deadline is { } milliseconds ? TimeSpan.FromMilliseconds(milliseconds) : null,
        };

        Property.Check(Strategy.Integers(), _ => IsUsualThenChanged(), settings);
    }

    [Fact]
    public Task Nor_does_one_that_an_asynchronous_example_sets() => Property.CheckAsync(
        Strategy.Integers(),
        async _ =>
        {
            Assert.True(IsUsualThenChanged());
            await Task.Yield();
        },
        Seeded);

    [Fact]
    public void Nor_does_one_that_a_rule_sets() => Property.CheckMachine<Traveller>(Seeded);

    [Theory, InlineData(true), InlineData(false)]
    public void The_caller_keeps_its_cultures(bool passes)
    {
        var before = (CultureInfo.CurrentCulture, CultureInfo.CurrentUICulture);

        Property.Run(Strategy.Integers(), _ => IsUsualThenChanged() && passes, Seeded);

        Assert.Same(before.CurrentCulture, CultureInfo.CurrentCulture);
        Assert.Same(before.CurrentUICulture, CultureInfo.CurrentUICulture);
    }

    [Fact]
    public void Each_example_starts_with_the_culture_that_the_caller_set()
    {
        var before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = s_odd;
        try
        {
            Property.Check(
                Strategy.Integers(),
                _ =>
                {
                    Assert.Same(s_odd, CultureInfo.CurrentCulture);
                    CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
                },
                Seeded);
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Fact]
    public void A_default_culture_that_an_example_sets_is_undone()
    {
        var before = CultureInfo.DefaultThreadCurrentCulture;
        try
        {
            Property.Check(
                Strategy.Integers(),
                _ =>
                {
                    Assert.Same(before, CultureInfo.DefaultThreadCurrentCulture);
                    CultureInfo.DefaultThreadCurrentCulture = s_odd;
                },
                Seeded);

            Assert.Same(before, CultureInfo.DefaultThreadCurrentCulture);
        }
        finally
        {
            CultureInfo.DefaultThreadCurrentCulture = before;
        }
    }

    private static bool IsUsual() =>
        !ReferenceEquals(CultureInfo.CurrentCulture, s_odd) && !ReferenceEquals(CultureInfo.CurrentUICulture, s_odd);

    private static bool IsUsualThenChanged()
    {
        var isUsual = IsUsual();
        CultureInfo.CurrentCulture = s_odd;
        CultureInfo.CurrentUICulture = s_odd;
        return isUsual;
    }

    // A named culture would need data that the process may not have.
    private static CultureInfo OddCulture() => (CultureInfo)CultureInfo.InvariantCulture.Clone();

    public sealed class Traveller
    {
        private readonly bool _beganAtHome = IsUsual();
        private bool _hasLeft;

        [Rule]
        public void Leave() => _hasLeft |= IsUsualThenChanged();

        [StateInvariant]
        public bool IsWhereItWent() => _beganAtHome && IsUsual() != _hasLeft;
    }
}
