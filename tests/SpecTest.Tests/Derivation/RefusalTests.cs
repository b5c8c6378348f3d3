using System.Text.RegularExpressions;
using SpecTest.Tests.Derivation.Support;

namespace SpecTest.Tests.Derivation;

public class RefusalTests
{
    [Fact, Spec("TYPE-001")]
    public void A_constructor_refuses_with_an_exception_of_the_users_own() =>
        Assert.All(Trials.GeneratedAndShrunk(Strategy.For<Dose>()), dose => Assert.True(dose.Milligrams > 0));

    [Fact, Spec("TYPE-001")]
    public void An_Add_method_skips_what_the_items_constructor_refuses() =>
        Assert.Contains(Trials.Sample<Prescription>(), prescription => prescription.Doses.Count > 2);

    [Theory, Spec("TYPE-001")]
    [InlineData("NotSupportedException", true)]
    [InlineData("System.NotSupportedException", true)]
    [InlineData("SystemException", true)]
    [InlineData("TimeoutException", false)]
    public void The_setting_adds_a_type_and_its_subtypes(string listed, bool passes) => Assert.Equal(
        passes,
        Property.Run(Strategy.For<Even>(), _ => true, Trials.Settings(1) with { Refusals = [listed] }).Passed);

    [Theory, Spec("TYPE-002")]
    [InlineData(typeof(Initial), typeof(IndexOutOfRangeException))]
    [InlineData(typeof(Doubled), typeof(OverflowException))]
    [InlineData(typeof(Trimmed), typeof(NullReferenceException))]
    public void A_fault_in_a_constructor_fails_the_test(Type type, Type fault) => Assert.IsType(
        fault,
        Assert.Single(Property.Run(Trials.For(type), _ => true, Trials.Settings(1)).Failures).Exception);

    [Fact, Spec("TYPE-002")]
    public void A_fault_is_shown_with_its_call_and_its_path()
    {
        var told = Property.Run(Strategy.For<Ward>(), _ => true, Trials.Settings(1)).ToString();

        Assert.Contains("""new RefusalTests.Initial(name: "")""", told);
        Assert.Contains("was needed for RefusalTests.Ward.Patients[]", told);
    }

    [Fact, Spec("TYPE-003")]
    public void Text_is_made_to_match_the_constructors_own_pattern() =>
        Assert.InRange(Trials.Sample<BedNumber>(50).Select(bed => bed.Text).Distinct().Count(), 20, 50);

    [Fact, Spec("TYPE-003")]
    public void Several_narrow_guards_are_all_met() =>
        Assert.Equal(0, Property.Run(Strategy.For<Visit>(), _ => true, Trials.Settings(1)).Discarded);

    private sealed class ClinicException(string why) : Exception(why);

    public sealed class Dose(int milligrams)
    {
        public int Milligrams { get; } = milligrams > 0 ? milligrams : throw new ClinicException("Too little.");
    }

    public sealed class Prescription
    {
        private readonly List<Dose> _doses = [];

        public IReadOnlyList<Dose> Doses => _doses;

        public void AddDose(int milligrams) => _doses.Add(new(milligrams));
    }

    private sealed class Even(int value)
    {
        public int Value { get; } = value % 2 == 0 ? value : throw new NotSupportedException();
    }

    private sealed class Initial(string name)
    {
        public char Letter { get; } = name[0];
    }

    private sealed class Doubled(int value)
    {
        public int Twice { get; } = checked(2 * Math.Max(value, 0));
    }

    private sealed class Trimmed(string? text)
    {
        public string Text { get; } = text!.Trim();
    }

    private sealed record Ward(List<Initial> Patients);

    private sealed class BedNumber(string text)
    {
        public string Text { get; } = Regex.IsMatch(text, "^W[0-9]{3}-[A-D]$") ? text : throw new ClinicException(text);
    }

    private sealed class Visit(int month, int day, int hour, string email)
    {
        public DateTime Time { get; } = new(2020, month, day, hour, 0, 0, DateTimeKind.Utc);

        public string Email { get; } = email.Contains('@') ? email : throw new ClinicException(email);
    }
}
