using System.Text.RegularExpressions;
using SpecTest.Tool.Discovery.Metadata;
using SpecTest.Tool.Foundation;

namespace SpecTest.Tool.Discovery;

/// <summary>Reads the manifests that the contracts generator puts in assemblies, without loading any.</summary>
internal static partial class ContractFinder
{
    private const string Package = "SpecTest.Contracts";
    private const string LinesClass = "__ContractLines_";
    private const string ManifestKey = "SpecTest.Contract";

    /// <summary>The contracts of a test assembly and of the projects that it references. A package's cite its own author's requirements.</summary>
    public static IReadOnlyList<DiscoveredContract> Beside(string assemblyPath) =>
        File.Exists(Path.Combine(Path.GetDirectoryName(assemblyPath)!, Package + ".dll")) ? [.. OwnAssemblies.Of(assemblyPath).SelectMany(In)] : [];

    public static IReadOnlyList<DiscoveredContract> In(string assemblyPath)
    {
        try
        {
            using var folder = new AssemblyFolder(Path.GetDirectoryName(assemblyPath)!);
            var assembly = folder.Open(assemblyPath);
            return assembly.Reader.IsAssembly ? [.. Manifest(assembly)] : [];
        }
        catch (BadImageFormatException)
        {
            // A native library or an application's launcher.
            return [];
        }
    }

    /// <summary>Whether the project file itself references the package, which is known without asking MSBuild.</summary>
    public static bool IsUsedBy(string project) => File.Exists(project) && PackageReference().IsMatch(File.ReadAllText(project));

    private static IEnumerable<DiscoveredContract> Manifest(AssemblyView assembly)
    {
        var name = assembly.Reader.GetString(assembly.Reader.GetAssemblyDefinition().Name);
        var contracts = assembly.Metadata(ManifestKey).Select(entry => new DiscoveredContract(name, entry)).ToList();

        // The Nth method of this class stands on the line of the Nth entry. Older packages wrote the line in the entry.
        var lines = contracts.Count == 0
            ? null
            : assembly.Types.FirstOrDefault(type => type.FullName.StartsWith(LinesClass, StringComparison.Ordinal));
        return contracts.Select((contract, index) =>
        {
            var line = contract.Line ?? lines?.MethodsNamed($"At{index}").FirstOrDefault()?.Location?.Line;
            return contract with { Location = assembly.Symbols.FindSource(contract.File) is { } file ? new Location(file, line) : null };
        });
    }

    [GeneratedRegex("""Include\s*=\s*["'](?:[^"']*[/\\])?SpecTest\.Contracts(?:\.csproj|\.dll)?["']""", RegexOptions.IgnoreCase)]
    private static partial Regex PackageReference();
}
