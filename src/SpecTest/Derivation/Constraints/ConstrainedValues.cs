using System.ComponentModel.DataAnnotations;
using System.Globalization;
using SpecTest.Choices;
using SpecTest.Strategies;
using SpecTest.Strategies.Patterns;

namespace SpecTest.Derivation;

/// <summary>Builds the values of a type without parts so that they meet its constraints.</summary>
internal static class ConstrainedValues
{
    /// <summary>The values that satisfy every constraint, when there are few enough candidates to try them all.</summary>
    public static object?[]? Listed(Type type, Constraints constraints)
    {
        IEnumerable<object?>? candidates = constraints.Allowed;
        if (candidates is null && constraints.Denied.Count + constraints.Validators.Count > 0)
        {
            candidates = type == typeof(bool) ? [false, true] : (constraints.Bounds ?? Bounds.For(type))?.Few();
        }

        return candidates?.Where(value => value is not null && constraints.Accepts(value)).ToArray();
    }

    /// <summary>The values, or null when the constraints have no say in how they are built.</summary>
    public static IStrategy? Built(Slot slot, Constraints constraints)
    {
        var lengths = constraints.Lengths;
        IStrategy? values;
        try
        {
            values = slot.Type.Type == typeof(string) ? Text(constraints, lengths)
                : constraints.Validators.Exists(validator => validator is WebUriAttribute) ? Addresses.WebUris()
                : constraints.Bounds?.Values();
        }
        catch (ConfigurationException impossible)
        {
            throw slot.Misconfigured($"{constraints} cannot be met. {impossible.Message}", impossible);
        }

        return values ?? (constraints.Bounds is null ? null : throw constraints.Contradiction());
    }

    private static Strategy<string> Text(Constraints constraints, LongRange lengths)
    {
        // The user's own pattern is the narrowest guide. The other validators check what comes of it.
        var guides = constraints.Validators.Where(validator => validator.IsStandard()).OrderByDescending(validator => validator is RegularExpressionAttribute);
        if (guides.Select(guide => Guided(guide, lengths)).FirstOrDefault(strings => strings is not null) is { } guided)
        {
            return guided;
        }

        var text = Strategy.Text(Alphabet.Unicode, lengths);
        return constraints.RefusesBlank ? text.Select(static value => string.IsNullOrWhiteSpace(value) ? "a" + value[1..] : value) : text;
    }

    private static Strategy<string>? Guided(ValidationAttribute guide, LongRange lengths) => guide switch
    {
        RegularExpressionAttribute regex => new Pattern(regex.Pattern).Strings(lengths),
        EmailAddressAttribute => (Addresses.Emails.CanHave(lengths) ? Addresses.Emails : new("[a-z]+@[a-z]")).Strings(lengths),
        UrlAttribute => (Addresses.Urls.CanHave(lengths) ? Addresses.Urls : new("(http|https|ftp)://[a-z]?")).Strings(lengths),
        PhoneAttribute => new Pattern(@"\+?(\([0-9]{1,4}\) ?)?[0-9]+([ .-][0-9]{1,4}){0,3}").Strings(lengths),
        Base64StringAttribute => new Pattern("([A-Za-z0-9+/]{4})*([A-Za-z0-9+/]([AQgw]=|[A-Za-z0-9+/][AEIMQUYcgkosw048])=)?").Strings(lengths),
        CreditCardAttribute => new Pattern("[0-9]{13,19}").Strings(lengths).Select(WithCheckDigit),
        RangeAttribute { Minimum: int min, Maximum: int max } =>
            Strategy.Integers(min, max).Select(static number => number.ToString(CultureInfo.InvariantCulture)),
        _ => null,
    };

    private static string WithCheckDigit(string digits) =>
        Enumerable.Range(0, 10).Select(last => digits[..^1] + (char)('0' + last)).First(new CreditCardAttribute().IsValid);
}
