using SpecTest.Tests.Derivation.Support;

[assembly: SpecTest.UseStrategies(typeof(SpecTest.Tests.Derivation.CustomStrategyTests.AssemblyStrategies))]

namespace SpecTest.Tests.Derivation;

// Each test registers a type that is private to it, so no other test can see the registration.
public class CustomStrategyTests
{
    private static Strategy<int> Digits => Strategy.Integers(0, 9);

    private static Strategy<int> Failing => throw new InvalidOperationException("not today");

    public static TheoryData<Delegate, string> BadReferences() => new()
    {
        { ([From("Digit")] int x) => x, "Did you mean \"Digits\"?" },
        { ([From(nameof(Digits))] string x) => x, "gives int, but string is needed" },
        { ([From(nameof(Failing))] int x) => x, "threw InvalidOperationException: not today" },
        { ([From(typeof(string), nameof(string.Empty))] int x) => x, "not a Strategy<T>" },
        { [UseStrategies(typeof(Tag))] (int x) => x, "no public or internal static member" },
        { [UseStrategies(typeof(ClassStrategies)), UseStrategies(typeof(MethodStrategies))] (int x) => x, "each serve CustomStrategyTests.Tag" },
    };

    [Fact, Spec("HYP-013")]
    public void From_replaces_the_strategy_of_a_parameter() =>
        Assert.All(Trials.ParameterOf(([From(nameof(Digits))] int? x) => x).Sample(100, seed: 1), value => Assert.InRange((int)value!, 0, 9));

    [Fact, Spec("HYP-012", "HYP-013")]
    public void Constraints_hold_for_a_strategy_of_the_users_own() =>
        Assert.Equal([8, 9], Trials.GeneratedAndShrunk(Trials.ParameterOf(([From(nameof(Digits)), Gt(7)] int x) => x)).Cast<int>().Distinct().Order());

    [Theory, Spec("HYP-071")]
    [MemberData(nameof(BadReferences), DisableDiscoveryEnumeration = true)]
    public void A_bad_reference_to_a_strategy_is_explained(Delegate test, string expected) =>
        Assert.Contains(expected, Assert.Throws<ConfigurationException>(() => Trials.ArgumentsOf(test)).Message);

#pragma warning disable STG010 // Registering is what these test, each for a type that only it uses.
    [Fact, Spec("HYP-014")]
    public void A_registered_strategy_serves_nested_uses_of_a_type_that_was_derived_before()
    {
        Strategy.For<List<(int, Late?)>>();

        Strategy.Register(Strategy.Just(new Late(7)));

        Assert.Equal([null, new Late(7)], Trials.Sample<List<(int, Late?)>>().SelectMany(list => list).Select(pair => pair.Item2).ToHashSet());
    }

    [Fact, Spec("HYP-014")]
    public void A_type_can_be_registered_as_a_refinement_of_its_default()
    {
        Strategy.Register(Strategy.For<Refined>().Where(refined => refined.Value > 0));

        Assert.All(Trials.Sample<Refined>(), refined => Assert.True(refined.Value > 0));
    }
#pragma warning restore STG010

    [Fact, Spec("HYP-014")]
    public void A_test_class_can_register_in_its_static_constructor() =>
        Assert.Equal([new Early(3)], Trials.ArgumentsOf(typeof(Registering), nameof(Registering.Test)).Strategy.Sample(1)[0]);

    [Fact, Spec("HYP-071")]
    public void A_bad_strategy_in_a_static_field_is_reported_with_its_own_message()
    {
        var error = Assert.Throws<ConfigurationException>(() => Trials.ArgumentsOf(typeof(Misinitialized), nameof(Misinitialized.Test)));

        Assert.Contains("Misinitialized threw ConfigurationException: Strategy.Integers: min (5)", error.Message);
    }

    [Theory, Spec("HYP-014")]
    [InlineData(typeof(Scoped), nameof(Scoped.WithOwn), "method")]
    [InlineData(typeof(Scoped), nameof(Scoped.Plain), "class")]
    [InlineData(typeof(Inheriting), nameof(Scoped.Plain), "class")]
    [InlineData(typeof(Unscoped), nameof(Unscoped.Plain), "assembly")]
    public void The_nearest_scope_serves_a_nested_type(Type testClass, string method, string expected)
    {
        var arguments = Trials.ArgumentsOf(testClass, method).Strategy.Sample(1)[0];

        Assert.Equal([(new Tag(expected), new Tag(expected))], arguments);
    }

    [Fact, Spec("HYP-014")]
    public void Scopes_derived_in_parallel_do_not_mix()
    {
        string[] methods = [.. Enumerable.Range(0, 200).Select(i => i % 2 == 0 ? nameof(Scoped.WithOwn) : nameof(Scoped.Plain))];

        var tags = methods.AsParallel().AsOrdered().Select(method => ((Tag, Tag))Trials.ArgumentsOf(typeof(Scoped), method).Strategy.Sample(1)[0][0]!).ToList();

        Assert.Equal(Enumerable.Range(0, 200).Select(i => i % 2 == 0 ? "method" : "class"), tags.Select(pair => pair.Item1.Name));
        Assert.True(Trials.Sample<Tag>().Distinct().Count() > 3);
    }

    internal sealed record Tag(string Name);

    internal static class AssemblyStrategies
    {
        public static readonly Strategy<Tag> Tags = Strategy.Just(new Tag("assembly"));
    }

    private static class ClassStrategies
    {
        public static Strategy<Tag> Tags { get; } = Strategy.Just(new Tag("class"));
    }

    private static class MethodStrategies
    {
        public static Strategy<Tag> Tags() => Strategy.Just(new Tag("method"));
    }

    [UseStrategies(typeof(ClassStrategies))]
    private class Scoped
    {
        [UseStrategies(typeof(MethodStrategies))]
        public virtual bool WithOwn((Tag, Tag) pair) => true;

        public virtual bool Plain((Tag, Tag) pair) => true;
    }

    private sealed class Inheriting : Scoped;

    private static class Unscoped
    {
        public static bool Plain((Tag, Tag) pair) => true;
    }

    private static class Registering
    {
        static Registering() => Strategy.Register(Strategy.Just(new Early(3)));

        public static bool Test(Early early) => true;
    }

    private static class Misinitialized
    {
        public static readonly Strategy<int> Backwards = Strategy.Integers(5, 1);

        public static bool Test([From(nameof(Backwards))] int x) => true;
    }

    private sealed record Early(int Value);

    private readonly record struct Late(int Value);

    private sealed record Refined(int Value);
}
