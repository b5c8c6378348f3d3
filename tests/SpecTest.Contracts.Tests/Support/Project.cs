using System.Collections.Immutable;
using System.Diagnostics.CodeAnalysis;
using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using SpecTest.Contracts.Generator;

namespace SpecTest.Contracts.Tests.Support;

/// <summary>A user's project of one file, compiled as the package's targets would have it compiled.</summary>
internal sealed record Project(string Source)
{
    private static readonly Lazy<MetadataReference[]> Framework = new(() => [.. FrameworkFiles().Select(path => MetadataReference.CreateFromFile(path))]);

    public string Name { get; init; } = "Shop";

    public string Folder { get; init; } = Path.Combine(Path.GetTempPath(), "shop");

    public bool HasChecks { get; init; } = true;

    public bool HasGenerator { get; init; } = true;

    public bool HasBuildStep { get; init; } = true;

    public bool IsOptimised { get; init; } = true;

    public bool MapsPaths { get; init; }

    public bool IsProgram { get; init; }

    public string? KeyFile { get; init; }

    public LanguageVersion Language { get; init; } = LanguageVersion.Latest;

    public IReadOnlyList<string> Libraries { get; init; } = [];

    public static IEnumerable<string> FrameworkFiles() => ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator)
        .Where(path => Path.GetDirectoryName(path) == Path.GetDirectoryName(typeof(object).Assembly.Location))
        .Append(typeof(RequiresAttribute).Assembly.Location);

    /// <summary>The errors and warnings of the generator, the analyzer and the compiler.</summary>
    public async Task<List<Diagnostic>> DiagnoseAsync()
    {
        var (compilation, generated) = Compile();
        var all = await compilation.WithAnalyzers([new PartialTypeAnalyzer()]).GetAllDiagnosticsAsync();
        return [.. generated.Concat(all).Where(found => found.Severity >= DiagnosticSeverity.Warning)];
    }

    public (Compilation Compilation, ImmutableArray<Diagnostic> Generated) Compile()
    {
        var parsing = new CSharpParseOptions(Language);
        var tree = CSharpSyntaxTree.ParseText(
            "using System; using System.Collections.Generic; using System.Threading.Tasks; using SpecTest.Contracts; " + Source,
            parsing,
            Path.Combine(Folder, "src", "Code.cs"),
            Encoding.UTF8);
        var references = Framework.Value.Concat(Libraries.Select(path => MetadataReference.CreateFromFile(path)));
        var compilation = CSharpCompilation.Create(Name, [tree], references, Options());
        CSharpGeneratorDriver.Create(HasGenerator ? [new ContractGenerator().AsSourceGenerator()] : [], parseOptions: parsing, optionsProvider: new Properties(this))
            .RunGeneratorsAndUpdateCompilation(compilation, out var updated, out var generated);
        return (updated, generated);
    }

    private CSharpCompilationOptions Options() => new(
        IsProgram ? OutputKind.ConsoleApplication : OutputKind.DynamicallyLinkedLibrary,
        optimizationLevel: IsOptimised ? OptimizationLevel.Release : OptimizationLevel.Debug,
        allowUnsafe: true,
        cryptoKeyFile: KeyFile,
        specificDiagnosticOptions: HasBuildStep ? [new("STC000", ReportDiagnostic.Suppress)] : [],
        deterministic: true,
        sourceReferenceResolver: new SourceFileResolver([], Folder, MapsPaths ? [new(Folder + Path.DirectorySeparatorChar, "/_/")] : []),
        strongNameProvider: new DesktopStrongNameProvider());

    private sealed class Properties(Project project) : AnalyzerConfigOptionsProvider
    {
        public override AnalyzerConfigOptions GlobalOptions { get; } = new Values(new()
        {
            ["build_property.SpecTestContracts"] = project.HasChecks.ToString(),
            ["build_property.SpecTestContractsRoot"] = project.Folder,
        });

        public override AnalyzerConfigOptions GetOptions(SyntaxTree tree) => GlobalOptions;

        public override AnalyzerConfigOptions GetOptions(AdditionalText textFile) => GlobalOptions;
    }

    private sealed class Values(Dictionary<string, string> values) : AnalyzerConfigOptions
    {
        public override bool TryGetValue(string key, [NotNullWhen(true)] out string? value) => values.TryGetValue(key, out value);
    }
}
