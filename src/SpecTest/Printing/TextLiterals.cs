using System.Buffers;
using System.Globalization;
using System.Text;

namespace SpecTest.Printing;

/// <summary>
/// String and character literals in which two different texts never look the same. A character stands for itself only when it
/// is known to be visible, to run left to right, to combine with nothing and to resemble no ASCII character.
/// </summary>
internal static class TextLiterals
{
    private const string PlainSymbols = "£¥§©®°±¿÷€";
    private const string LatinLookalikes = "\u00D7\u0131\u0132\u0133\u0138\u013F\u0140\u0149\u017F";

    /// <summary>The Greek and Cyrillic letters that pass for no Latin letter or digit.</summary>
    private static readonly SearchValues<char> _distinctLetters = SearchValues.Create("ΓΔΘΛΞΠΣΦΨΩβδεζηθλξπςφψωБГДЖИЙЛПФЦЧШЩЪЫЭЮЯджзийлфцчшщъыэюя");

    public static string Quote(string text) => $"\"{Escape(text, '"')}\"";

    public static string Quote(char character) => $"'{Escape(character.ToString(), '\'')}'";

    /// <summary>The text as it stands between two <paramref name="quote"/> characters.</summary>
    public static string Escape(string text, char? quote = null)
    {
        if (!text.AsSpan().ContainsAnyExceptInRange(' ', '~') && !text.AsSpan().ContainsAny('\\', quote ?? '\\'))
        {
            return text;
        }

        // In a Russian or Greek text, the letters that look Latin mislead nobody.
        var isGreekOrCyrillic = text.AsSpan().ContainsAny(_distinctLetters) && !text.Any(char.IsAsciiLetter);
        var escaped = new StringBuilder(text.Length);
        for (var i = 0; i < text.Length; i++)
        {
            var point = char.IsSurrogatePair(text, i) ? char.ConvertToUtf32(text[i], text[++i]) : text[i];
            if (point == '\\' || point == quote)
            {
                escaped.Append('\\').Append((char)point);
            }
            else if (IsPlain(point) || (isGreekOrCyrillic && IsGreekOrCyrillicLetter(point)))
            {
                escaped.Append(new Rune(point).ToString());
            }
            else
            {
                escaped.Append(EscapeSequence(point));
            }
        }

        return escaped.ToString();
    }

    private static bool IsPlain(int point) => point switch
    {
        >= ' ' and <= '~' => true,
        >= 0xC0 and <= 0x17F => !LatinLookalikes.Contains((char)point),
        (>= 0x3041 and <= 0x3096) or (>= 0x30A1 and <= 0x30FA) or 0x30FC => true, // Kana
        (>= 0x4E00 and <= 0x9FA5) or (>= 0xAC00 and <= 0xD7A3) => true, // Han and Hangul
        (>= 0x1F300 and <= 0x1F3FA) or (>= 0x1F400 and <= 0x1F64F) => true, // Emoji, without the skin tones that combine
        _ => point <= char.MaxValue && (PlainSymbols.Contains((char)point) || _distinctLetters.Contains((char)point)),
    };

    private static bool IsGreekOrCyrillicLetter(int point) => point is (>= 0x388 and <= 0x3CE) or (>= 0x400 and <= 0x45F) && char.IsLetter((char)point);

    private static string EscapeSequence(int point) => point switch
    {
        '\0' => @"\0",
        '\t' => @"\t",
        '\n' => @"\n",
        '\r' => @"\r",
        <= char.MaxValue => @"\u" + point.ToString("X4", CultureInfo.InvariantCulture),
        _ => @"\U" + point.ToString("X8", CultureInfo.InvariantCulture),
    };
}
