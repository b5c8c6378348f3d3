using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;

namespace SpecTest.Analyzers.Model;

internal enum Origin
{
    /// <summary>The test project itself.</summary>
    Here,

    /// <summary>.NET, or a package.</summary>
    Library,

    /// <summary>Another project, which uses a test framework or an assertion library.</summary>
    TestSupport,

    /// <summary>Any other project.</summary>
    Product,
}

/// <summary>Tells the user's projects from libraries. The compiler is given only paths, and NuGet's are <c>lib/TFM/X.dll</c> or <c>ref/TFM/X.dll</c>.</summary>
internal sealed class Origins(Compilation compilation)
{
    private static readonly string[] Platform = ["System", "mscorlib", "netstandard"];
    private static readonly string[] Testing = ["xunit", "nunit", "MSTest", "Microsoft.VisualStudio.TestPlatform", "TUnit", "FluentAssertions", "AwesomeAssertions",
        "Shouldly", "NFluent", "Verify"];

    private readonly ConcurrentDictionary<IAssemblySymbol, Origin> _known = new(SymbolEqualityComparer.Default);
    private bool? _hasProduct;

    public bool HasProduct => _hasProduct ??= compilation.SourceModule.ReferencedAssemblySymbols.Any(assembly => Of(assembly) == Origin.Product);

    public Origin Of(ISymbol symbol) => (symbol as IAssemblySymbol ?? symbol.ContainingAssembly) is { } assembly ? _known.GetOrAdd(assembly, Find) : Origin.Library;

    private static bool IsAnyOf(string assembly, string[] families) =>
        families.Any(family => (assembly + ".").StartsWith(family + ".", StringComparison.OrdinalIgnoreCase));

    private Origin Find(IAssemblySymbol assembly) =>
        assembly.Is(compilation.Assembly) ? Origin.Here
        : IsAnyOf(assembly.Name, Platform) || IsAnyOf(assembly.Name, Testing)
            || (compilation.GetMetadataReference(assembly) as PortableExecutableReference)?.FilePath?.Split('/', '\\') is [.., "lib" or "ref", _, _] ? Origin.Library
        : assembly.Modules.SelectMany(module => module.ReferencedAssemblies).Any(reference => IsAnyOf(reference.Name, Testing)) ? Origin.TestSupport
        : Origin.Product;
}
