using System.Collections.Immutable;
using System.Composition;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Rename;

namespace SpecTest.Analyzers.CodeFixes;

/// <summary>Renames a test after the first sentence of the comment above it. The comment stays, as it may say more.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
[Shared]
internal sealed class NameFromCommentFix : CodeFixProvider
{
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = ImmutableArray.Create("STG005");

    // Renames cannot be merged.
    public override FixAllProvider? GetFixAllProvider() => null;

    public override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        if (await context.Document.GetSemanticModelAsync(context.CancellationToken).ConfigureAwait(false) is not { } model)
        {
            return;
        }

        var root = await model.SyntaxTree.GetRootAsync(context.CancellationToken).ConfigureAwait(false);
        var sentence = Regex.Replace(root.FindTrivia(context.Span.Start).ToString(), "</?[a-z][^>]*>|'", "").Split([". ", ".\n", ".\r"], StringSplitOptions.None)[0];
        var name = Regex.Replace(sentence, @"[^\p{L}\d]+", "_").Trim('_');
        if (SyntaxFacts.IsValidIdentifier(name) && root.FindToken(context.Span.Start).Parent?.FirstAncestorOrSelf<MethodDeclarationSyntax>() is { } method
            && model.GetDeclaredSymbol(method, context.CancellationToken) is { } test)
        {
            name = char.ToUpperInvariant(name[0]) + name.Substring(1);
            context.RegisterCodeFix(
                CodeAction.Create($"Rename to {name}", cancellation =>
                    Renamer.RenameSymbolAsync(context.Document.Project.Solution, test, default(SymbolRenameOptions), name, cancellation), "STG005"),
                context.Diagnostics);
        }
    }
}
