using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SpecTest.Contracts.Generator.Planning;

/// <summary>Questions about symbols that Roslyn does not answer directly.</summary>
internal static class Symbols
{
    public static bool Is(this ISymbol? symbol, ISymbol? other) => SymbolEqualityComparer.Default.Equals(symbol, other);

    public static bool IsContractAttribute(this ITypeSymbol? type) =>
        type is { Name: "RequiresAttribute" or "EnsuresAttribute" or "InvariantAttribute" or "ContractAttribute" } && type.IsIn("SpecTest.Contracts");

    public static bool IsIn(this ITypeSymbol type, string space) => type.ContainingNamespace?.ToDisplayString() == space;

    public static Location Location(this AttributeData attribute) =>
        attribute.ApplicationSyntaxReference?.GetSyntax().GetLocation() ?? Microsoft.CodeAnalysis.Location.None;

    public static IEnumerable<INamedTypeSymbol> AndNestedTypes(this INamespaceOrTypeSymbol root) =>
        (root is INamedTypeSymbol type ? [type] : Array.Empty<INamedTypeSymbol>()).Concat(root.GetMembers().OfType<INamespaceOrTypeSymbol>().SelectMany(AndNestedTypes));

    /// <summary>A symbol, then its successors for as long as there are any.</summary>
    public static IEnumerable<T> Chain<T>(T? first, Func<T, T?> next)
        where T : class
    {
        for (var link = first; link is not null; link = next(link))
        {
            yield return link;
        }
    }

    public static IEnumerable<INamedTypeSymbol> AndSupertypes(this INamedTypeSymbol type) => Chain(type, link => link.BaseType).Concat(type.AllInterfaces);

    public static IEnumerable<SyntaxNode> Declarations(this ISymbol symbol) => symbol.DeclaringSyntaxReferences.Select(reference => reference.GetSyntax());

    public static bool IsPartial(this INamedTypeSymbol type) =>
        type.Declarations().OfType<TypeDeclarationSyntax>().All(declaration => declaration.Modifiers.Any(SyntaxKind.PartialKeyword));

    public static bool IsOverridable(this IMethodSymbol method) =>
        (method.IsAbstract || method.IsVirtual || method.IsOverride) && !method.IsSealed && !method.ContainingType.IsSealed;

    /// <summary>Whether it is a getter, or returns nothing but what a field or a property holds.</summary>
    public static bool OnlyShowsValue(this IMethodSymbol method)
    {
        var returned = method.Declarations()
            .SelectMany(
                code => code.DescendantNodes(node => node is not (LocalFunctionStatementSyntax or ExpressionSyntax)))
            .Select(node => (node as ReturnStatementSyntax)?.Expression ?? (node as ArrowExpressionClauseSyntax)?.Expression)
            .OfType<ExpressionSyntax>()
            .ToList();
        return method.AssociatedSymbol is not null
            || (!method.IsAsync && returned.Count > 0 && returned.TrueForAll(value => value switch
            {
                IdentifierNameSyntax name => !method.ContainingType.GetMembers(name.Identifier.ValueText).IsEmpty,
                _ => value is MemberAccessExpressionSyntax,
            }));
    }

    public static bool IsPrimary(this IMethodSymbol constructor) =>
        !constructor.IsImplicitlyDeclared && constructor.Declarations().Any(node => node is TypeDeclarationSyntax);

    public static bool IsAutoGetter(this IMethodSymbol method) =>
        method.MethodKind == MethodKind.PropertyGet
        && method.ContainingType.GetMembers().OfType<IFieldSymbol>().Any(field => field.AssociatedSymbol.Is(method.AssociatedSymbol))
        && method.Declarations().All(node => node is ParameterSyntax or AccessorDeclarationSyntax { Body: null, ExpressionBody: null });

    public static bool IsIterator(this IMethodSymbol method) => (method.PartialImplementationPart ?? method).Declarations().Any(declaration =>
        declaration.DescendantNodes(node => node is not (LocalFunctionStatementSyntax or ExpressionSyntax or TypeDeclarationSyntax))
            .OfType<YieldStatementSyntax>().Any());

    public static bool ReturnsTask(this IMethodSymbol method) =>
        method is { RefKind: RefKind.None, ReturnType: { Name: "Task" or "ValueTask" } type } && type.IsIn("System.Threading.Tasks");

    /// <summary>The type of <c>result</c>, or null where there is none.</summary>
    public static ITypeSymbol? ResultType(this IMethodSymbol method) =>
        method.ReturnsTask() ? ((INamedTypeSymbol)method.ReturnType).TypeArguments.FirstOrDefault() : method.ReturnsVoid ? null : method.ReturnType;

    /// <summary>Whether a value of the type may live only on the stack.</summary>
    public static bool IsStackOnly(this ITypeSymbol type) =>
        type.IsRefLikeType || (type is ITypeParameterSymbol && typeof(ITypeParameterSymbol).GetProperty("AllowsRefLikeType")?.GetValue(type) is true);

    public static bool CanBeBoxed(this ITypeSymbol type) => !type.IsStackOnly() && type.TypeKind is not (TypeKind.Pointer or TypeKind.FunctionPointer);

    /// <summary>The parameters that have a value on entry.</summary>
    public static IEnumerable<IParameterSymbol> EntryParameters(this IMethodSymbol method) => method.Parameters.Where(parameter => parameter.RefKind != RefKind.Out);

    /// <summary>The parameters that still exist when the member, or its task, is done.</summary>
    public static IEnumerable<IParameterSymbol> ExitParameters(this IMethodSymbol method) =>
        method.Parameters.Where(parameter => !(method.ReturnsTask() && parameter.Type.IsStackOnly()));
}
