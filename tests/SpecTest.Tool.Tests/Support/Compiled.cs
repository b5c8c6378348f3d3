using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Emit;
using SpecTest.Tool.Discovery;
using SpecTest.Tool.Execution;
using SpecTest.Tool.Execution.Frameworks;

namespace SpecTest.Tool.Tests.Support;

/// <summary>Compiles C# against this project's references, which is far quicker than building a project.</summary>
internal static class Compiled
{
    private const string Usings = "using System; using System.Threading.Tasks; using SpecTest; using Xunit; ";

    private static readonly Lazy<MetadataReference[]> References = new(() =>
        [.. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator).Select(path => MetadataReference.CreateFromFile(path))]);

    /// <summary>What discovery finds in <paramref name="source"/>, which may use a second assembly made of <paramref name="library"/>.</summary>
    public static AssemblyContents Discover(string source, string library = "", TestFramework? framework = null)
    {
        using var folder = new TempFolder();
        return TestFinder.Read(Build(folder, source, library).Assembly, framework ?? new Xunit2());
    }

    /// <summary>Leaves the two assemblies in the folder, as a build would.</summary>
    public static TestTarget Build(TempFolder folder, string source, string library = "")
    {
        var reference = MetadataReference.CreateFromFile(Emit(folder, "Library", library, []));
        return Samples.Target with { Assembly = Emit(folder, "Tests", source, [reference]) };
    }

    private static string Emit(TempFolder folder, string name, string source, MetadataReference[] extra)
    {
        var tree = CSharpSyntaxTree.ParseText(Usings + source, path: name + ".cs", encoding: System.Text.Encoding.UTF8);
        var compilation = CSharpCompilation.Create(name, [tree], [.. References.Value, .. extra], new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary));
        using var image = File.Create(folder.PathOf(name + ".dll"));
        using var symbols = File.Create(folder.PathOf(name + ".pdb"));
        var result = compilation.Emit(image, symbols, options: new EmitOptions(debugInformationFormat: DebugInformationFormat.PortablePdb));
        return result.Success ? image.Name : throw new InvalidOperationException(string.Join('\n', result.Diagnostics));
    }
}
