using System.Text.RegularExpressions;

namespace SpecTest.Tool.Execution.Frameworks;

/// <summary>Gives the commands that mend a project whose adapter is missing, or is another framework's.</summary>
internal static partial class AdapterAdvice
{
    /// <summary>For a project that did not build. Null when its adapter is not to blame.</summary>
    public static Problem? ForBuildErrors(string root, TestTarget target, IEnumerable<string> errors) =>
        TestFramework.Of(target) is not { } framework ? null
        : ForAdapters(root, target, framework, target.Packages)
            ?? (errors.Any(UnknownName().IsMatch) && !target.Packages.Contains(framework.Adapter, StringComparer.OrdinalIgnoreCase)
                ? Problem.Error(
                    $"This {framework.Name} project lacks the adapter that holds [PropertyTest]. Run: {Command(root, target, "add", framework.Adapter)}",
                    new Location(target.Project))
                : null);

    /// <summary>Null unless one of the packages or assemblies named is another framework's adapter.</summary>
    public static Problem? ForAdapters(string root, TestTarget target, TestFramework framework, IEnumerable<string> names) =>
        TestFramework.All.FirstOrDefault(other => other != framework && names.Contains(other.Adapter, StringComparer.OrdinalIgnoreCase)) is { } wrong
            ? Problem.Error(
                $"This project's tests use {framework.Name}, which cannot run the properties of {wrong.Adapter}, the adapter for {wrong.Name}. Run:\n"
                + $"{Command(root, target, "remove", wrong.Adapter)}\n{Command(root, target, "add", framework.Adapter)}",
                new Location(target.Project))
            : null;

    public static string Command(string root, TestTarget target, string verb, string package) =>
        $"dotnet {verb} package {package} --project \"{Paths.Show(root, target.Project)}\"";

    // The C#, F# and Visual Basic errors for a name that is not defined. The quotation marks differ with the language of the SDK.
    [GeneratedRegex(@"\A(?:CS0246|CS0234|CS0103|FS0039|BC30002)\b.*\W(?:SpecTest|(?:PropertyTest|Spec)(?:Attribute)?)\W")]
    private static partial Regex UnknownName();
}
