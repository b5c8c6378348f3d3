using SpecTest.Choices;

namespace SpecTest.Sampling;

internal enum Palette
{
    Lower,
    Word,
    Printable,
    Numeric,
    Punctuation,
    Quoting,
    WhiteSpace,
    Ascii,
    Awkward,

    /// <summary>The simplest members of the alphabet, whatever they are.</summary>
    Own,
}

/// <summary>The groups of characters and the fragments that text is drawn from.</summary>
internal static class TextPalettes
{
    private const string Lower = "abcdefghijklmnopqrstuvwxyz";
    private const string Word = Lower + "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";
    private const string Punctuation = " !\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~";

    // Case that does not round-trip, digits and spaces outside ASCII, marks that combine, characters that are
    // invisible or that end a line only for some readers, the edges of each UTF-8 length, and non-characters.
    private const string Awkward =
        "\0\u001B\u007F\u0080\u0085\u00A0\u00AD\u00B5\u00BD\u00DF\u00E9\u00FF\u0100\u0130\u0131\u017F\u01C5\u0301\u0308\u03A3\u03C2\u0416\u05D0"
        + "\u0660\u07FF\u0800\u0969\u1E9E\u200B\u200D\u200F\u2019\u2028\u2029\u202E\u212A\u2126\u20AC\u3000\u4E2D\uD7FF\uE000\uFB01\uFDFA\uFEFF"
        + "\uFF11\uFF21\uFFFD\uFFFE\uFFFF";

    /// <summary>Pieces that parsers, escapers and formatters give a meaning to.</summary>
    public static readonly string[] Fragments =
    [
        "\r\n", "\r\n", "\r\n", "\r\n", "\n", "\r", "\n\n", "\t", " ", "  ", "\0", "\"", "'", "\\", "\\\\", "\\\"", "\\n", "\\u", "\"\"", "''", "`",
        ",", ";", ":", ": ", "=", "|", "-", "--", "- ", "#", "~", "*", "?", "!", "@", "$", "_", ".", "..", "../", "/", "//", "/*", "*/",
        "%", "%s", "%20", "{", "}", "{0}", "${", "[", "]", "(", ")", "<", ">", "</", "<!--", "]]>", "&", "&amp;", "&#",
        "0", "1", "null",
        "e\u0301", "\U0001F600", "\U0001F468\u200D\U0001F469", "\U00010400", "\U0001D7CE", "\U00010000", "\U0010FFFF",
    ];

    /// <summary>Strings that a format may read back as a value of another type.</summary>
    public static readonly string[] Impostors =
    [
        "null", "NULL", "Null", "nil", "None", "~", "undefined", "true", "false", "True", "yes", "no", "on", "NaN", "Infinity", "[]", "{}",
        "0", "1", "-1", "-0", "007", "1.0", ".5", "1e3", "0x1F", "1,000", "+1", "2147483648", "9223372036854775808", "2000-01-01", "12:00",
        "1.2.3", "192.0.2.1", "a@example.com", "https://example.com", "00000000-0000-0000-0000-000000000000",
    ];

    /// <summary>What opens and what closes a quoted or bracketed part.</summary>
    public static readonly (string Open, string Close)[] Delimiters =
        [("\"", "\""), ("\"", "\""), ("\"", "\""), ("'", "'"), ("(", ")"), ("[", "]"), ("{", "}"), ("<", ">"), ("/*", "*/"), ("%", "%")];

    /// <summary>The members of the alphabet in a palette, or its own simplest if it has none of them.</summary>
    public static string Of(Alphabet alphabet, Palette palette) => alphabet.Palettes[(int)palette] ??= Build(alphabet, palette);

    private static string Build(Alphabet alphabet, Palette palette)
    {
        var candidates = palette switch
        {
            Palette.Lower => Lower,
            Palette.Word => Word,
            Palette.Printable => Word + Punctuation + "   ",
            Palette.Numeric => "01234567890011..--+,:e_ ",
            Palette.Punctuation => Punctuation + "\n01",
            Palette.Quoting => "\"\"\"''\\\\\\, \na",
            Palette.WhiteSpace => "     \t\t\n\n\n\r\r\r\v\f\u0085\u00A0\u2003\u2028\u3000",
            Palette.Ascii => Word + Punctuation + "\0\0\0\u0001\a\b\t\t\n\n\v\f\r\r\u001A\u001B\u001F\u007F",
            Palette.Awkward => Awkward + "aAiIsSkK ",
            _ => "",
        };
        var (members, count) = (new char[256], 0);
        foreach (var candidate in candidates)
        {
            if (alphabet.Contains(candidate))
            {
                members[count++] = candidate;
            }
        }

        // A small alphabet that the user chose has no dull members to steer away from.
        if (count == 0 || alphabet.Count <= 16)
        {
            for (count = 0; count < Math.Min(alphabet.BmpCount, members.Length); count++)
            {
                members[count] = (char)alphabet[count];
            }
        }

        return new string(members, 0, count);
    }
}
