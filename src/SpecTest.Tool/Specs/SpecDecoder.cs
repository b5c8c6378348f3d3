using System.Text;
using System.Text.Unicode;

namespace SpecTest.Tool.Specs;

/// <summary>Turns a spec file's bytes into text with <c>\n</c> line endings.</summary>
internal static class SpecDecoder
{
    // UTF-32 first: its mark starts with that of UTF-16.
    private static readonly Encoding[] Marked =
        [Encoding.UTF32, new UTF32Encoding(bigEndian: true, byteOrderMark: true), Encoding.Unicode, Encoding.BigEndianUnicode];

    /// <summary>The encoding that the <c>encoding</c> setting names.</summary>
    public static Encoding Named(string name, Location? setting)
    {
        try
        {
            return CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            throw new CannotVerifyException(
                $"The encoding setting, \"{name}\", is not a known encoding. Use a name such as \"windows-1252\" or \"shift_jis\".", setting);
        }
    }

    /// <param name="bytes">The whole file.</param>
    /// <param name="legacy">For a file that is not Unicode, so that one project can hold both kinds.</param>
    /// <returns>The text, and whether every byte could be read.</returns>
    public static (string Text, bool IsExact) Decode(byte[] bytes, Encoding? legacy)
    {
        var encoding = Marked.FirstOrDefault(marked => bytes.AsSpan().StartsWith(marked.Preamble))
            ?? UnmarkedUtf16(bytes)
            ?? (Utf8.IsValid(bytes) ? Encoding.UTF8 : legacy);
        var text = (encoding ?? Encoding.UTF8).GetString(bytes);

        // Files that were joined carry a mark in the middle too.
        text = text.Replace("\uFEFF", "", StringComparison.Ordinal);
        return (text.Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n'), encoding is not null);
    }

    /// <summary>Markdown's own marks are ASCII, so in UTF-16 the asterisks or underscores of a bold ID give the byte order away.</summary>
    private static Encoding? UnmarkedUtf16(byte[] bytes) =>
        !bytes.AsSpan().Contains((byte)0)
            ? null
            : new[] { Encoding.Unicode, Encoding.BigEndianUnicode }.FirstOrDefault(candidate =>
                candidate.GetString(bytes) is var text
                && (text.Contains("**", StringComparison.Ordinal) || text.Contains("__", StringComparison.Ordinal)));
}
