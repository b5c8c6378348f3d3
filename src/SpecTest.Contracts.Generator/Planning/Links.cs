using Microsoft.CodeAnalysis;

namespace SpecTest.Contracts.Generator.Planning;

/// <summary>Reads and checks <c>[Contract]</c>.</summary>
internal static class Links
{
    public static bool IsLink(AttributeData attribute) => attribute.AttributeClass is { Name: "ContractAttribute" } type && type.IsContractAttribute();

    /// <summary>The IDs on a symbol, and on the property that it is an accessor of.</summary>
    public static IEnumerable<string> On(ISymbol symbol) => symbol.GetAttributes()
        .Concat((symbol as IMethodSymbol)?.AssociatedSymbol?.GetAttributes() ?? Enumerable.Empty<AttributeData>())
        .Where(IsLink).SelectMany(Ids).OfType<string>();

    public static IEnumerable<Diagnostic> Problems(TypePlan plan)
    {
        foreach (var symbol in plan.Type.GetMembers().Where(member => member is not ITypeSymbol).Prepend(plan.Type))
        {
            foreach (var link in symbol.GetAttributes().Where(IsLink))
            {
                foreach (var id in Ids(link).DefaultIfEmpty("").Where(id => !IsValid(id)))
                {
                    yield return Diagnostic.Create(Errors.MalformedId, link.Location(), RequirementId.DescribeMalformed(id));
                }

                if (!HasConditions(symbol, plan))
                {
                    yield return Diagnostic.Create(Errors.NoCondition, link.Location(), Names.Display(symbol));
                }
            }
        }
    }

    // Commas and tabs separate the manifest's values.
    private static bool IsValid(string? id) => RequirementId.IsWellFormed(id) && id!.IndexOfAny([',', '\t']) < 0;

    private static bool HasConditions(ISymbol symbol, TypePlan plan) => symbol is INamedTypeSymbol
        ? plan.Members.Count > 0 || plan.Declared.Count > 0
        : plan.Members.Any(member => symbol.Is(member.Method) || symbol.Is(member.Method.AssociatedSymbol));

    private static IEnumerable<string?> Ids(AttributeData link) =>
        link.ConstructorArguments
            .Where(argument => argument is not { Kind: TypedConstantKind.Array, IsNull: true })
            .SelectMany(argument => argument.Kind == TypedConstantKind.Array ? argument.Values.ToArray() : [argument])
            .Select(id => id.Value as string);
}
