using System.Text.RegularExpressions;
using SpecTest.Tool.Specs;

namespace SpecTest.Tool.Commands;

/// <summary>Opens the file of a JSON report, unless that would destroy something of the user's.</summary>
internal static partial class ReportFile
{
    /// <summary>Creates or empties the file. This comes before the settings are read, so inputs are told by their names and contents.</summary>
    public static StreamWriter Create(string workingDirectory, string given)
    {
        var path = Paths.Resolve(workingDirectory, given);
        if ((Directory.Exists(path) || given[^1] is '/' or '\\' ? "a folder" : Describe(new FileInfo(path))) is { } what)
        {
            throw new CannotVerifyException(
                $"The report cannot be written to {given}: that names {what}, which spec-test never overwrites. "
                + "--json takes the file to write, as in --json report.json, or - for standard output.");
        }

        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        return File.CreateText(path);
    }

    /// <summary>Null for a file that may be replaced.</summary>
    private static string? Describe(FileInfo file)
    {
        var target = file.LinkTarget is null ? file : new FileInfo(file.ResolveLinkTarget(returnFinalTarget: true)!.FullName);
        return KindOfInput(file.Name) ?? KindOfInput(target.Name) ?? (target is { Exists: true, Length: > 0 } ? DescribeContents(target.FullName) : null);
    }

    /// <summary>Whether or not it exists: a new file of such a name would be read by the next run.</summary>
    private static string? KindOfInput(string name) =>
        Paths.HasExtension(name, ".md", ".markdown") ? "a spec or other Markdown file"
        : Paths.HasExtension(name, ".toml", ".runsettings", ".config", ".editorconfig") || JsonSettings().IsMatch(name) ? "a settings file"
        : Paths.HasExtension(name, ".csproj", ".fsproj", ".vbproj", ".props", ".targets", ".sln", ".slnx", ".slnf") ? "a project file"
        : Paths.HasExtension(name, ".cs", ".fs", ".vb") ? "a source file"
        : null;

    private static string? DescribeContents(string path)
    {
        var (text, _) = SpecDecoder.Decode(File.ReadAllBytes(path), null);
        return ReportOpening().IsMatch(text) ? null
            : !Paths.HasExtension(path, ".json") ? "a file that is no earlier report"
            : SpecParser.Parse(new SpecFile(path, ""), text).Requirements.Count > 0 ? "a spec file"
            : null;
    }

    [GeneratedRegex(@"\A(?:global|appsettings(?:\..+)?|launchSettings|dotnet-tools|package|packages\.lock|(?:.+\.)?(?:xunit\.runner|testconfig))\.json\z", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex JsonSettings();

    [GeneratedRegex(@"\A\s*\{\s*""format"":\s*\d+,\s*""summary""")]
    private static partial Regex ReportOpening();
}
