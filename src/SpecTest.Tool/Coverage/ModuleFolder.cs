using System.Runtime.InteropServices;
using Mono.Cecil;
using Mono.Cecil.Cil;

namespace SpecTest.Tool.Coverage;

/// <summary>Opens the assemblies of one output folder for rewriting, with their symbols if they have any.</summary>
internal sealed class ModuleFolder : IDisposable
{
    private readonly DefaultAssemblyResolver _resolver = new();
    private readonly List<ModuleDefinition> _modules = [];

    public ModuleFolder(string folder)
    {
        // Writing a constant needs its enum, which may be of any shared framework, such as ASP.NET Core.
        var shared = new DirectoryInfo(RuntimeEnvironment.GetRuntimeDirectory()).Parent?.Parent;
        var frameworks = shared?.Name == "shared" ? shared.GetDirectories().SelectMany(framework => framework.GetDirectories()) : [];
        Array.ForEach(_resolver.GetSearchDirectories(), _resolver.RemoveSearchDirectory);
        foreach (var directory in frameworks.Select(version => version.FullName).Prepend(folder))
        {
            _resolver.AddSearchDirectory(directory);
        }
    }

    /// <summary>Whether it is one of the ways in which reading or writing an assembly can fail.</summary>
    public static bool IsTrouble(Exception error) =>
        error is AssemblyResolutionException or ResolutionException or BadImageFormatException or NotSupportedException or InvalidOperationException or ArgumentException;

    public ModuleDefinition Open(string assembly)
    {
        _modules.Add(ModuleDefinition.ReadModule(assembly, new ReaderParameters
        {
            AssemblyResolver = _resolver,
            InMemory = true,
            SymbolReaderProvider = new DefaultSymbolReaderProvider(throwIfNoSymbol: false),
            ThrowIfSymbolsAreNotMatching = false,
        }));
        return _modules[^1];
    }

    public void Dispose()
    {
        _modules.ForEach(module => module.Dispose());
        _resolver.Dispose();
    }
}
