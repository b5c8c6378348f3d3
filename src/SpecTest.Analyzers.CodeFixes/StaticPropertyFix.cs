using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SpecTest.Analyzers.CodeFixes;

[ExportCodeFixProvider(LanguageNames.CSharp)]
[Shared]
internal sealed class StaticPropertyFix() : SyntaxFix("STG006", "Build it each time it is used")
{
    protected override SyntaxNode? Rewrite(SyntaxNode root, SyntaxNode node, Diagnostic diagnostic, SemanticModel model)
    {
        if (node is not VariableDeclaratorSyntax { Initializer: { Value: not InitializerExpressionSyntax } initializer, Parent.Parent: FieldDeclarationSyntax { Declaration.Variables.Count: 1 } field } variable
            || field.Modifiers.IndexOf(SyntaxKind.ReadOnlyKeyword) is not (> 0 and var readOnly))
        {
            return null;
        }

        var arrow = SyntaxFactory.Token(SyntaxKind.EqualsGreaterThanToken).WithTriviaFrom(initializer.EqualsToken);
        return root.ReplaceNode(field, SyntaxFactory.PropertyDeclaration(
            field.AttributeLists, field.Modifiers.RemoveAt(readOnly), field.Declaration.Type, null, variable.Identifier, null,
            SyntaxFactory.ArrowExpressionClause(arrow, initializer.Value), null, field.SemicolonToken));
    }
}
