using System.Globalization;
using System.Text;
using SpecTest.Printing;
using SpecTest.Tests.Derivation.Support;
using SpecTest.Tests.Support;

namespace SpecTest.Tests.Derivation;

[Spec("HYP-010")]
public class EverydayTypeTests
{
    [Flags]
    private enum Masked
    {
        None = 0,
        A = 1,
        B = 2,
        C = 4,
        All = ~0,
    }

    [Theory]
    [InlineData(typeof(Holder<Exception>))]
    [InlineData(typeof(Holder<AggregateException>))]
    [InlineData(typeof(Holder<ArgumentNullException>))]
    [InlineData(typeof(Holder<CancellationToken>))]
    [InlineData(typeof(Holder<ILookup<string, int?>>))]
    [InlineData(typeof(Holder<StringBuilder>))]
    [InlineData(typeof(Holder<Lazy<int>>))]
    public void A_member_of_an_everyday_type_varies(Type type) =>
        Assert.InRange(Trials.For(type).Sample(50, seed: 1).Select(value => CSharpPrinter.Print(value, type)).Distinct().Count(), 2, 50);

    [Fact]
    public void A_culture_shrinks_to_the_invariant_one() => Assert.Same(CultureInfo.InvariantCulture, Trials.Smallest(Strategy.For<Holder<CultureInfo>>(), _ => true).Value);

    [Fact]
    public void Time_zones_vary_or_the_run_says_why_not() =>
        Assert.True(Trials.Sample<TimeZoneInfo>().Any(zone => zone.SupportsDaylightSavingTime) || Trials.Warnings(Strategy.For<TimeZoneInfo>()).Count > 0);

    [Fact]
    public void Flags_shrink_to_the_lowest() => Assert.Equal(["EverydayTypeTests.Masked.A"], Runs.Smallest(Strategy.For<Masked>(), flags => flags != 0));

    [Fact]
    public void Flags_shrink_to_the_lowest_beside_other_values() =>
        Assert.Equal(["(5, FileShare.Read)"], Runs.Smallest(Strategy.For<(int, FileShare)>(), pair => pair is { Item1: >= 5, Item2: not 0 }));

    [Fact]
    public void A_mask_shrinks_to_the_flags_that_matter() =>
        Assert.Equal(Masked.A | Masked.C, Trials.Smallest(Strategy.For<Masked>(), flags => flags.HasFlag(Masked.A | Masked.C)));

    [Fact]
    public void An_optional_parameter_that_cannot_be_generated_keeps_its_default_with_a_warning() =>
        Assert.StartsWith("EverydayTypeTests.Options.Comparer always had its default value.", Assert.Single(Trials.Warnings(Strategy.For<Options>())));

    [Fact]
    public void An_optional_parameter_of_a_test_keeps_its_default() =>
        Assert.Null(Trials.ParameterOf((FileStream? stream = null) => stream).Sample(1)[0]);

    [Fact, Spec("HYP-011")]
    public void An_open_generic_subtype_is_left_out_with_a_warning() =>
        Assert.Contains("its subtype EverydayTypeTests.Box<", Assert.Single(Trials.Warnings(Strategy.For<Shape>())));

    [Theory, Spec("HYP-015")]
    [InlineData(typeof(OldNode), "needed for EverydayTypeTests.OldNode.Next: every value of it must contain another (EverydayTypeTests.OldNode -> EverydayTypeTests.OldNode)")]
    [InlineData(typeof(List<Hen>), "(EverydayTypeTests.Hen -> EverydayTypeTests.Egg -> EverydayTypeTests.Hen)")]
    [InlineData(typeof(OldNode), "#nullable enable")]
    public void A_cycle_with_no_way_out_is_named_with_the_remedy(Type type, string text) =>
        Assert.Contains(text, Assert.Throws<StrategyGenerationException>(() => Trials.For(type)).Message);

    private sealed record Holder<T>(T Value);

    private sealed record Options(int Size = 1, IComparer<int>? Comparer = null);

    private abstract record Shape;

    private sealed record Circle(double Radius) : Shape;

    private sealed record Box<T>(T Content) : Shape;

    private sealed record Hen(Egg From);

    private sealed record Egg(Hen From);

#nullable disable
    private sealed class OldNode
    {
        public OldNode Next { get; set; }
    }
}
