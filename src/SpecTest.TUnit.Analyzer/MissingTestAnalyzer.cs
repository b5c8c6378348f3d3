using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace SpecTest.TUnit.Analyzer;

/// <summary>TUnit finds tests by its own sealed attribute alone, so a property without that would silently never run.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class MissingTestAnalyzer : DiagnosticAnalyzer
{
    private static readonly DiagnosticDescriptor s_missingTest = new(
        "STT001",
        "A property needs TUnit's [Test] too",
        "TUnit would never run the property '{0}'. Write [Test, PropertyTest].",
        "SpecTest",
        DiagnosticSeverity.Error,
        isEnabledByDefault: true,
        customTags: WellKnownDiagnosticTags.NotConfigurable);

    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics => ImmutableArray.Create(s_missingTest);

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);
        context.RegisterSymbolAction(Check, SymbolKind.Method);
    }

    private static void Check(SymbolAnalysisContext context)
    {
        var method = context.Symbol;
        if (Has(method, "SpecTest.PropertyTestAttribute") && !Has(method, "TUnit.Core.TestAttribute"))
        {
            context.ReportDiagnostic(Diagnostic.Create(s_missingTest, method.Locations[0], method.Name));
        }
    }

    private static bool Has(ISymbol method, string attribute) => method.GetAttributes().Any(data => data.AttributeClass?.ToDisplayString() == attribute);
}
