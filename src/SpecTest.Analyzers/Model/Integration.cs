using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace SpecTest.Analyzers.Model;

/// <summary>Integration tests take several steps, share costly fixtures and live in real time, so they are spared the rules against those.</summary>
internal static class Integration
{
    /// <summary>Whether the test or class is marked: itself, by a class around or above it, or by its project.</summary>
    public static bool Covers(ISymbol symbol, AnalyzerOptions options)
    {
        var scopes = (symbol as INamedTypeSymbol ?? symbol.ContainingType).SelfAndEnclosing().SelectMany(type => type.SelfAndBases()).Append(symbol)
            .Append(symbol.ContainingAssembly);
        return (options.AnalyzerConfigOptionsProvider.GlobalOptions.TryGetValue("build_property.SpecTestIntegrationTests", out var value)
            && bool.TryParse(value, out var isMarked) && isMarked)
            || scopes.SelectMany(scope => scope.GetAttributes()).Any(IsMark);
    }

    private static bool IsMark(AttributeData attribute) => attribute.AttributeClass is { } type && (Says(type.Name)
        || (type.Name is "TraitAttribute" or "AssemblyTraitAttribute" or "CategoryAttribute" or "TestCategoryAttribute"
            && attribute.Spread().Any(argument => Says(argument.Value as string))));

    private static bool Says(string? text) => text?.StartsWith("Integration", StringComparison.OrdinalIgnoreCase) is true;
}
