using System.Collections;
using System.Globalization;
using System.Text;

namespace SpecTest.Contracts.Runtime;

/// <summary>Shows a value in a message: short, on one line, in the invariant culture, and without throwing or running a lazy sequence.</summary>
internal static class ValueText
{
    private const int MaxItems = 20;
    private const int MaxDepth = 3;
    private const int MaxTextLength = 200;
    private const int MaxLength = 1000;

    public static string Of(object? value)
    {
        // A value's ToString may have contracts of its own, and may format numbers in the current culture.
        var wasRunning = Evaluation.IsRunning;
        Evaluation.IsRunning = true;
        var culture = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        try
        {
            return Cut(Show(value, 0), MaxLength);
        }
        finally
        {
            CultureInfo.CurrentCulture = culture;
            Evaluation.IsRunning = wasRunning;
        }
    }

    private static string Show(object? value, int depth)
    {
        try
        {
            return value switch
            {
                null => "null",
                bool flag => flag ? "true" : "false",
                string text => $"\"{Escape(Cut(text, MaxTextLength), '"')}\"",
                char letter => $"'{Escape(letter.ToString(), '\'')}'",
                long number => $"{number}L",
                ulong number => $"{number}UL",
                uint number => $"{number}U",
                decimal number => $"{number}m",
                double number => Real(number, "double", $"{number:R}", "d"),
                float number => Real(number, "float", $"{number:R}", "f"),
                DateTime or DateTimeOffset => $"{value:O}",
                Enum member => Member(member),
                IEnumerable items when IsStored(items) => depth < MaxDepth ? Items(items, depth + 1) : "[...]",
                _ => Escape(Cut(value.ToString() ?? "", MaxTextLength), quote: null),
            };
        }
        catch (Exception error)
        {
            return $"<{value!.GetType().Name} threw {error.GetType().Name}>";
        }
    }

    private static bool IsStored(IEnumerable items) =>
        items is ICollection || (items.GetType() is { IsNested: false, Namespace: { } space } && space.StartsWith("System.Collections", StringComparison.Ordinal));

    private static string Items(IEnumerable items, int depth)
    {
        var shown = items.Cast<object?>().Take(MaxItems + 1).Select((item, index) => index < MaxItems ? Show(item, depth) : "...");
        return $"[{string.Join(", ", shown)}]";
    }

    private static string Member(Enum member)
    {
        var (type, text) = (member.GetType().Name, member.ToString());
        return char.IsDigit(text[text.Length - 1]) && (char.IsDigit(text[0]) || text[0] == '-')
            ? $"({type})({text})"
            : $"{type}.{text.Replace(", ", $" | {type}.")}";
    }

    private static string Real(double number, string type, string digits, string suffix) => number switch
    {
        double.NaN => type + ".NaN",
        double.PositiveInfinity => type + ".PositiveInfinity",
        double.NegativeInfinity => type + ".NegativeInfinity",
        _ => digits + suffix,
    };

    private static string Cut(string text, int length) =>
        text.Length <= length ? text : text.Substring(0, char.IsHighSurrogate(text[length - 1]) ? length - 1 : length) + "...";

    private static string Escape(string text, char? quote)
    {
        var escaped = new StringBuilder();
        foreach (var letter in text)
        {
            escaped.Append(letter switch
            {
                '\n' => @"\n",
                '\r' => @"\r",
                '\t' => @"\t",
                _ when letter == quote || (letter == '\\' && quote is not null) => @"\" + letter,
                _ when IsInvisible(letter) => $@"\u{(int)letter:X4}",
                _ => letter.ToString(),
            });
        }

        return escaped.ToString();
    }

    private static bool IsInvisible(char letter) => char.GetUnicodeCategory(letter)
        is UnicodeCategory.Control or UnicodeCategory.Format or UnicodeCategory.Surrogate or UnicodeCategory.LineSeparator or UnicodeCategory.ParagraphSeparator;
}
