using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SpecTest.Analyzers.CodeFixes;

[ExportCodeFixProvider(LanguageNames.CSharp)]
[Shared]
internal sealed class RemoveMemberFix() : SyntaxFix("STG009", "Remove the member")
{
    protected override SyntaxNode? Rewrite(SyntaxNode root, SyntaxNode node, Diagnostic diagnostic, SemanticModel model) =>
        root.RemoveNode(node.Parent is VariableDeclarationSyntax { Variables.Count: 1, Parent: { } field } ? field : node, SyntaxRemoveOptions.KeepUnbalancedDirectives);
}
