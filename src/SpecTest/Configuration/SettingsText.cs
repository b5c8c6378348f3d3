using System.Text;

namespace SpecTest.Configuration;

/// <summary>Decodes a settings file, whichever editor or shell saved it.</summary>
internal static class SettingsText
{
    /// <summary>
    /// Stands for bytes that are not UTF-8. They do no harm in a comment or another tool's table, so only a value of ours
    /// that holds one is an error.
    /// </summary>
    public const string Undecodable = "\uF8FE";

    public static string Read(string path)
    {
        var bytes = File.ReadAllBytes(path);
        var encoding = bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
            [0xFF, 0xFE, ..] or [not 0, 0, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] or [0, not 0, ..] => Encoding.BigEndianUnicode,
            _ => Encoding.UTF8,
        };
        return encoding.GetString(bytes).TrimStart('\uFEFF')
            .Replace("\uFFFD", Undecodable, StringComparison.Ordinal)
            .Replace("\r\n", "\n", StringComparison.Ordinal)
            .Replace('\r', '\n');
    }
}
