using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using SpecTest.Contracts.Generator.Planning;

namespace SpecTest.Contracts.Generator.Warnings;

/// <summary>Finds what a condition may change, itself or through the project's own methods that it calls.</summary>
internal sealed class SideEffects(Compilation compilation)
{
    private const int DeepestCall = 4;

    private readonly HashSet<IMethodSymbol> _calling = new(SymbolEqualityComparer.Default);

    /// <summary>The parameters of a called method that were given a collection.</summary>
    private readonly HashSet<ISymbol> _collections = new(SymbolEqualityComparer.Default);

    /// <summary>Those that were given something which the condition made.</summary>
    private readonly HashSet<ISymbol> _owned = new(SymbolEqualityComparer.Default);

    /// <summary>The first effect, with what to write instead. Null when none is seen.</summary>
    public string? In(IOperation code) =>
        code.DescendantsAndSelf().Select(Of).FirstOrDefault(effect => effect is not null);

    private static IOperation Unconverted(IOperation value) =>
        value is IConversionOperation conversion ? Unconverted(conversion.Operand)
        : value is IConditionalAccessInstanceOperation ? Unconverted(AccessAround(value).Operation)
        : value;

    private static IConditionalAccessOperation AccessAround(IOperation inner) =>
        inner.Parent is IConditionalAccessOperation access && access.WhenNotNull == inner
            ? access
            : AccessAround(inner.Parent!);

    private string? Of(IOperation step) => step switch
    {
        IForEachLoopOperation loop => OfEnumerating(loop.Collection),
        { Syntax: SpreadElementSyntax } when step.ChildOperations.FirstOrDefault() is { } spread =>
            OfEnumerating(spread),

        // Filling a cache on first use changes nothing that a caller can see.
        ICoalesceAssignmentOperation => null,
        IAssignmentOperation assignment => OfAssigning(assignment.Target),
        IIncrementOrDecrementOperation change => OfAssigning(change.Target),
        IArgumentOperation argument => OfArgument(argument),
        IInvocationOperation call => OfCall(call.TargetMethod, call.Instance, call.Arguments),
        IMethodReferenceOperation group => OfCall(group.Method, group.Instance, []),
        IPropertyReferenceOperation { Property.GetMethod: { } getter } read => OfOwnCode(getter, read.Instance, []),
        _ => null,
    };

    private string? OfEnumerating(IOperation sequence) => !MayBeOneShot(sequence) ? null
        : $"it enumerates '{Unconverted(sequence).Syntax}', which is not known to be a collection, and so may use it up. "
            + "Declare it as IReadOnlyCollection<T> or an array, or check it only when it is one, as in "
            + "\"xs is not ICollection<int> all || all.Count > 0\".";

    private string? OfAssigning(IOperation target) => IsOwnedByCondition(target) ? null
        : $"it assigns '{target.Syntax}'. Use a local variable, or move the assignment into the member.";

    private string? OfArgument(IArgumentOperation argument)
    {
        if (argument.Parameter is not { ContainingSymbol: IMethodSymbol callee } parameter
            || BodyOf(callee) is not null)
        {
            return null;
        }

        var isGivenOut = parameter.RefKind == RefKind.Out
            || (parameter.RefKind == RefKind.Ref && callee.Name != "Read");
        return isGivenOut || LibraryFacts.Overwrites(callee, parameter) ? OfAssigning(argument.Value)
            : LibraryFacts.IsReader(parameter.Type) && !IsOwnedByCondition(argument.Value) ? Reading(argument.Value)
            : LibraryFacts.Enumerates(callee, parameter) ? OfEnumerating(argument.Value)
            : null;
    }

    private static string Reading(IOperation reader) =>
        $"it reads or moves '{Unconverted(reader).Syntax}', so the member would get only the rest. "
        + "Ask what does not move it, such as CanRead, Length or Peek(), or check the data once the member has read it.";

    private string? OfCall(IMethodSymbol method, IOperation? instance, IEnumerable<IArgumentOperation> arguments)
    {
        if (BodyOf(method) is not null)
        {
            return OfOwnCode(method, instance, arguments);
        }

        // A method may hand out the very stream that the member will read.
        var isHandedOut = instance is IInvocationOperation && LibraryFacts.MovesReader(method);
        if (instance is null || (IsOwnedByCondition(instance) && !isHandedOut))
        {
            return null;
        }

        return LibraryFacts.MovesReader(method) ? Reading(instance)
            : method.Name is "GetEnumerator" or "GetAsyncEnumerator" ? OfEnumerating(instance)
            : LibraryFacts.Mutates(method)
                ? $"it calls {method.ContainingType.Name}.{method.Name}, which changes '{Unconverted(instance).Syntax}'. "
                    + "Ask with a member that only reads, such as Contains, Peek or Count, or call it on a copy."
            : null;
    }

