using Microsoft.CodeAnalysis;

namespace SpecTest.Contracts.Generator.Planning;

/// <summary>The forms whose conditions cannot be checked. Each is a build error that says what to write instead.</summary>
internal static class Refusals
{
    /// <param name="plan">The type's plan.</param>
    /// <param name="promised">The methods of its interfaces that have conditions, or are under an invariant.</param>
    /// <param name="compilation">The type's compilation.</param>
    public static IEnumerable<Diagnostic> Of(TypePlan plan, List<IMethodSymbol> promised, Compilation compilation)
    {
        var invalid = plan.Declared.SelectMany(set => set.Conditions).Where(condition => condition.Fault is not null)
            .GroupBy(condition => condition.Attribute, (_, same) => same.First().Refusal(same.First().Fault!));
        var reasons = plan.Members.Select(member => (Symbol: (ISymbol)member.Method, Where: Place(member), Why: OfMember(member) ?? OfInheritance(member, compilation)))
            .Concat(promised.Select(promise => (Symbol: (ISymbol)promise, Where: plan.Type.Locations[0], Why: OfPromise(promise, plan.Type))))
            .Append((Symbol: plan.Type, Where: plan.Type.Locations[0], Why: OfType(plan)));
        return invalid.Concat(reasons.Where(reason => reason.Why is not null)
            .Select(reason => Diagnostic.Create(Errors.Unsupported, reason.Where, Names.Display(reason.Symbol), reason.Why)));
    }

    private static Location Place(CheckedMember member) =>
        member.Sets.FirstOrDefault(set => set.Owner.Is(member.Method))?.Conditions[0].Attribute.Location() ?? member.Location;

    private static string? OfType(TypePlan plan) => plan switch
    {
        _ when plan.Hosts.Any(host => host.IsFileLocal) => "a file-local type cannot be extended with checks. Make it internal.",
        _ when plan.Hosts.Any(host => host.TypeKind is not (TypeKind.Class or TypeKind.Struct or TypeKind.Interface)) =>
            "an extension block cannot hold checks. Write a static method with a 'this' parameter.",
        { Type.IsAbstract: false } when plan.Declared.Any(set => set.Method is null)
            && !plan.Members.Any(member => member is { HasTypeInvariant: true, HasChecks: true }) =>
            "it declares no constructor or public member at which its objects are known to be finished, so nothing would check "
                + "its invariant. Add a constructor that takes what the invariant reads, or a public method.",
        _ when InheritedState.UncheckedMember(plan) is { } member =>
            $"its invariant reads inherited state, which {Names.Display(member)} could change unchecked. Override that member or declare it again with 'new', "
            + $"move the invariant to {member.ContainingType.Name}, or put it on single members.",
        _ => null,
    };

    private static string? OfMember(CheckedMember member)
    {
        var method = member.Method;
        var isAsync = (method.PartialImplementationPart ?? method).IsAsync;
        var exits = member.OnExit;
        return method switch
        {
            { IsExtern: true } => "it is extern, and has no body to add checks to. Wrap it in a method that has the conditions.",
            { IsVararg: true } => "it takes __arglist. Use a params array.",
            { MethodKind: MethodKind.Destructor } => "a finalizer that throws ends the process. Put them on Dispose.",
            { IsPartialDefinition: true, PartialImplementationPart: null, ReturnsVoid: true, DeclaredAccessibility: Accessibility.Private } =>
                "it is a partial method with no implementation. Implement it.",
            _ when method.TypeParameters.SelectMany(parameter => parameter.ConstraintTypes)
                .FirstOrDefault(type => type.IsSealed || type is IArrayTypeSymbol) is { } bound =>
                $"it inherits the constraint '{bound.ToDisplayString()}', which C# does not let its checks repeat. Put the conditions on a method that is not overridden.",
            _ when exits.Count == 0 => null,
            _ when method.IsIterator() => exits.Any(check => check.Set.Method is not null)
                ? "an iterator returns before its body runs, so only [Requires] can bind it. Move the yield statements to a local function and return its sequence, or return a list."
                : null,
            _ when isAsync && !method.ReturnsTask() => "the end of an async method can only be seen through a Task or ValueTask. Return one of those.",
            { IsStatic: false, ContainingType.IsRefLikeType: true } when method.ReturnsTask() =>
                "a ref struct is gone when its method's task completes. Make the method static.",
            _ => null,
        };
    }

    private static string? OfInheritance(CheckedMember member, Compilation compilation)
    {
        if (member.OnExit.FirstOrDefault(check => check.Set.Method?.OriginalDefinition.ReturnsTask() == false && member.Method.ReturnsTask()) is { } early)
        {
            return $"it returns a task, but {Names.Display(early.Set.Owner)} is not declared to, so its conditions do not wait for one. Declare that member with a task type.";
        }

        var foreign = member.Sets.Where(set => !set.Owner.ContainingAssembly.Is(compilation.Assembly));
        return foreign.FirstOrDefault(set => !set.Conditions.All(condition => set.WasCompiledWith(condition.Holds))) is { } bare
            ? $"it inherits some from {Names.Display(bare.Owner)}, but {bare.Owner.ContainingAssembly.Name} was built without their code. Build it with the SpecTest.Contracts package."
            : null;
    }

    private static string? OfPromise(IMethodSymbol promise, INamedTypeSymbol type)
    {
        var contract = promise.ContainingType;
        return type.FindImplementationForInterfaceMember(promise) is { IsAbstract: false, ContainingType: { TypeKind: TypeKind.Class } holder }
            && !holder.AllInterfaces.Any(contract.Is) && type.BaseType?.AllInterfaces.Any(contract.Is) != true
            ? $"{type.Name} implements it with a member of {holder.Name}, which does not know {contract.Name}. Implement it in {type.Name} by calling that member."
            : null;
    }
}
