using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SpecTest.Analyzers.CodeFixes;

/// <summary>Rewrites <c>try { Act(); Assert.Fail(); } catch (T) { }</c>, with the assertion that also takes types derived from T.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
[Shared]
internal sealed class AssertThrowsFix() : SyntaxFix("STG003", "Assert that it throws")
{
    protected override SyntaxNode? Rewrite(SyntaxNode root, SyntaxNode node, Diagnostic diagnostic, SemanticModel model)
    {
        if (node is not TryStatementSyntax
            {
                Block.Statements: [ExpressionStatementSyntax act,
                    ExpressionStatementSyntax { Expression: InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax fail } }],
                Catches: [{ Declaration: { } caught, Filter: null, Block.Statements: [] }],
                Finally: null,
            }
            || act.DescendantNodes().OfType<AwaitExpressionSyntax>().Any() || model.GetSymbolInfo(fail).Symbol is not { Name: "Fail" } assertion)
        {
            return null;
        }

        var name = assertion.ContainingNamespace.Name switch { "Xunit" => "ThrowsAny", "Framework" => "Catch", _ => "Throws" };
        return assertion.ContainingType.GetMembers(name).IsEmpty ? null : root.ReplaceNode(
            node, SyntaxFactory.ParseStatement($"{fail.Expression}.{name}<{caught.Type}>(() => {act.Expression});").WithTriviaFrom(node));
    }
}
