using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using SpecTest.Analyzers.Model;

namespace SpecTest.Analyzers.Misuse;

/// <summary>Checks <c>[Spec]</c>, <c>[PropertyTest]</c> and <c>[Example]</c>, and what they stand on.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class TestAttributeAnalyzer() : TestAnalyzer(Rules.MalformedId, Rules.BadSignature, Rules.BadExample, Rules.NotATest, Rules.BadFrom, Rules.BadConstraints)
{
    // One action for each type: the compiler's cost for each call back outweighs the checks.
    protected override void Start(CompilationStartAnalysisContext context, TestProject project) => context.RegisterSymbolAction(
        symbol =>
        {
            var type = (INamedTypeSymbol)symbol.Symbol;
            foreach (var finding in type.GetMembers().Where(member => member is not INamedTypeSymbol).Prepend(type).SelectMany(member => Check(member, project)))
            {
                symbol.ReportDiagnostic(finding);
            }
        },
        SymbolKind.NamedType);

    private static IEnumerable<Diagnostic> Check(ISymbol symbol, TestProject project)
    {
        var slots = (symbol is IMethodSymbol { IsImplicitlyDeclared: false } owner ? owner.Parameters.AsEnumerable<ISymbol>() : [symbol])
            .Where(slot => !slot.GetAttributes().IsEmpty && slot is not (IMethodSymbol or ITypeSymbol));
        var ours = symbol.GetAttributes()
            .Where(attribute => attribute.AttributeClass?.ContainingNamespace is { Name: "SpecTest", ContainingNamespace.IsGlobalNamespace: true }).ToList();
        return slots.SelectMany(slot => Strategies.Check(slot, project).Concat(Constraints.Check(slot)))
            .Concat(ours.SelectMany(attribute => CheckAttribute(attribute, symbol, project)))
            .Concat(ours.Count > 0 && symbol is IMethodSymbol test ? CheckSignature(test, project) : []);
    }

    private static IEnumerable<Diagnostic> CheckAttribute(AttributeData attribute, ISymbol symbol, TestProject project) => attribute.AttributeClass!.Name switch
    {
        "SpecAttribute" => CheckIds(attribute).Concat(CheckIsRun(attribute, symbol, project)),
        "PropertyTestAttribute" => CheckIds(attribute),
        "ExampleAttribute" when symbol is IMethodSymbol method && Examples.Misfit(attribute, method, project) is { } misfit =>
            [Diagnostic.Create(Rules.BadExample, attribute.Where(), misfit)],
        _ => [],
    };

    private static IEnumerable<Diagnostic> CheckIds(AttributeData attribute) => attribute.Spread()
        .TakeWhile(id => id.Type?.SpecialType != SpecialType.System_Int32 && id.Kind != TypedConstantKind.Error)
        .Take(attribute.AttributeConstructor?.Parameters.Any(parameter => parameter.IsOptional) is true ? Written(attribute).Count : int.MaxValue)
        .Select((id, index) => (Text: id.Value as string, Index: index))
        .Where(id => !RequirementId.IsWellFormed(id.Text))
        .Select(id => Diagnostic.Create(
            Rules.MalformedId, Written(attribute).ElementAtOrDefault(id.Index)?.GetLocation() ?? attribute.Where(), RequirementId.DescribeMalformed(id.Text)));

    /// <summary>The positional arguments, without those that the compiler adds for the source location.</summary>
    private static List<AttributeArgumentSyntax> Written(AttributeData attribute) =>
        [.. (attribute.ApplicationSyntaxReference?.GetSyntax() as AttributeSyntax)?.ArgumentList?.Arguments.Where(argument => argument.NameEquals is null) ?? []];

    private static IEnumerable<Diagnostic> CheckSignature(IMethodSymbol test, TestProject project)
    {
        var problem = test is { IsAsync: true, ReturnsVoid: true } && (project.IsTest(test) || test.IsRule())
            ? "is async void, so a runner may not wait for it or see it fail. Make it return Task."
            : test.ReturnType.Awaited() is { SpecialType: not SpecialType.System_Boolean, TypeKind: not TypeKind.Error } && test.IsProperty()
                ? $"returns {test.ReturnType.Show()}, which says neither pass nor fail. Return void, bool, Task, Task<bool>, ValueTask or ValueTask<bool>."
            : test.IsProperty() && (test.IsStatic || test.ReturnType.Awaited()?.SpecialType == SpecialType.System_Boolean) && Bears(test, "TestMethodAttribute")
                ? $"{(test.IsStatic ? "is static" : "returns a bool")}, so MSTest will refuse to run any test. Make it an instance method that asserts and returns void or Task."
            : null;
        return problem is null ? [] : [Diagnostic.Create(Rules.BadSignature, test.Locations[0], test.Name, problem)];
    }

    private static IEnumerable<Diagnostic> CheckIsRun(AttributeData attribute, ISymbol symbol, TestProject project)
    {
        var reason = symbol switch
        {
            IMethodSymbol method when !project.IsTest(method) =>
                method.IsAbstract || method.IsVirtual ? null : "it is not a test. Put [Spec] on a test, or [Contract] on production code.",
            IMethodSymbol { DeclaredAccessibility: Accessibility.Private } method when Bears(method, "TestMethodAttribute") =>
                "MSTest runs no private method. Make it public.",
            IMethodSymbol method => LacksTestClass(method, project) ? "MSTest runs no test of a class without [TestClass]. Add that to the class." : null,
            INamedTypeSymbol type when !type.IsAbstract && !HasTests(type, project) => "the class has no tests. Put [Spec] on a test, or [Contract] on production code.",
            _ => null,
        };
        return reason is null ? [] : [Diagnostic.Create(Rules.NotATest, attribute.Where(), symbol.Name, reason)];
    }

    private static bool HasTests(INamedTypeSymbol type, TestProject project) =>
        project.IsTestClass(type) || type.GetTypeMembers().Any(nested => HasTests(nested, project)) || project.DerivedFrom(type).Any(project.IsTestClass);

    private static bool LacksTestClass(IMethodSymbol test, TestProject project) =>
        Bears(test, "TestMethodAttribute") && !test.ContainingType.IsAbstract && !Bears(test.ContainingType, "TestClassAttribute")
            && !project.DerivedFrom(test.ContainingType).Any();

    private static bool Bears(ISymbol symbol, string name) =>
        symbol.GetAttributes().Any(attribute => attribute.AttributeClass.SelfAndBases().Any(type => type.Is(Frameworks.MSTest, name)));
}
