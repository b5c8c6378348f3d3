using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using SpecTest.Analyzers.Model;

namespace SpecTest.Analyzers.Misuse;

/// <summary>Looks up what a <c>[From]</c> names, where the engine will.</summary>
internal static class Strategies
{
    /// <param name="slot">A parameter, property or field.</param>
    /// <param name="project">Its project.</param>
    public static IEnumerable<Diagnostic> Check(ISymbol slot, TestProject project) =>
        from attribute in slot.GetAttributes()
        where attribute.IsOurs("From") && attribute.ConstructorArguments is [.., { Value: string }]
        let name = (string)attribute.ConstructorArguments[^1].Value!
        let problem = Problem(name, attribute.ConstructorArguments[0].Value as INamedTypeSymbol, slot, project)
        where problem is not null
        select Diagnostic.Create(Rules.BadFrom, attribute.Where(), name, problem);

    private static string? Problem(string name, INamedTypeSymbol? given, ISymbol slot, TestProject project)
    {
        var owner = given ?? slot.ContainingType;
        var scopes = owner.SelfAndEnclosing().SelectMany(type => type.SelfAndBases()).Where(type => type.SpecialType != SpecialType.System_Object).ToList();
        var named = scopes.SelectMany(type => type.GetMembers(name)).ToList();
        if (named.Any(Frameworks.IsRule) && slot.ContainingSymbol.IsRule())
        {
            return null;
        }

        if (named.Find(member => member is { IsStatic: true } and (IFieldSymbol or IPropertySymbol or IMethodSymbol { Parameters: [], IsGenericMethod: false })) is { } source)
        {
            return Misfit(source.ValueType()!, slot.ValueType()!, project);
        }

        // The engine starts from the class that runs, which may be a derived one; and it sees another assembly's private members.
        var mayBeElsewhere = (given is null && (owner.IsAbstract || project.DerivedFrom(owner).Any()))
            || scopes.Any(type => project.Origins.Of(type) is Origin.Product or Origin.TestSupport);
        return named.Count > 0 ? "names a member that is not static, or that takes parameters. Make it a static field, property or parameterless method."
            : mayBeElsewhere ? null
            : $"names no member of {owner.Name}. Name a static member that gives a Strategy<{slot.ValueType()!.Show()}>, with nameof.";
    }

    private static string? Misfit(ITypeSymbol source, ITypeSymbol needed, TestProject project)
    {
        if (source.SelfAndBases().FirstOrDefault(type => type.Is("SpecTest", "Strategy") && type.Arity == 1)?.TypeArguments[0] is not { } given)
        {
            return source is { SpecialType: SpecialType.System_Object } or { TypeKind: TypeKind.Error or TypeKind.Dynamic }
                ? null
                : $"is of type {source.Show()}. It must be a Strategy<{needed.Show()}>.";
        }

        var conversion = project.Compilation.ClassifyConversion(given, needed);
        return conversion.IsIdentity || (conversion.IsImplicit && (conversion.IsReference || conversion.IsBoxing))
            || project.Compilation.ClassifyConversion(given, needed.WithoutNullable()).IsIdentity
            || IsOpen(given) || IsOpen(needed)
            ? null
            : $"gives {given.Show()}, but {needed.Show()} is needed. Convert the values with Select.";
    }

    private static bool IsOpen(ITypeSymbol type) => type switch
    {
        ITypeParameterSymbol or IErrorTypeSymbol => true,
        IArrayTypeSymbol array => IsOpen(array.ElementType),
        _ => type is INamedTypeSymbol named && named.TypeArguments.Any(IsOpen),
    };
}
