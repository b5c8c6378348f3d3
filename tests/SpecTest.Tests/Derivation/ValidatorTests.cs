using System.ComponentModel.DataAnnotations;
using SpecTest.Tests.Derivation.Support;

namespace SpecTest.Tests.Derivation;

[Spec("HYP-012")]
public class ValidatorTests
{
    [Theory]
    [InlineData(typeof(Numbers))]
    [InlineData(typeof(Texts))]
    [InlineData(typeof(Formats))]
    [InlineData(typeof(Custom))]
    [InlineData(typeof(Period))]
    [InlineData(typeof(Trimmed))]
    public void Validator_accepts_generated_and_shrunk_values(Type type)
    {
        var values = Trials.GeneratedAndShrunk(Trials.For(type));

        Assert.All(values, value => Validator.ValidateObject(value!, new ValidationContext(value!), validateAllProperties: true));
    }

    [Fact]
    public void Constraints_on_a_record_position_and_its_property_intersect() =>
        Assert.Equal([3, 4, 5], Trials.Sample<Position>().Select(position => position.Value).Distinct().Order());

    [Fact]
    public void A_position_handed_to_a_base_record_keeps_its_constraints() =>
        Assert.Equal([3, 4, 5], Trials.Sample<DerivedPosition>().Select(position => position.Value).Distinct().Order());

    [Fact]
    public void A_validator_that_refuses_everything_is_named()
    {
        var strategy = Trials.ParameterOf(([Even, MultipleOf(2), Never] int x) => x);

        Assert.Contains("[Never] on", Assert.Throws<StrategyGenerationException>(() => strategy.Sample(1)).Message);
    }

    [Fact, Spec("HYP-071")]
    public void A_bad_constraint_inside_a_type_is_reported_with_its_path() =>
        Assert.Contains("Mistaken>[].Age (int)", Assert.Throws<ConfigurationException>(Strategy.For<List<Mistaken>>).Message);

    private sealed class Numbers
    {
        [Range(1, 10)]
        public long Whole { get; set; }

        [Range(0, 2, MinimumIsExclusive = true, MaximumIsExclusive = true)]
        public double RoundedByValidator { get; set; }

        [Range(0.01, double.MaxValue)]
        public decimal Price { get; set; }

        [Range(0.0, 1.0, MaximumIsExclusive = true)]
        public float? Share { get; set; }

        [Range(typeof(decimal), "0.5", "9.5", ParseLimitsInInvariantCulture = true)]
        public decimal Parsed { get; set; }

        [Range(typeof(DateTime), "2020-01-01", "2020-12-31")]
        public DateTime When { get; set; }

        [EnumDataType(typeof(DayOfWeek))]
        [DeniedValues(DayOfWeek.Sunday)]
        public DayOfWeek Day { get; set; }
    }

    private sealed record Texts(
        [property: Required, StringLength(8, MinimumLength = 2)] string? Name,
        [property: RegularExpression("a|ab|b+")] string FirstMatchOnly,
        [property: RegularExpression(@"^(?=.*\d)(?=.*[a-z]).{8,}$"), MaxLength(12)] string Password,
        [property: Required, RegularExpression("[ a]*")] string NotBlank,
        [property: DeniedValues("", null)] string? Denied,
        [property: Range(1, 12)] string Month,
        [property: Length(1, 3)] int[] Items);

    private sealed record Formats(
        [property: EmailAddress] string Email,
        [property: EmailAddress, MaxLength(5)] string ShortEmail,
        [property: Url, StringLength(30)] string? Url,
        [property: Phone] string Phone,
        [property: CreditCard] string Card,
        [property: Base64String] string Data);

    private sealed record Custom([property: Even] int Even, [property: Zip] string Zip, bool Choice, [property: Compare("Choice")] bool Confirmed);

    private sealed record Period(DateOnly Start, DateOnly End) : IValidatableObject
    {
        public IEnumerable<ValidationResult> Validate(ValidationContext validationContext) => Start < End ? [] : [new("The end comes first.")];
    }

    private sealed class Trimmed(string name)
    {
        [MinLength(3)]
        public string Name { get; } = name.Trim();

        [Range(0, 20)]
        public int Computed => Name.Length;
    }

    private record Position([Ge(3)][property: Range(1, 5)] int Value);

    private sealed record DerivedPosition(int Value) : Position(Value);

#pragma warning disable STM005 // The engine has to refuse it too.
    private sealed record Mistaken([Ge(10), Le(1)] int Age);
#pragma warning restore STM005

    [AttributeUsage(AttributeTargets.All)]
    private sealed class EvenAttribute : ValidationAttribute
    {
        public override bool IsValid(object? value) => (int)value! % 2 == 0;
    }

    [AttributeUsage(AttributeTargets.All)]
    private sealed class NeverAttribute : ValidationAttribute
    {
        protected override ValidationResult IsValid(object? value, ValidationContext validationContext) => new("No.");
    }

    [AttributeUsage(AttributeTargets.All)]
    private sealed class ZipAttribute() : RegularExpressionAttribute("[0-9]{5}-[0-9]{4}");
}
