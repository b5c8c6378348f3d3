using Microsoft.CodeAnalysis;

namespace SpecTest.Contracts.Generator.Planning;

/// <summary>A method, constructor or accessor, with all the conditions that bind it and the requirements that they are linked to.</summary>
internal sealed record CheckedMember(IMethodSymbol Method, IReadOnlyList<ConditionSet> Sets, IReadOnlyList<string> Ids)
{
    /// <summary>What each of its type's invariants means here, given whether it is on entry.</summary>
    public Func<Condition, bool, Verdict> Timing { get; init; } = (_, _) => Verdict.Violation;

    /// <summary>
    /// For the accessor of a record's position: the constructor's preconditions on that position alone.
    /// </summary>
    public IReadOnlyList<Check> Borrowed { get; init; } = [];

    public bool HasOnlyTypeInvariants => Borrowed.Count == 0 && Sets.All(set => set.Method is null);

    public string Key => Method.GetDocumentationCommentId()!;

    /// <summary>Where its body is declared.</summary>
    public Location Location => (Method.PartialImplementationPart ?? Method).Locations.FirstOrDefault() ?? Method.ContainingType.Locations[0];

    public bool HasTypeInvariant => Sets.Any(set => set.Method is null);

    public bool HasInvariant =>
        Sets.Any(set => set.Conditions.Any(condition => condition.Kind == ConditionKind.Invariant));

    /// <summary>
    /// One that has none is woven all the same, so that the calls it makes are known to be inside the object.
    /// </summary>
    public bool HasChecks => OnEntry.Count + OnExit.Count > 0;

    public bool ChecksOnlyFirstUse => Method.IsAutoGetter() && HasOnlyTypeInvariants;

    /// <summary>
    /// Whether its checks wait for the task that it returns. A member that only shows a task is done when it returns,
    /// and its callers get that very task.
    /// </summary>
    public bool AwaitsTask => Method.ReturnsTask() && !(HasOnlyTypeInvariants && Method.OnlyShowsValue());

    /// <summary>Invariants come first, since preconditions may rely on them.</summary>
    public IReadOnlyList<Check> OnEntry =>
        field ??= [.. Of(ConditionKind.Invariant, onEntry: true), .. Of(ConditionKind.Precondition, onEntry: true), .. Borrowed];

    public IReadOnlyList<Check> OnExit =>
        field ??= [.. Of(ConditionKind.Postcondition, onEntry: false), .. Of(ConditionKind.Invariant, onEntry: false)];

    /// <summary>The invariants that it may end, as <c>Dispose</c> does.</summary>
    public IReadOnlyList<Check> AtEnd => field ??=
    [
        .. from set in Sets
           from condition in set.Conditions
           where VerdictOf(set, condition, onEntry: false) == Verdict.End
           select new Check(set, condition),
    ];

    private IEnumerable<Check> Of(ConditionKind kind, bool onEntry) =>
        from set in Sets
        from condition in set.Conditions
        where condition.Kind == kind
        let verdict = VerdictOf(set, condition, onEntry)
        where verdict is not (Verdict.None or Verdict.End)
        select new Check(set, condition) { Verdict = verdict };

    private Verdict VerdictOf(ConditionSet set, Condition condition, bool onEntry)
    {
        var isConstructor = Method.MethodKind is MethodKind.Constructor or MethodKind.StaticConstructor;
        return onEntry && isConstructor && condition.Kind == ConditionKind.Invariant ? Verdict.None
            : set.Method is null ? Timing(condition, onEntry)
            : Verdict.Violation;
    }
}

/// <summary>A condition, and the set through which a member has it.</summary>
internal sealed record Check(ConditionSet Set, Condition Condition)
{
    public Verdict Verdict { get; init; } = Verdict.Violation;

    /// <summary>For a borrowed condition: the one parameter that it reads, which gets the accessor's value.</summary>
    public IParameterSymbol? Position { get; init; }
}
