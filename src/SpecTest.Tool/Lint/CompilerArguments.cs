using SpecTest.Tool.Discovery.Metadata;

namespace SpecTest.Tool.Lint;

/// <summary>Turns the arguments with which a build would call the compiler into those that run only our rules, and write nothing of the user's.</summary>
internal static class CompilerArguments
{
    private static readonly string[] Dropped =
    [
        "noconfig", "out", "refout", "refonly", "doc", "pdb", "debug", "embed", "sourcelink", "pathmap", "generatedfilesout", "errorlog", "resource", "touchedfiles",
        "skipanalyzers", "reportanalyzer", "warnaserror", "warn", "preferreduilang", "errorendlocation",
    ];

    /// <param name="build">The build's arguments.</param>
    /// <param name="isGenerator">Whether an analyzer assembly makes code, without which the project might not compile.</param>
    public static IEnumerable<string> Keep(IEnumerable<string> build, Func<string, bool> isGenerator) => build.Where(argument => SwitchOf(argument) switch
    {
        "analyzer" => argument["/analyzer:".Length..].Trim('"') is var path && Path.GetFileName(path) != ProjectCompiler.AnalyzerFile && isGenerator(path),
        var name => !Dropped.Contains(name),
    }).Select(Quoted);

    /// <summary>
    /// Whether the folder has a source generator, or no analyzer at all. A generator's dependencies are listed as
    /// analyzers too, and may lie beside it or in a folder of their own.
    /// </summary>
    public static bool FolderServesGenerator(string folder) =>
        Directory.Exists(folder)
        && (FolderMentions(folder, "Microsoft.CodeAnalysis.GeneratorAttribute")
            || !FolderMentions(folder, "Microsoft.CodeAnalysis.Diagnostics.DiagnosticAnalyzerAttribute"));

    private static bool FolderMentions(string folder, string type)
    {
        using var assemblies = new AssemblyFolder(folder);
        return Directory.EnumerateFiles(folder, "*.dll").Any(file =>
        {
            try
            {
                return assemblies.Open(file).Mentions(type);
            }
            catch (BadImageFormatException)
            {
                return false;
            }
        });
    }

    /// <summary>MSBuild leaves the quotes inside a switch, but takes off those around a source file.</summary>
    private static string Quoted(string argument) =>
        !argument.Contains('"', StringComparison.Ordinal) && argument.Any(letter => char.IsWhiteSpace(letter) || letter == '#') ? $"\"{argument}\"" : argument;

    /// <summary>A source file's path may start with a slash too.</summary>
    private static string? SwitchOf(string argument) => argument.StartsWith('/') ? argument[1..].Split(':')[0].TrimEnd('+', '-') : null;
}
