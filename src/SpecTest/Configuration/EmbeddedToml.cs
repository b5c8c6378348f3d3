using System.Reflection;
using System.Runtime.Loader;
using Node = System.Tuple<object?, int, string>;

namespace SpecTest.Configuration;

/// <summary>Runs the TOML reader embedded in this assembly, apart from whichever Tomlyn the user's process has.</summary>
internal static class EmbeddedToml
{
    private static readonly Lazy<Func<string, Node>> _parse = new(() => new PrivateContext()
        .LoadFromAssemblyName(new AssemblyName("SpecTest.TomlReader"))
        .GetType("SpecTest.TomlReader.TomlTree", throwOnError: true)!
        .GetMethod("Parse")!
        .CreateDelegate<Func<string, Node>>());

    /// <summary>The top-level table of the file at <paramref name="path"/>, whose content is <paramref name="text"/>.</summary>
    public static SettingValue Parse(string path, string text)
    {
        var parse = _parse.Value;
        try
        {
            return SettingValue.InFile(path, "", parse(text));
        }
        catch (Exception error) when (error is FormatException or ArgumentException)
        {
            var lines = text.TrimEnd('\n').Split('\n');
            var line = Math.Clamp(error.Data["line"] as int? ?? lines.Length, 1, lines.Length);
            throw SettingValue.ErrorAt(path, line, $"This is not valid TOML: {error.Message.TrimEnd('.', ' ')}.{Hint(lines[line - 1])}");
        }
    }

    private static string Hint(string line) =>
        line.Contains('\\', StringComparison.Ordinal) ? " In a path, write / for \\, or use 'single quotes'."
        : line.Count(char.IsAsciiDigit) >= 19 ? " Put a seed above 9223372036854775807 in quotes."
        : "";

    private sealed class PrivateContext() : AssemblyLoadContext("SpecTest settings")
    {
        protected override Assembly? Load(AssemblyName assemblyName)
        {
            using var image = typeof(EmbeddedToml).Assembly.GetManifestResourceStream(assemblyName.Name + ".dll");
            return image is null ? null : LoadFromStream(image);
        }
    }
}
