using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using SpecTest.Analyzers.Model;

namespace SpecTest.Analyzers.Guidelines;

/// <summary>The simplest fake that will do: it has what its interface demands, what the tests use, and nothing else.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class FakeAnalyzer() : TestAnalyzer(Rules.UnneededMember)
{
    protected override void Start(CompilationStartAnalysisContext context, TestProject project)
    {
        // By name first, so that only the few places that could mean a member are bound.
        var mentions = new Lazy<ILookup<string, SimpleNameSyntax>>(() =>
            context.Compilation.SyntaxTrees.SelectMany(tree => tree.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>()).ToLookup(name => name.Identifier.ValueText));
        context.RegisterSymbolAction(
            symbol =>
            {
                var type = (INamedTypeSymbol)symbol.Symbol;
                foreach (var member in IsFake(type, project) ? type.GetMembers().Where(member => IsOptional(member, type)) : [])
                {
                    if (!mentions.Value[member.Name].Any(name => Means(name, member, project)))
                    {
                        symbol.ReportDiagnostic(Diagnostic.Create(Rules.UnneededMember, member.Locations[0], type.Name, member.Name));
                    }
                }
            },
            SymbolKind.NamedType);
    }

    /// <summary>A class that stands in for another: named as a fake, or nested in a test class and built on a type of the code under test.</summary>
    private static bool IsFake(INamedTypeSymbol type, TestProject project)
    {
        if (type is not { TypeKind: TypeKind.Class, IsRecord: false, IsAbstract: false } || project.IsTestClass(type))
        {
            return false;
        }

        var roles = type.Interfaces.Concat(type.BaseType is { SpecialType: SpecialType.None } parent ? [parent] : []).ToList();
        return Words.Of(type.Name) is var words && words.Take(1).Concat(words.Skip(words.Count - 1)).Any(word => word is "fake" or "stub" or "mock" or "spy" or "dummy")
            ? roles.Count > 0
            : project.IsTestClass(type.ContainingType) && roles.Any(role => (role.IsAbstract || role.TypeKind == TypeKind.Interface)
                && role.GetMembers().Any(member => member is IMethodSymbol { MethodKind: MethodKind.Ordinary, IsAbstract: true } && project.IsUnderTest(member)));
    }

    /// <summary>The compiler calls some members by pattern, and an attribute suggests that reflection does.</summary>
    private static bool IsOptional(ISymbol member, INamedTypeSymbol fake) =>
        member is { IsImplicitlyDeclared: false, IsOverride: false } and (IMethodSymbol { MethodKind: MethodKind.Ordinary } or IPropertySymbol { IsIndexer: false } or IFieldSymbol or IEventSymbol)
        && member.Name is not ("Add" or "GetEnumerator" or "GetAsyncEnumerator" or "GetAwaiter" or "Deconstruct") && member.GetAttributes().IsEmpty
        && !fake.AllInterfaces.SelectMany(role => role.GetMembers()).Any(demanded => member.Is(fake.FindImplementationForInterfaceMember(demanded)));

    private static bool Means(SimpleNameSyntax name, ISymbol member, TestProject project)
    {
        var found = project.ModelOf(name.SyntaxTree).GetSymbolInfo(name);
        return found.Symbol is null || found.Symbol.Is(member) || (found.Symbol is IMethodSymbol method && method.SelfAndOverridden().Any(member.Is));
    }
}
