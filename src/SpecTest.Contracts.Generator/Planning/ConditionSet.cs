using Microsoft.CodeAnalysis;

namespace SpecTest.Contracts.Generator.Planning;

/// <summary>The conditions that one method or type declares.</summary>
/// <param name="Owner">That method or type, with the type arguments that the type being planned gives it.</param>
/// <param name="Conditions">Its conditions, in the order of the attributes.</param>
internal sealed record ConditionSet(ISymbol Owner, IReadOnlyList<Condition> Conditions)
{
    public INamedTypeSymbol Type => Owner as INamedTypeSymbol ?? Owner.ContainingType;

    public IMethodSymbol? Method => Owner as IMethodSymbol;

    /// <summary>Whether its code is in <see cref="Names.Companion"/> and not in <see cref="Type"/>.</summary>
    public bool IsInCompanion => Type.TypeKind == TypeKind.Interface && (Method is null || Method.IsOverridable());

    /// <summary>The generated struct that holds its <c>old(...)</c> values.</summary>
    public string OldValues => $"{Protocol.Prefix}Old_{Names.Hash(Owner)}";

    /// <summary>The generated method that fills <see cref="OldValues"/>.</summary>
    public string Capture => $"{Protocol.Prefix}Capture_{Names.Hash(Owner)}";

    public bool HasOlds => Conditions.Any(condition => condition.Olds.Any()) || (Conditions.All(condition => condition.Expression is null) && WasCompiledWith(OldValues));

    /// <summary>Whether the assembly that declares the conditions has this generated member.</summary>
    public bool WasCompiledWith(string name)
    {
        var type = Type.OriginalDefinition;
        var home = IsInCompanion ? ((INamespaceOrTypeSymbol)type.ContainingSymbol).GetTypeMembers(Names.Companion(type), type.Arity).FirstOrDefault() : type;
        return home?.GetMembers(name).Any() == true;
    }
}
