using Mono.Cecil;

namespace SpecTest.Contracts.Weaver;

/// <summary>Finds assemblies among the compiler's references alone, never in the runtime that the weaver happens to run on.</summary>
internal sealed class ReferenceResolver(IEnumerable<string> references) : IAssemblyResolver
{
    private readonly ILookup<string?, string> _paths = references.ToLookup(Path.GetFileNameWithoutExtension, StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, AssemblyDefinition> _read = [];

    public AssemblyDefinition Resolve(AssemblyNameReference name, ReaderParameters parameters) => Resolve(name);

    public AssemblyDefinition Resolve(AssemblyNameReference name)
    {
        if (!_read.TryGetValue(name.Name, out var assembly))
        {
            var path = _paths[name.Name].FirstOrDefault() ?? throw new AssemblyResolutionException(name);
            _read[name.Name] = assembly = AssemblyDefinition.ReadAssembly(path, new ReaderParameters { AssemblyResolver = this });
        }

        return assembly;
    }

    public void Dispose()
    {
        foreach (var assembly in _read.Values)
        {
            assembly.Dispose();
        }
    }
}
