using System.Globalization;
using System.Net;
using System.Text;
using System.Text.RegularExpressions;
using static System.FormattableString;

namespace SpecTest.Printing;

/// <summary>Values that hold no other value, and so print without the risk of a cycle.</summary>
internal static class Literals
{
    /// <summary>Null when the value is not of such a type.</summary>
    /// <param name="value">Any value.</param>
    /// <param name="isExpected">Whether the value's very type is expected where it stands.</param>
    public static Code? Print(object value, bool isExpected)
    {
        if (value is Enum member)
        {
            return Print(member);
        }

        return (NumberLiterals.Print(value, isExpected) ?? PrintOther(value) ?? TimeLiterals.Print(value)) is { } text ? (Code)text : null;
    }

    private static Code Print(Enum value)
    {
        var type = value.GetType();
        var typeName = TypeNames.Of(type);
        var names = value.ToString().Split(", ");
        if (!Enum.IsDefined(type, names[0]))
        {
            var number = (IFormattable)Convert.ChangeType(value, Enum.GetUnderlyingType(type), CultureInfo.InvariantCulture);
            return NumberLiterals.Cast(typeName, NumberLiterals.Digits(number));
        }

        return new Code.Text(string.Join(" | ", names.Select(name => $"{typeName}.{Identifiers.Escape(name)}"))) { HasOperator = names.Length > 1 };
    }

    private static string? PrintOther(object value) => value switch
    {
        bool flag => flag ? "true" : "false",
        string text => TextLiterals.Quote(text),
        char character => TextLiterals.Quote(character),
        Rune rune => rune.IsBmp ? $"new Rune({TextLiterals.Quote((char)rune.Value)})" : Invariant($"new Rune(0x{rune.Value:X})"),
        Guid guid => guid == Guid.Empty ? "Guid.Empty" : $"new Guid(\"{guid}\")",
        Uri uri => $"new Uri({TextLiterals.Quote(uri.OriginalString)}{(uri.IsAbsoluteUri ? "" : ", UriKind.Relative")})",
        Version version => $"new Version({version.ToString().Replace(".", ", ", StringComparison.Ordinal)})",
        IPAddress address => $"IPAddress.Parse(\"{address}\")",
        IPEndPoint end => Invariant($"new IPEndPoint({PrintOther(end.Address)}, {end.Port})"),
        Type type when TypeFacts.HasName(type) => $"typeof({TypeNames.ForTypeOf(type)})",
        StringBuilder builder => $"new StringBuilder({TextLiterals.Quote(builder.ToString())})",
        Regex regex => $"new Regex({TextLiterals.Quote(regex.ToString())}, {Layout.OneLine(Print(regex.Options))})",
        CultureInfo culture => culture.Name.Length == 0 ? "CultureInfo.InvariantCulture" : $"new CultureInfo({TextLiterals.Quote(culture.Name)})",
        TimeZoneInfo zone => $"TimeZoneInfo.FindSystemTimeZoneById({TextLiterals.Quote(zone.Id)})",
        Index index => Invariant($"Index.From{(index.IsFromEnd ? "End" : "Start")}({index.Value})"),
        StringComparer comparer => Print(comparer),
        _ => null,
    };

    private static string? Print(StringComparer comparer) => Enum.GetValues<StringComparison>().OrderDescending()
        .Where(comparison => StringComparer.FromComparison(comparison).Equals(comparer))
        .Select(comparison => $"StringComparer.{comparison}")
        .FirstOrDefault();
}
