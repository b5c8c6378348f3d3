using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Simplification;

namespace SpecTest.Analyzers.CodeFixes;

[ExportCodeFixProvider(LanguageNames.CSharp)]
[Shared]
internal sealed class ReturnTaskFix() : SyntaxFix("STM002", "Return Task")
{
    public static bool ReturnsVoid(MethodDeclarationSyntax method) => method.ReturnType is PredefinedTypeSyntax type && type.Keyword.IsKind(SyntaxKind.VoidKeyword);

    public static MethodDeclarationSyntax ReturningTask(MethodDeclarationSyntax method) => method.WithReturnType(
        SyntaxFactory.ParseTypeName("System.Threading.Tasks.Task").WithAdditionalAnnotations(Simplifier.Annotation).WithTriviaFrom(method.ReturnType));

    protected override SyntaxNode? Rewrite(SyntaxNode root, SyntaxNode node, Diagnostic diagnostic, SemanticModel model) =>
        node is MethodDeclarationSyntax method && ReturnsVoid(method) ? root.ReplaceNode(method, ReturningTask(method)) : null;
}
