using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;

namespace SpecTest.Tool.Discovery.Metadata;

/// <summary>An assembly's portable PDB, embedded or beside it. Without one, nothing has a location.</summary>
internal sealed class Symbols : IDisposable
{
    private readonly MetadataReaderProvider? _provider;
    private List<string>? _sources;

    public Symbols(PEReader image, string assemblyPath)
    {
        try
        {
            image.TryOpenAssociatedPortablePdb(assemblyPath, path => File.Exists(path) ? File.OpenRead(path) : null, out _provider, out _);
        }
        catch (BadImageFormatException)
        {
            // A Windows PDB or a damaged one costs only the line numbers.
        }
    }

    /// <summary>The first line of the method's body.</summary>
    public Location? Locate(MethodDefinitionHandle method)
    {
        var reader = _provider?.GetMetadataReader();
        return reader?.GetMethodDebugInformation(method).GetSequencePoints()
            .Where(point => !point.IsHidden)
            .Select(point => new Location(reader.GetString(reader.GetDocument(point.Document).Name), point.StartLine))
            .FirstOrDefault();
    }

    /// <summary>The full path of a source file, given its path from the project's folder.</summary>
    public string? FindSource(string relativePath)
    {
        var reader = _provider?.GetMetadataReader();
        var ending = "/" + string.Join('/', relativePath.Split('/', '\\').Where(part => part is not ("" or "." or "..")));
        _sources ??= [.. reader?.Documents.Select(document => reader.GetString(reader.GetDocument(document).Name)) ?? []];
        return _sources.Where(source => ("/" + source.Replace('\\', '/')).EndsWith(ending, StringComparison.Ordinal)).MinBy(source => source.Length);
    }

    public void Dispose() => _provider?.Dispose();
}
