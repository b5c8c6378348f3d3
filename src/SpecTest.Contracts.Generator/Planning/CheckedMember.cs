using Microsoft.CodeAnalysis;

namespace SpecTest.Contracts.Generator.Planning;

/// <summary>A method, constructor or accessor, with all the conditions that bind it and the requirements that they are linked to.</summary>
internal sealed record CheckedMember(IMethodSymbol Method, IReadOnlyList<ConditionSet> Sets, IReadOnlyList<string> Ids)
{
    public string Key => Method.GetDocumentationCommentId()!;

    /// <summary>Where its body is declared.</summary>
    public Location Location => (Method.PartialImplementationPart ?? Method).Locations.FirstOrDefault() ?? Method.ContainingType.Locations[0];

    public bool HasTypeInvariant => Sets.Any(set => set.Method is null);

    /// <summary>Invariants come first, since preconditions may rely on them. An object that is being built has none yet.</summary>
    public IReadOnlyList<Check> OnEntry =>
    [
        .. Of(ConditionKind.Invariant)
        .Where(check => Method.MethodKind is not (MethodKind.Constructor or MethodKind.StaticConstructor) && !(Method.IsInitOnly && check.Set.Method is null)),
        .. Of(ConditionKind.Precondition),
    ];

    public IReadOnlyList<Check> OnExit => [.. Of(ConditionKind.Postcondition), .. Of(ConditionKind.Invariant)];

    private IEnumerable<Check> Of(ConditionKind kind) =>
        Sets.SelectMany(set => set.Conditions.Where(condition => condition.Kind == kind).Select(condition => new Check(set, condition)));
}

/// <summary>A condition, and the set through which a member has it.</summary>
internal sealed record Check(ConditionSet Set, Condition Condition);
