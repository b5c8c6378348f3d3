using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using SpecTest.Tests.Derivation.Support;

namespace SpecTest.Tests.Derivation;

public class AnnotationTests
{
    [Flags]
    private enum Wide
    {
        A = 1, B = 2, C = 4, D = 8, E = 16, F = 32, G = 64,
        H = 128, I = 256, J = 512, K = 1024, L = 2048, M = 4096, N = 8192,
    }

    public static TheoryData<string> TextMembers() => [.. typeof(Texts).GetProperties().Select(member => member.Name)];

    public static TheoryData<Delegate, string> Mistakes() => new()
    {
        { ([EnumDataType(typeof(DayOfWeek))] double x) => x, "(x) (double): [EnumDataType(typeof(DayOfWeek))] cannot" },
        { ([EnumDataType(typeof(DayOfWeek))] FileMode x) => x, "it is not for FileMode but for DayOfWeek" },
        { ([EnumDataType(typeof(string))] string x) => x, "[EnumDataType(typeof(string))] cannot apply" },
        { ([EnumDataType(typeof(DayOfWeek)), MaxLength(2)] string x) => x, "no value satisfies [EnumDataType(" },
        { ([FileExtensions(Extensions = "csv")] byte[] x) => x, "[FileExtensions(Extensions = \"csv\")] cannot apply" },
        { ([FileExtensions(Extensions = "csv"), MaxLength(3)] string x) => x, "[MaxLength(3)] cannot be met" },
        { ([Range(typeof(int[]), "1", "2")] string x) => x, "(x) (string): [Range(\"1\", \"2\")] cannot apply" },
        { ([CustomValidation(typeof(Rules), "Absent")] int x) => x, "[CustomValidation] " },
    };

    [Theory, Spec("BUILT-001")]
    [MemberData(nameof(TextMembers))]
    public void A_member_is_sometimes_empty_exactly_when_Validator_accepts_that(string name)
    {
        var member = typeof(Texts).GetProperty(name)!;
        var context = new ValidationContext(new Texts()) { MemberName = name };

        var isEverEmpty = Trials.Sample<Texts>().Any(texts => member.GetValue(texts) is "");

        Assert.Equal(Validator.TryValidateProperty("", context, null), isEverEmpty);
    }

    [Fact, Spec("BUILT-001")]
    public void A_position_of_a_record_is_a_member() =>
        Assert.Contains("", Trials.Sample<Parcel>().Select(parcel => parcel.Code));

    [Fact, Spec("BUILT-001")]
    public void A_parameter_of_a_test_always_matches_its_pattern()
    {
        var codes = Trials.GeneratedAndShrunk(Trials.ParameterOf(([RegularExpression("[A-F]{2}")] string x) => x));

        Assert.All(codes, code => Assert.Matches("^[A-F]{2}$", (string)code!));
    }

    [Fact, Spec("BUILT-001")]
    public void Empty_text_is_left_out_when_a_validator_throws_on_it() =>
        Assert.DoesNotContain("", Trials.Sample<Initialled>().Select(initialled => initialled.Name));

    [Theory, Spec("BUILT-002")]
    [InlineData(typeof(Texts))]
    [InlineData(typeof(Enumerated))]
    [InlineData(typeof(Files))]
    [InlineData(typeof(WrittenRanges))]
    [InlineData(typeof(SignUp))]
    public void Validator_accepts_generated_and_shrunk_values(Type type)
    {
        var values = Trials.GeneratedAndShrunk(Trials.For(type));

        Assert.All(values, value => Validator.ValidateObject(value!, new(value!), validateAllProperties: true));
    }

    [Fact, Spec("BUILT-002")]
    public void A_string_takes_every_name_of_its_enum() =>
        Assert.Equal(
            Enum.GetNames<FileMode>().Order(), Trials.Sample<Enumerated>().Select(x => x.Name).Distinct().Order());

    [Fact, Spec("BUILT-002")]
    public void A_number_takes_every_value_of_its_enum() =>
        Assert.Equal([1, 2, 3, 4, 5, 6], Trials.Sample<Enumerated>().Select(x => x.Number).Distinct().Order());

    [Fact, Spec("BUILT-002")]
    public void A_file_name_takes_every_extension_in_either_case() => Assert.Equal(
        [".CSV", ".TSV", ".csv", ".tsv"],
        Trials.Sample<Files>()
            .Select(files => Path.GetExtension(files.Table))
            .Distinct()
            .Order(StringComparer.Ordinal));

    [Fact, Spec("BUILT-002")]
    public void Members_that_must_be_equal_shrink_together()
    {
        var smallest = Trials.Smallest(Strategy.For<SignUp>(), form => form.PasswordAgain?[^1] > '4');

        Assert.Equal(("a@a.test", "Aaaaaaa5"), (smallest.EmailAgain, smallest.PasswordAgain));
    }

    [Fact, Spec("BUILT-002")]
    public void The_attributes_of_a_metadata_class_hold()
    {
        TypeDescriptor.AddProviderTransparent(
            new AssociatedMetadataTypeTypeDescriptionProvider(typeof(Row)), typeof(Row));

        var rows = Trials.GeneratedAndShrunk(Strategy.For<Row>());

        Assert.All(rows, row => Validator.ValidateObject(row, new(row), validateAllProperties: true));
    }

    [Fact, Spec("BUILT-002")]
    public void The_metadata_class_of_a_base_class_holds_too() =>
        Assert.Equal([7, 8, 9], Trials.Sample<LaterRow>().Select(row => row.Size).Distinct().Order());

