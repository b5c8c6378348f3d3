using Microsoft.CodeAnalysis;

namespace SpecTest.Contracts.Generator.Planning;

/// <summary>What there is to generate for one type.</summary>
internal sealed class TypePlan(INamedTypeSymbol type)
{
    public INamedTypeSymbol Type { get; } = type;

    /// <summary>The conditions that are written in the type.</summary>
    public List<ConditionSet> Declared { get; } = [];

    public List<CheckedMember> Members { get; } = [];

    public List<Diagnostic> Problems { get; } = [];

    public IEnumerable<CheckedMember> Woven => Members.Where(member => !member.Method.IsAbstract);

    /// <summary>The types that generated code goes into, which must be partial.</summary>
    public IEnumerable<INamedTypeSymbol> Hosts => Symbols.Chain(
        Woven.Any() || Declared.Any(set => !set.IsInCompanion) ? Type : Declared.Count > 0 ? Type.ContainingType : null, host => host.ContainingType);
}
