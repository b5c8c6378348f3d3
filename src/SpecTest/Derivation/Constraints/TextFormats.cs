using System.ComponentModel.DataAnnotations;
using System.Globalization;
using System.Text.RegularExpressions;
using SpecTest.Choices;
using SpecTest.Strategies;
using SpecTest.Strategies.Patterns;

namespace SpecTest.Derivation;

/// <summary>Builds the strings that the attributes of DataAnnotations describe.</summary>
internal static class TextFormats
{
    private const string Phones = @"\+?(\([0-9]{1,4}\) ?)?[0-9]+([ .-][0-9]{1,4}){0,3}";
    private const string Base64 = "([A-Za-z0-9+/]{4})*([A-Za-z0-9+/]([AQgw]=|[A-Za-z0-9+/][AEIMQUYcgkosw048])=)?";

    /// <summary>
    /// The strings of the narrowest format, which the other validators then check. Null when none names a format.
    /// </summary>
    public static Strategy<string>? For(List<ValidationAttribute> validators, LongRange lengths, ChoiceFormat format)
    {
        var standard = validators.FindAll(Validation.IsStandard);
        var isUrl = standard.Exists(validator => validator is UrlAttribute);
        foreach (var guide in standard.OrderBy(Breadth))
        {
            var strings = Guided(guide, lengths)
                ?? (format == ChoiceFormat.First ? null : GuidedSinceSecondFormat(guide, lengths, isUrl));
            if (strings is not null)
            {
                return strings;
            }
        }

        return null;
    }

    private static int Breadth(ValidationAttribute guide) => guide switch
    {
        RegularExpressionAttribute => 0,
        FileExtensionsAttribute => 1,
        _ => 2,
    };

    private static Strategy<string>? Guided(ValidationAttribute guide, LongRange lengths) => guide switch
    {
        RegularExpressionAttribute regex => new Pattern(regex.Pattern).Strings(lengths),
        EmailAddressAttribute => UsualOrShort(Addresses.Emails, "[a-z]+@[a-z]", lengths),
        UrlAttribute => UsualOrShort(Addresses.Urls, "(http|https|ftp)://[a-z]?", lengths),
        PhoneAttribute => new Pattern(Phones).Strings(lengths),
        Base64StringAttribute => new Pattern(Base64).Strings(lengths),
        CreditCardAttribute => new Pattern("[0-9]{13,19}").Strings(lengths).Select(WithCheckDigit),
        RangeAttribute { Minimum: int min, Maximum: int max } =>
            Strategy.Integers(min, max).Select(static number => number.ToString(CultureInfo.InvariantCulture)),
        _ => null,
    };

    private static Strategy<string>? GuidedSinceSecondFormat(
        ValidationAttribute guide, LongRange lengths, bool isUrl) =>
        guide switch
        {
            FileExtensionsAttribute files => FileNames(files, isUrl).Strings(lengths),
            EnumDataTypeAttribute { EnumType: var type } => Written(Enums.For(type), static value => $"{value}"),
            RangeAttribute range => WithinRange(range),
            _ => null,
        };

    private static Strategy<string> UsualOrShort(Pattern usual, string shortest, LongRange lengths) =>
        (usual.CanHave(lengths) ? usual : new(shortest)).Strings(lengths);

    private static string WithCheckDigit(string digits) => Enumerable.Range(0, 10)
        .Select(last => digits[..^1] + (char)('0' + last))
        .First(new CreditCardAttribute().IsValid);

    // The attribute ignores the spaces and dots in its list, and the case of both the list and the name.
    private static Pattern FileNames(FileExtensionsAttribute files, bool isUrl)
    {
        var listed = string.Concat(files.Extensions.Where(letter => letter is not (' ' or '.')))
            .Split(',', StringSplitOptions.RemoveEmptyEntries);
        var spellings = listed.Select(extension => extension.ToLowerInvariant())
            .Concat(listed.Select(extension => extension.ToUpperInvariant()));
        var name = isUrl ? @"https?://[a-z]+\.example/[a-zA-Z0-9_-]+" : "[a-zA-Z0-9_-]+([ .][a-z0-9é]{1,8})?";
        return new($@"{name}\.({string.Join('|', spellings.Distinct().Select(Regex.Escape))})");
    }

    private static Strategy<string>? WithinRange(RangeAttribute range)
    {
        var bounds = Bounds.For(range.OperandType);
        bounds?.Limit(range.Minimum, isUpper: false, range.MinimumIsExclusive);
        bounds?.Limit(range.Maximum, isUpper: true, range.MaximumIsExclusive);
        var isInvariant = range.ConvertValueInInvariantCulture || range.OperandType == typeof(double);
        return Written(bounds?.Values(), value => value switch
        {
            DateTime time => time.ToString("s", CultureInfo.InvariantCulture),
            DateTimeOffset or DateOnly or TimeOnly => ((IFormattable)value).ToString("O", CultureInfo.InvariantCulture),
            _ => string.Format(isInvariant ? CultureInfo.InvariantCulture : CultureInfo.CurrentCulture, "{0}", value),
        });
    }

    private static Strategy<string>? Written(IStrategy? values, Func<object?, string> write) =>
        values is null ? null : Typed.Boxed(values).Select(write);
}