    [Theory, Spec("BUILT-003")]
    [MemberData(nameof(Mistakes))]
    public void An_attribute_that_cannot_be_met_is_named(Delegate test, string message) => Assert.Contains(
        message, Assert.Throws<ConfigurationException>(() => Trials.ParameterOf(test).Sample(1, seed: 1)).Message);

    [Theory, Spec("BUILT-003")]
    [InlineData(typeof(Careless), "Careless.Name: [Capitalised] threw IndexOutOfRangeException for the value \"\"")]
    [InlineData(typeof(CarelessOfNull), "CarelessOfNull.Name: [Capitalised] threw NullReferenceException for the value null")]
    [InlineData(typeof(CarelessMethod), "CarelessMethod.Count: [CustomValidation] threw DivideByZeroException for the value 0")]
    public void A_validator_that_throws_is_named_with_its_member_and_value(Type type, string message)
    {
        var error =
            Assert.Throws<ConfigurationException>(() => Property.Run(Trials.For(type), _ => true, Trials.Settings(1)));

        Assert.Contains(message, error.Message);
    }

    public static class Rules
    {
        public static ValidationResult? Divides(int count) => 12 % count == 0 ? ValidationResult.Success : new("No.");
    }

    private sealed class Texts
    {
        [RegularExpression("[a-c]{3}")]
        public string Pattern { get; set; } = "";

        [RegularExpression("[a-c]{3}"), Required]
        public string RequiredPattern { get; set; } = "";

        [RegularExpression("[a-c]{3}"), Required(AllowEmptyStrings = true)]
        public string? PatternOrEmpty { get; set; }

        [RegularExpression("[a-c]{3}"), StringLength(5)]
        public string ShortPattern { get; set; } = "";

        [RegularExpression("[a-c]{3}"), MinLength(1)]
        public string LongPattern { get; set; } = "";

        [RegularExpression("[a-c]{3}"), DeniedValues("")]
        public string DeniedPattern { get; set; } = "";

        [RegularExpression("[a-c]@[a-c]"), EmailAddress]
        public string PatternAndEmail { get; set; } = "";

        [Range(1, 12)]
        public string Whole { get; set; } = "";

        [Range(0.5, 1.5)]
        public string Fraction { get; set; } = "";

        [EnumDataType(typeof(FileMode))]
        public string Name { get; set; } = "";

        [EnumDataType(typeof(Wide))]
        public string Flags { get; set; } = "";

        [CreditCard]
        public string Card { get; set; } = "";

        [Base64String]
        public string Data { get; set; } = "";

        [EmailAddress]
        public string Email { get; set; } = "";

        [Url]
        public string Url { get; set; } = "";

        [Phone]
        public string Phone { get; set; } = "";

        [FileExtensions]
        public string Picture { get; set; } = "";

        [AllowedValues("a", "b")]
        public string Listed { get; set; } = "";

        [DataType(DataType.PostalCode)]
        public string Described { get; set; } = "";
    }

    private sealed record Parcel([RegularExpression("[A-F]{2}")] string Code);

    private sealed record Initialled([property: RegularExpression("[A-Z][a-z]"), Capitalised] string Name);

    private sealed record Enumerated(
        [property: Required, EnumDataType(typeof(FileMode))] string Name,
        [property: EnumDataType(typeof(FileMode))] int Number,
        [property: EnumDataType(typeof(FileMode)), Range(2, 3)] byte? Bounded,
        [property: EnumDataType(typeof(FileMode))] object Boxed,
        [property: EnumDataType(typeof(FileShare))] string FewFlags,
        [property: EnumDataType(typeof(Wide))] long ManyFlags,
        [property: EnumDataType(typeof(Wide))] Wide Itself);

    private sealed record Files(
        [property: FileExtensions(Extensions = ".csv, .TSV")] string Table,
        [property: FileExtensions(Extensions = "c++"), StringLength(7)] string? Short,
        [property: Url, FileExtensions] string Picture);

    private sealed record WrittenRanges(
        [property: Required, Range(100.5, 101.5, MinimumIsExclusive = true)] string Double,
        [property: Required, Range(typeof(decimal), "1000", "1001")] string Decimal,
        [property: Required, Range(typeof(long), "5000000000", "5000000009")] string Long,
        [property: Required, Range(typeof(DateTime), "2031-01-01", "2031-02-01")] string Time,
        [property: Required, Range(typeof(DateOnly), "2031-01-01", "2031-02-01")] string Date,
        [property: Required, Range(typeof(TimeSpan), "01:00:00", "02:00:00")] string Duration);

    private sealed class SignUp
    {
        [Required, EmailAddress]
        public string Email { get; set; } = "";

        [Compare(nameof(Email))]
        public string EmailAgain { get; set; } = "";

        [Required, RegularExpression("[A-Z][a-z]{6}[0-9]")]
        public string Password { get; set; } = "";

        [Compare(nameof(Password))]
        public string? PasswordAgain { get; set; }
    }

    [MetadataType(typeof(RowRules))]
    private class Row(int size)
    {
        public int Size { get; } = size;

        public string? Label { get; set; }
    }

    private sealed class LaterRow(int size) : Row(size);

    private sealed class RowRules
    {
        [Range(7, 9)]
        public object? Size { get; set; }

        [Required, StringLength(4)]
        public object? Label { get; set; }
    }

    private sealed record Careless([property: Capitalised] string Name);

    private sealed record CarelessOfNull([property: Capitalised] string? Name);

    private sealed record CarelessMethod([property: CustomValidation(typeof(Rules), nameof(Rules.Divides))] int Count);

    [AttributeUsage(AttributeTargets.All)]
    private sealed class CapitalisedAttribute : ValidationAttribute
    {
        public override bool IsValid(object? value) => !char.IsLower(((string)value!)[0]);
    }
}
