using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using SpecTest.Analyzers.Model;

namespace SpecTest.Analyzers.Misuse;

[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class RandomnessAnalyzer() : TestAnalyzer(Rules.Randomness)
{
    protected override void Start(CompilationStartAnalysisContext context, TestProject project) => context.RegisterSemanticModelAction(file =>
    {
        // Binding is costly, and few files have the word.
        var root = file.SemanticModel.SyntaxTree.GetRoot(file.CancellationToken);
        if (!root.SyntaxTree.GetText(file.CancellationToken).ToString().Contains(nameof(Random)))
        {
            return;
        }

        var code = root.DescendantNodes(node => node is CompilationUnitSyntax or BaseNamespaceDeclarationSyntax or TypeDeclarationSyntax)
            .SelectMany(member => member is BaseMethodDeclarationSyntax ? [member] : member is BasePropertyDeclarationSyntax or FieldDeclarationSyntax
                ? member.DescendantNodes(IsAboveCode).Where(node => !IsAboveCode(node))
                : []);
        var uses = code.SelectMany(node => Generated(node, file.SemanticModel))
            .SelectMany(body => project.Reach(body, helper => project.IsTestClass(helper.ContainingType), operation => operation.DescendantsAndSelf()))
            .Where(operation => operation.Syntax.SyntaxTree == root.SyntaxTree && IsUnreplayable(operation));
        foreach (var location in uses.Select(use => use.Syntax.GetLocation()).Distinct())
        {
            file.ReportDiagnostic(Diagnostic.Create(Rules.Randomness, location));
        }
    });

    private static bool IsAboveCode(SyntaxNode node) => node is not (EqualsValueClauseSyntax or ArrowExpressionClauseSyntax or BlockSyntax);

    /// <summary>The code that runs for each example: a property's body, and the functions given to <c>Property</c> or a strategy.</summary>
    private static IEnumerable<IOperation> Generated(SyntaxNode code, SemanticModel model) => model.GetOperation(code) switch
    {
        null => [],
        var body when model.GetDeclaredSymbol(code) is IMethodSymbol method && (method.IsProperty() || method.IsRule()) => [body],
        var body => body.Descendants().OfType<IInvocationOperation>()
            .Where(call => call.TargetMethod.RunsProperty() || call.TargetMethod.ContainingType.Is("SpecTest", "Strategy"))
            .SelectMany(call => call.Written()).Where(argument => argument is IAnonymousFunctionOperation or IMethodReferenceOperation),
    };

    /// <summary>One seeded with a generated value does replay.</summary>
    private static bool IsUnreplayable(IOperation operation) => operation.Type.Is("System", nameof(Random)) && operation switch
    {
        IObjectCreationOperation creation =>
            !creation.Descendants().Any(part => part is IParameterReferenceOperation or ILocalReferenceOperation || part.Member()?.Name is "Draw" or "From"),
        IMemberReferenceOperation reference => reference.Instance is null or IInstanceReferenceOperation,
        _ => false,
    };
}
