using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using SpecTest.Analyzers.Model;

namespace SpecTest.Analyzers;

/// <summary>
/// The base of every analyzer here. Warnings and suggestions never share one, since a build skips an analyzer
/// only when all its rules are suggestions.
/// </summary>
internal abstract class TestAnalyzer(params DiagnosticDescriptor[] rules) : DiagnosticAnalyzer
{
    public sealed override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = ImmutableArray.Create(rules);

    public sealed override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterCompilationStartAction(start => Start(start, TestProject.Of(start.Compilation)));
    }

    protected abstract void Start(CompilationStartAnalysisContext context, TestProject project);

    /// <summary>Calls back with the body of each method of a test class that <paramref name="wants"/> picks.</summary>
    protected static void OnBodies(
        CompilationStartAnalysisContext context, TestProject project, Func<IMethodSymbol, bool> wants, Action<IMethodSymbol, IOperation, Action<Diagnostic>> check) =>
        context.RegisterOperationBlockAction(block =>
        {
            if (block.OwningSymbol is IMethodSymbol method && project.IsTestClass(method.ContainingType) && wants(method)
                && block.OperationBlocks.FirstOrDefault(operation => operation.Kind == OperationKind.Block) is { } body)
            {
                check(method, body, block.ReportDiagnostic);
            }
        });

    /// <summary>Calls back with each class that has tests.</summary>
    protected static void OnTestClasses(CompilationStartAnalysisContext context, TestProject project, Action<INamedTypeSymbol, Action<Diagnostic>> check) =>
        context.RegisterSymbolAction(
            symbol =>
            {
                if (symbol.Symbol is INamedTypeSymbol type && project.IsTestClass(type))
                {
                    check(type, symbol.ReportDiagnostic);
                }
            },
            SymbolKind.NamedType);
}
