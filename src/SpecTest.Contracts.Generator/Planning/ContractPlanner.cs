using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SpecTest.Contracts.Generator.Planning;

/// <summary>Works out which conditions bind each member: its own, those of what it overrides or implements, and its type's invariants.</summary>
internal sealed class ContractPlanner(Compilation compilation)
{
    private readonly Dictionary<ISymbol, List<Condition>> _conditions = new(SymbolEqualityComparer.Default);

    public TypePlan Plan(INamedTypeSymbol type)
    {
        var plan = new TypePlan(type);
        var methods = type.GetMembers().OfType<IMethodSymbol>().ToList();
        var invariants = type.AndSupertypes().Reverse().Select(SetOf).Where(IsAny).ToList();
        var promised = type.AllInterfaces.SelectMany(contract => contract.GetMembers()).OfType<IMethodSymbol>()
            .Where(method => IsBound(method) || Links.On(method).Any() || Links.On(method.ContainingType).Any()).ToList();
        plan.Declared.AddRange(methods.Prepend<ISymbol>(type).Select(SetOf).Where(IsAny));
        var timings = invariants.SelectMany(set => set.Conditions).Distinct()
            .ToDictionary(condition => condition, condition => new InvariantTiming(type, condition, compilation));
        foreach (var method in methods)
        {
            var lineage = Lineage(method, promised);
            var isIdle = method.IsAutoGetter()
                && timings.Values.All(timing => timing.At(method, onEntry: true) == Verdict.None);
            var around = ChecksInvariants(method, invariants) && !isIdle ? invariants : [];
            List<ConditionSet> sets = [.. around, .. lineage.AsEnumerable().Reverse().Select(SetOf).Where(IsAny)];
            var borrowed = BorrowedBy(method);
            if (sets.Count + borrowed.Count > 0)
            {
                var linked = lineage.SelectMany(link => new ISymbol[] { link, link.ContainingType })
                    .Concat(around.Concat(borrowed.Select(check => check.Set)).Select(set => set.Owner));
                plan.Members.Add(new CheckedMember(method, sets, [.. linked.SelectMany(Links.On).Distinct(StringComparer.OrdinalIgnoreCase)])
                {
                    Borrowed = borrowed,
                    Timing = (invariant, onEntry) => timings[invariant].At(method, onEntry),
                });
            }
        }

        plan.Problems.AddRange(Refusals.Of(plan, [.. promised.Where(IsBound)], compilation).Concat(Links.Problems(plan)));
        return plan;
    }

    private static bool IsAny(ConditionSet set) => set.Conditions.Count > 0;

    /// <summary>The method, then all that it overrides or implements.</summary>
    private static List<IMethodSymbol> Lineage(IMethodSymbol method, List<IMethodSymbol> promised)
    {
        var chain = Symbols.Chain(method, link => link.OverriddenMethod).ToList();
        var implemented = promised.Where(promise => chain.Any(link =>
            link.ExplicitInterfaceImplementations.Any(promise.Is)
            || link.Is(method.ContainingType.FindImplementationForInterfaceMember(promise))
            || link.Is(link.ContainingType.FindImplementationForInterfaceMember(promise))));
        return [.. chain, .. implemented];
    }

    private static bool ChecksInvariants(IMethodSymbol method, List<ConditionSet> invariants)
    {
        var type = method.ContainingType;
        if (invariants.Count == 0 || method.IsStatic != type.IsStatic)
        {
            return false;
        }

        var isPublic = method.DeclaredAccessibility == Accessibility.Public || !method.ExplicitInterfaceImplementations.IsEmpty;
        return method.MethodKind switch
        {
            // A default constructor has nothing to check if its base constructor has checked it all.
            MethodKind.Constructor => !method.IsImplicitlyDeclared
                || (type.IsReferenceType && method.Parameters.IsEmpty && invariants.Any(set => !type.BaseType!.AndSupertypes().Any(set.Owner.Is))),
            MethodKind.PropertyGet or MethodKind.PropertySet => isPublic,

            // A subclass takes part in its disposal through these.
            _ when method is { IsOverride: true, Name: "Dispose" or "DisposeAsyncCore" } => true,
            _ => isPublic && !method.IsImplicitlyDeclared,
        };
    }

    /// <summary>
    /// A <c>with</c> expression sets a record's position without its constructor, so the accessor checks it too.
    /// </summary>
    private List<Check> BorrowedBy(IMethodSymbol method)
    {
        if (method is not { MethodKind: MethodKind.PropertySet, AssociatedSymbol: { } property }
            || !property.Declarations().Any(node => node is ParameterSyntax))
        {
            return [];
        }

        var primary = method.ContainingType.InstanceConstructors.First(constructor => constructor.IsPrimary());
        var set = SetOf(primary);
        return
        [
            .. from condition in set.Conditions
               where condition.Kind == ConditionKind.Precondition
               let read = primary.Parameters.Where(parameter => condition.Mentions(parameter.Name)).ToList()
               where read.Count == 1 && read[0].Name == property.Name
               select new Check(set, condition) { Position = read[0] },
        ];
    }

    private bool IsBound(IMethodSymbol promise) => IsAny(SetOf(promise)) || (promise.MethodKind != MethodKind.PropertyGet && IsAny(SetOf(promise.ContainingType)));

    private ConditionSet SetOf(ISymbol owner)
    {
        var definition = owner.OriginalDefinition;
        if (!_conditions.TryGetValue(definition, out var conditions))
        {
            _conditions[definition] = conditions = Read(definition);
        }

        return new ConditionSet(owner, conditions);
    }

    private List<Condition> Read(ISymbol owner)
    {
        var property = (owner as IMethodSymbol)?.AssociatedSymbol as IPropertySymbol;
        var shared = property is null ? [] : Written(property, owner, 0).ToList();
        return [.. shared.Where((condition, index) => Binds(condition, index, property!)), .. Written(owner, owner, shared.Count)];
    }

    private IEnumerable<Condition> Written(ISymbol holder, ISymbol owner, int firstIndex) => holder.GetAttributes()
        .Where(attribute => attribute.AttributeClass.IsContractAttribute() && !Links.IsLink(attribute))
        .Select((attribute, index) => Parsed(new Condition(owner, attribute, firstIndex + index)));

    private Condition Parsed(Condition condition)
    {
        if (condition.Owner.ContainingAssembly.Is(compilation.Assembly))
        {
            ConditionSyntax.Parse(condition, compilation);
        }

        return condition;
    }

    /// <summary>Whether a condition on a property is for this accessor. One that suits neither binds both, and so gets its error.</summary>
    private bool Binds(Condition condition, int index, IPropertySymbol property)
    {
        var sibling = condition.Owner.Is(property.GetMethod) ? property.SetMethod : property.GetMethod;
        return sibling is null || Suits(condition) || !Suits(Parsed(new Condition(sibling, condition.Attribute, index)));
    }

    private bool Suits(Condition condition)
    {
        if (!condition.Owner.ContainingAssembly.Is(compilation.Assembly))
        {
            return new ConditionSet(condition.Owner, []).WasCompiledWith(condition.Holds);
        }

        return condition.Fault is null && !condition.Mentions(((IMethodSymbol)condition.Owner).ReturnsVoid ? "result" : "value");
    }
}