    private string? OfOwnCode(IMethodSymbol method, IOperation? instance, IEnumerable<IArgumentOperation> arguments)
    {
        var definition = method.OriginalDefinition;
        var isOnNewObject = instance is not null && IsOwnedByCondition(instance);
        if (isOnNewObject
            || _calling.Count == DeepestCall
            || BodyOf(definition) is not { } body
            || !_calling.Add(definition))
        {
            return null;
        }

        var given = arguments.Where(argument => argument.Parameter is not null).ToList();
        var owned = ParametersOf(given.Where(argument => IsOwnedByCondition(argument.Value)));
        var collections = ParametersOf(given.Where(argument => !MayBeOneShot(argument.Value)));
        _owned.UnionWith(owned);
        _collections.UnionWith(collections);
        var effect = In(body);
        _owned.ExceptWith(owned);
        _collections.ExceptWith(collections);
        _calling.Remove(definition);
        return effect is null ? null : $"through {Names.Display(method)}, {effect}";
    }

    private static List<IParameterSymbol> ParametersOf(IEnumerable<IArgumentOperation> arguments) =>
        [.. arguments.Select(argument => argument.Parameter!.OriginalDefinition)];

    /// <summary>Whether it is a local or a new object, which the program never sees.</summary>
    private bool IsOwnedByCondition(IOperation value) => Unconverted(value) switch
    {
        ILocalReferenceOperation or IDiscardOperation or IDeclarationExpressionOperation or IObjectCreationOperation =>
            true,
        IInvocationOperation or IArrayCreationOperation or { Syntax: CollectionExpressionSyntax } => true,
        IInstanceReferenceOperation self => self.ReferenceKind == InstanceReferenceKind.ImplicitReceiver,
        IParameterReferenceOperation { Parameter: var parameter } reference => _owned.Contains(parameter)
            || (IsAssignedItself(reference) && parameter.ContainingSymbol is not IMethodSymbol { MethodKind: MethodKind.Constructor }),
        ITupleOperation tuple => tuple.Elements.All(IsOwnedByCondition),
        IArrayElementReferenceOperation element => IsOwnedByCondition(element.ArrayReference),
        IMemberReferenceOperation { Instance: { } owner } => IsOwnedByCondition(owner),
        _ => false,
    };

    /// <summary>
    /// A helper may assign its own parameter. One that is passed by reference was judged at the call.
    /// </summary>
    private static bool IsAssignedItself(IParameterReferenceOperation reference) => reference.Parent switch
    {
        IAssignmentOperation assignment => assignment.Target == reference,
        IIncrementOrDecrementOperation or ITupleOperation => true,
        IArgumentOperation argument => argument.Parameter?.RefKind is RefKind.Out or RefKind.Ref,
        _ => false,
    };

    private bool MayBeOneShot(IOperation sequence)
    {
        var value = Unconverted(sequence);
        if (value.Type is not { } type || !LibraryFacts.IsSequence(type) || LibraryFacts.IsCollection(type))
        {
            return false;
        }

        return value switch
        {
            IParameterReferenceOperation reference => !_collections.Contains(reference.Parameter),
            ICoalesceOperation either => MayBeOneShot(either.Value) || MayBeOneShot(either.WhenNull),
            IConditionalOperation { WhenFalse: { } other } choice =>
                MayBeOneShot(choice.WhenTrue) || MayBeOneShot(other),
            IPropertyReferenceOperation { Property.GetMethod: { } getter } when BodyOf(getter) is { } body =>
                MayReturnOneShot(getter, body),

            // The values of a dictionary, or one group of a lookup.
            IPropertyReferenceOperation { Property: { ContainingType: var owner, OriginalDefinition.Type: not ITypeParameterSymbol } }
                when LibraryFacts.IsOfDotNet(owner) && LibraryFacts.IsCollection(owner) => false,
            IMemberReferenceOperation => true,
            IInstanceReferenceOperation => false,

            // A query is judged by its own source, and a method makes its sequence anew.
            IInvocationOperation call => call.TargetMethod.Name is "GetConsumingEnumerable" or "ReadAllAsync",
            _ => false,
        };
    }

    private bool MayReturnOneShot(IMethodSymbol getter, IOperation body)
    {
        if (!_calling.Add(getter))
        {
            return false;
        }

        var mayBe = body.DescendantsAndSelf().OfType<IReturnOperation>()
            .Any(exit => exit is { Kind: OperationKind.Return, ReturnedValue: { } value } && MayBeOneShot(value));
        _calling.Remove(getter);
        return mayBe;
    }

    /// <summary>Null for a method of another project, and for one with no code of its own.</summary>
    private IOperation? BodyOf(IMethodSymbol method) => method.MethodKind is MethodKind.LocalFunction or MethodKind.Constructor
        ? null
        : (method.PartialImplementationPart ?? method).Declarations()
            .Where(node => compilation.ContainsSyntaxTree(node.SyntaxTree))
            .Select(node => compilation.GetSemanticModel(node.SyntaxTree).GetOperation(node))
            .FirstOrDefault(body => body is IMethodBodyOperation or IBlockOperation && body.ChildOperations.Count > 0);
}
