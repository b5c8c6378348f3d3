using SpecTest.Tests.Derivation.Support;
using SpecTest.Tests.Derivation.Support.Harbour;

namespace SpecTest.Tests.Derivation;

public class FurtherWayTests
{
    [Fact, Spec("TYPE-010")]
    public void A_companions_generic_factories_are_used() =>
        Assert.Equal(
            7, Trials.Smallest(Strategy.For<Reply<int>>(), reply => reply is { IsGiven: true, Content: > 6 }).Content);

    [Fact, Spec("TYPE-010")]
    public void An_implicit_operator_is_used() =>
        Assert.Equal(31, Trials.Smallest(Strategy.For<Knots>(), knots => knots.Speed > 30).Speed);

    [Fact, Spec("TYPE-010")]
    public void A_Try_method_gives_only_what_it_accepts() =>
        Assert.Equal(1, Trials.Smallest(Strategy.For<Pier>(), _ => true).Number);

    [Fact, Spec("TYPE-010")]
    public void A_result_is_opened_when_it_is_a_success() =>
        Assert.Equal(2, Trials.Smallest(Strategy.For<CallSign>(), _ => true).Text.Length);

    [Fact, Spec("TYPE-010")]
    public void A_builder_is_given_its_parts() =>
        Assert.Equal(3, Trials.Smallest(Strategy.For<Voyage>(), voyage => voyage.Crew > 2).Crew);

    [Fact, Spec("TYPE-010")]
    public void Internal_factories_and_instances_are_the_last_resort() =>
        Assert.Equal(
            ["ebb", "flood"], Trials.Sample<Crossing>().Select(crossing => crossing.Tide.Name).Distinct().Order());

    [Fact, Spec("TYPE-011")]
    public void A_pure_factory_is_used_whatever_its_name() =>
        Assert.Equal(1, Trials.Smallest(Strategy.For<Sluice>(), sluice => sluice.Flow > 0).Flow);

    [Fact, Spec("TYPE-011")]
    public void A_factory_that_reads_a_file_is_never_called_and_the_pass_says_so()
    {
        var warnings = Trials.Warnings(Strategy.For<Chart>());

        Assert.Contains(
            warnings,
            warning => warning.Contains("Chart.Open(string), as it calls File.Exists", StringComparison.Ordinal));
        Assert.DoesNotContain(Trials.Sample<Chart>(), chart => chart.IsFromDisk);
    }

    [Fact, Spec("TYPE-011")]
    public void Ways_that_leave_nothing_out_give_no_warning() =>
        Assert.Empty(Trials.Warnings(Strategy.For<(Reply<int>, Knots, Pier, CallSign, Sluice, Voyage, Vessel)>()));

    [Fact, Spec("TYPE-012")]
    public void A_type_with_only_Parse_is_made_through_it() =>
        Assert.Contains(Trials.Sample<Bearing>(), bearing => bearing.Degrees > 9);

    [Fact, Spec("TYPE-012")]
    public void A_Parse_that_accepts_nothing_is_named() => Assert.Contains(
        "Cipher.Parse(string), which threw FormatException",
        Property.Run(Strategy.For<Cipher>(), _ => true, Trials.Settings(1)).ToString());

    [Fact, Spec("TYPE-013")]
    public void A_concrete_class_and_its_subtypes_all_occur() => Assert.Equal(
        [nameof(Ferry), nameof(NightFerry), nameof(Vessel)],
        Trials.Sample<Vessel>().Select(vessel => vessel.GetType().Name).Distinct().Order());

    [Fact, Spec("TYPE-013")]
    public void A_value_shrinks_to_the_base_class() =>
        Assert.Equal(new Vessel(0), Trials.Smallest(Strategy.For<Vessel>(), _ => true));

    [Fact, Spec("TYPE-014")]
    public void A_subtype_that_is_never_built_is_reported_and_discards_nothing()
    {
        var result = Property.Run(Strategy.For<List<Signal>>(), _ => true, Trials.Settings(1));

        Assert.Equal((true, 0), (result.Passed, result.Discarded));
        Assert.Contains("Weak: No FurtherWayTests.Cipher was ever built", result.ToString());
    }

    private sealed class Tide
    {
        private Tide(string name) => Name = name;

        public string Name { get; }

        internal static Tide Ebb => new("ebb");

        internal static Tide Flood => new("flood");
    }

    private sealed class Crossing
    {
        private Crossing(Tide tide) => Tide = tide;

        public Tide Tide { get; }

        internal static Crossing Schedule(Tide tide) => new(tide);
    }

    private sealed class Chart
    {
        private Chart(int scale, bool isFromDisk) => (Scale, IsFromDisk) = (scale, isFromDisk);

        public int Scale { get; }

        public bool IsFromDisk { get; }

        public static Chart Blank(int scale) => new(scale, isFromDisk: false);

        public static Chart Open(string path) => new(File.Exists(path) ? 1 : 0, isFromDisk: true);
    }

    private sealed class Cipher
    {
        private Cipher(string text) => Text = text;

        public string Text { get; }

        public static Cipher Parse(string text) =>
            text.Sum(letter => letter) == -text.Length - 1 ? new(text) : throw new FormatException("Wrong check sum.");
    }

    private abstract record Signal;

    private sealed record Flag(int Colour) : Signal;

    private sealed record Coded(Cipher Cipher) : Signal;
}
