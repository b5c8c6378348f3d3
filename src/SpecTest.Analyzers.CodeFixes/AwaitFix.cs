using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SpecTest.Analyzers.CodeFixes;

[ExportCodeFixProvider(LanguageNames.CSharp)]
[Shared]
internal sealed class AwaitFix() : SyntaxFix("STF004", "Await the assertion")
{
    protected override SyntaxNode? Rewrite(SyntaxNode root, SyntaxNode node, Diagnostic diagnostic, SemanticModel model)
    {
        var owner = node.Ancestors().FirstOrDefault(parent => parent is MethodDeclarationSyntax or AnonymousFunctionExpressionSyntax or LocalFunctionStatementSyntax);
        if (!diagnostic.Properties.ContainsKey("NeedsAwait") || node is not ExpressionSyntax call || owner is not MethodDeclarationSyntax method)
        {
            return null;
        }

        var dropped = call.Parent as AssignmentExpressionSyntax ?? call;
        var awaiting = method.ReplaceNode(dropped, SyntaxFactory.AwaitExpression(Keyword(SyntaxKind.AwaitKeyword), call.WithoutTrivia()).WithTriviaFrom(dropped));

        // A helper that became asynchronous would drop the failure in its callers instead.
        return method.Modifiers.Any(SyntaxKind.AsyncKeyword) ? root.ReplaceNode(method, awaiting)
            : ReturnTaskFix.ReturnsVoid(method) && method is { AttributeLists.Count: > 0, Modifiers.Count: > 0 }
                ? root.ReplaceNode(method, ReturnTaskFix.ReturningTask(awaiting).AddModifiers(Keyword(SyntaxKind.AsyncKeyword)))
            : null;
    }

    private static SyntaxToken Keyword(SyntaxKind kind) => SyntaxFactory.Token(default, kind, SyntaxFactory.TriviaList(SyntaxFactory.Space));
}
