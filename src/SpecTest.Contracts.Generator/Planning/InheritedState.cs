using Microsoft.CodeAnalysis;

namespace SpecTest.Contracts.Generator.Planning;

/// <summary>Finds a way to break a class's invariant unseen: a base class's members are compiled without its subclasses' invariants.</summary>
internal static class InheritedState
{
    /// <summary>A public member that the type inherits as it is, if its invariant reads anything that it inherits.</summary>
    public static IMethodSymbol? UncheckedMember(TypePlan plan)
    {
        var inherited = Symbols.Chain(plan.Type.BaseType, type => type.BaseType).Where(type => type.SpecialType == SpecialType.None)
            .SelectMany(type => type.GetMembers()).Where(member => !member.IsStatic).ToList();
        var read = NamesRead(plan);
        return inherited.Any(member => member.DeclaredAccessibility != Accessibility.Private && read.Contains(member.Name))
            ? inherited.OfType<IMethodSymbol>().FirstOrDefault(method => MayChangeState(method) && !IsRedeclared(method, plan.Type))
            : null;
    }

    /// <summary>The names in the type's invariants, and in the methods and properties of its own that they use.</summary>
    private static HashSet<string> NamesRead(TypePlan plan)
    {
        var invariants = plan.Declared.Where(set => set.Method is null).SelectMany(set => set.Conditions);
        return NamesUsed.By(invariants.Select(condition => condition.Expression).OfType<SyntaxNode>(), [plan.Type]);
    }

    private static bool MayChangeState(IMethodSymbol method) =>
        method is { DeclaredAccessibility: Accessibility.Public, MethodKind: MethodKind.Ordinary or MethodKind.PropertySet, IsAbstract: false }
        && method.Name is not ("ToString" or "Equals" or "GetHashCode" or "Deconstruct" or "<Clone>$");

    private static bool IsRedeclared(IMethodSymbol method, INamedTypeSymbol type) => type.GetMembers(method.Name).OfType<IMethodSymbol>()
        .Any(own => own.Parameters.Select(parameter => parameter.Type.Code()).SequenceEqual(method.Parameters.Select(parameter => parameter.Type.Code()))
            || Symbols.Chain(own, link => link.OverriddenMethod).Any(method.Is));
}
