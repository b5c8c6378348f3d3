using System.Security.Cryptography;
using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace SpecTest.Contracts.Generator;

/// <summary>Names in generated code and in messages.</summary>
/// <remarks>Subtypes in other assemblies call a type's conditions by these names, so changing one breaks built libraries.</remarks>
internal static class Names
{
    public const string Runtime = "global::SpecTest.Contracts.Runtime.";

    public static string Hash(ISymbol symbol) => Hash(symbol.OriginalDefinition.GetDocumentationCommentId() ?? symbol.ToDisplayString());

    public static string Hash(string text)
    {
        using var sha = SHA256.Create();
        return BitConverter.ToString(sha.ComputeHash(Encoding.UTF8.GetBytes(text)), 0, 6).Replace("-", "");
    }

    /// <summary>The class beside an interface that holds its conditions, since older runtimes allow no code in an interface.</summary>
    public static string Companion(INamedTypeSymbol contract) => $"{Protocol.Prefix}s_{contract.Name}";

    public static string Code(this ITypeSymbol type) => type.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat);

    public static string Identifier(string name) => SyntaxFacts.GetKeywordKind(name) == SyntaxKind.None ? name : "@" + name;

    public static string Literal(string? text) => text is null ? "null" : SymbolDisplay.FormatLiteral(text, quote: true);

    public static string Literal(bool value) => value ? "true" : "false";

    public static string Literal(IEnumerable<string> texts) =>
        $"new string[] {{ {string.Join(", ", texts.Select(text => Literal(text)))} }}";

    /// <summary>A list in angle brackets, or nothing.</summary>
    public static string Angled(IEnumerable<string> items) => string.Join(", ", items) is { Length: > 0 } list ? $"<{list}>" : "";

    /// <summary>What users read: <c>Money.Split</c>, <c>Account.Account</c> for a constructor, <c>Account.Balance.set</c>.</summary>
    public static string Display(ISymbol symbol) => symbol switch
    {
        INamedTypeSymbol { ContainingType: null } => symbol.Name,
        IMethodSymbol { MethodKind: MethodKind.Constructor or MethodKind.StaticConstructor } => $"{Display(symbol.ContainingType!)}.{symbol.ContainingType!.Name}",
        IMethodSymbol { AssociatedSymbol: { } owner } => $"{Display(owner)}.{Unqualified(symbol.Name).Split('_')[0]}",
        _ => $"{Display(symbol.ContainingType!)}.{Unqualified(symbol.Name)}",
    };

    private static string Unqualified(string name) => name.Substring(name.LastIndexOf('.') + 1);
}
