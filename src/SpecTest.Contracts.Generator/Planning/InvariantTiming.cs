using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SpecTest.Contracts.Generator.Planning;

/// <summary>What it means when a type's invariant is false at one place.</summary>
internal enum Verdict
{
    /// <summary>The object may well be unfinished there, so the invariant is not evaluated.</summary>
    None,

    Violation,

    /// <summary>A violation, unless a serializer or an ORM made the call while it built the object.</summary>
    ViolationUnlessLibrary,

    /// <summary>The same for the getter of an auto-property, which tells of an object only once.</summary>
    ViolationAtFirstUse,

    /// <summary>The object's life is over.</summary>
    End,
}

/// <summary>
/// Decides where one invariant of a type is judged. Only a finished object must meet it. Nothing marks the end of an
/// object initializer or of a serializer's work, so such an object is judged when it is first used.
/// </summary>
/// <example>
/// With <c>Low &lt;= High</c> and two <c>init</c> members, neither the constructor nor the accessors judge it, and the
/// getters do. With <c>Count &gt; 0</c>, the accessor of <c>Count</c> judges it, as no other member could mend it.
/// </example>
internal sealed class InvariantTiming
{
    private readonly INamedTypeSymbol _type;
    private readonly List<INamedTypeSymbol> _lineage;
    private readonly Compilation _compilation;

    /// <summary>The members that the invariant depends on, and that code outside the type can set or fill.</summary>
    private readonly List<ISymbol> _open;

    /// <summary>Whether it depends on a property that only the type, or a library, can set.</summary>
    private readonly bool _hasHiddenSetter;

    private readonly bool _isBuiltBySetters;
    private readonly bool _isBuiltByLibrary;
    private readonly bool _isFinishedByFactory;

    public InvariantTiming(INamedTypeSymbol type, Condition invariant, Compilation compilation)
    {
        _type = type;
        _compilation = compilation;
        _lineage = [.. Symbols.Chain(type, link => link.BaseType).Where(link => link.SpecialType == SpecialType.None)];
        var state = StateOf(invariant.Syntax);
        _open = state.FindAll(IsOpen);
        _hasHiddenSetter = state.Except(_open).Any(member => member is IPropertySymbol { SetMethod: not null });

        var constructors = type.InstanceConstructors.Where(IsInUse).ToList();
        _isBuiltByLibrary = constructors.Exists(IsOnlyForLibraries);
        _isBuiltBySetters = constructors.Exists(other => !IsOnlyForLibraries(other) && LeavesMemberOpen(other))
            || ((type.IsRecord || type.IsValueType) && _open.Count > 1 && _open.Exists(HasPlainSetter));
        _isFinishedByFactory = constructors.Exists(IsBlankForFactory);
    }

    /// <summary>Whether an object can come out of its construction without having been judged.</summary>
    private bool IsJudgedLate => _isBuiltByLibrary
        || _isFinishedByFactory
        || (_open.Count > 1 && (_isBuiltBySetters || _open.Exists(IsInitOnly)))
        || (_isBuiltBySetters && !_open.TrueForAll(member => member is IPropertySymbol { IsRequired: true }));

    /// <summary>Whether it has a method, or a getter that no initializer calls.</summary>
    private bool HasOtherUse => _type.GetMembers().OfType<IMethodSymbol>()
        .Where(method => method is { DeclaredAccessibility: Accessibility.Public, IsStatic: false })
        .Any(method => method is { MethodKind: MethodKind.Ordinary, IsImplicitlyDeclared: false }
            || (method.MethodKind == MethodKind.PropertyGet && IsPlain(method.ReturnType)));

    public Verdict At(IMethodSymbol method, bool onEntry) => method switch
    {
        { MethodKind: MethodKind.Constructor } => onEntry ? Verdict.None : AfterConstructor(method),
        { MethodKind: MethodKind.PropertyGet } => AtGetter(method, onEntry),
        { MethodKind: MethodKind.PropertySet } when method.IsInitOnly || _isBuiltBySetters =>
            onEntry ? Verdict.None : AfterBuildingSetter(method),
        _ when method.GetAttributes().Any(mark => mark.AttributeClass?.Name == "OnDeserializingAttribute") =>
            Verdict.None,
        _ when EndsLife(method) => onEntry || _type.IsValueType ? Verdict.None : Verdict.End,

        // A library may hash an object, or call a hook of it, before it has finished.
        _ when IsJudgedLate && (onEntry || method.ReturnType.SpecialType != SpecialType.System_Void
            || method.MethodKind == MethodKind.PropertySet) => Verdict.ViolationUnlessLibrary,
        _ => Verdict.Violation,
    };

    private static bool IsPlain(ITypeSymbol type) => type.IsValueType || type.SpecialType == SpecialType.System_String;

    private static bool IsInitOnly(ISymbol member) => member is IPropertySymbol { SetMethod.IsInitOnly: true };

    private static bool HasPlainSetter(ISymbol member) => member is IPropertySymbol { SetMethod.IsInitOnly: false };

    private bool IsBlankForFactory(IMethodSymbol constructor) =>
        constructor.Parameters.IsEmpty
            && !IsReachable(constructor)
            && _type is { IsReferenceType: true, IsAbstract: false };

    private static bool IsReachable(ISymbol member) => member.DeclaredAccessibility
        is Accessibility.Public or Accessibility.Internal or Accessibility.ProtectedOrInternal;

    private static bool IsOpen(ISymbol member) => member switch
    {
        IPropertySymbol { SetMethod: { } setter } when IsReachable(setter) => true,
        IFieldSymbol { IsReadOnly: false } => IsReachable(member),
        IPropertySymbol property => IsReachable(member)
            && (CanBeFilled(property.Type) || (property.GetMethod?.IsAutoGetter() is true && CanBeSetUp(property.Type))),
        _ => false,
    };

    /// <summary>Whether an initializer can add to it, as in <c>new Order { Lines = { line } }</c>.</summary>
    private static bool CanBeFilled(ITypeSymbol type) =>
        type is INamedTypeSymbol { IsReferenceType: true } named
        && !named.Name.StartsWith("ReadOnly", StringComparison.Ordinal)
        && !named.IsIn("System.Collections.Immutable")
        && named.AndSupertypes().Any(other =>
            other.OriginalDefinition.SpecialType == SpecialType.System_Collections_Generic_ICollection_T);

    /// <summary>
    /// Whether an initializer can set its members, as in <c>new Order { Address = { Town = town } }</c>.
    /// </summary>
    private static bool CanBeSetUp(ITypeSymbol type) => type.TypeKind == TypeKind.Class && type.GetMembers()
        .Any(member => member is IPropertySymbol { SetMethod: { IsInitOnly: false } setter } && IsReachable(setter));

    private bool EndsLife(IMethodSymbol method)
    {
        var isDisposable = _type.AllInterfaces.Any(face => face.Name is "IDisposable" or "IAsyncDisposable");
        var name = method.Name.Split('.').Last();
        var closesAll = name is "Close" or "CloseAsync"
            && method.Parameters.All(parameter => parameter.Type.Name == nameof(CancellationToken));
        return !method.IsGenericMethod
            && (name is "Dispose" or "DisposeAsync" or "DisposeAsyncCore" || (isDisposable && closesAll));
    }

    private Verdict AfterConstructor(IMethodSymbol constructor) =>
        IsOnlyForLibraries(constructor) || LeavesMemberOpen(constructor) ? Verdict.None
        : !constructor.Parameters.IsEmpty ? Verdict.Violation
        : IsBlankForFactory(constructor) ? Verdict.None
        : _hasHiddenSetter ? Verdict.ViolationUnlessLibrary
        : Verdict.Violation;

    private Verdict AfterBuildingSetter(IMethodSymbol setter) =>
        _open.Count != 1 || _open[0].Name != setter.AssociatedSymbol!.Name ? Verdict.None
        : _hasHiddenSetter || _isBuiltByLibrary ? Verdict.ViolationUnlessLibrary
        : Verdict.Violation;

    private Verdict AtGetter(IMethodSymbol getter, bool onEntry)
    {
        if (!IsJudgedLate)
        {
            return getter.IsAutoGetter() ? Verdict.None : Verdict.Violation;
        }

        // An initializer reads such a member in order to fill it.
        var mayBeFilled = !IsPlain(getter.ReturnType);
        var isFilled = mayBeFilled && (CanBeFilled(getter.ReturnType) || getter.IsAutoGetter());
        if (isFilled && _isBuiltBySetters && HasOtherUse)
        {
            return Verdict.None;
        }

        return !getter.IsAutoGetter() ? Verdict.ViolationUnlessLibrary
            : onEntry && !getter.IsOverridable() ? Verdict.ViolationAtFirstUse
            : Verdict.None;
    }

    /// <summary>The fields and properties that the invariant reads, and the properties that set those fields.</summary>
    private List<ISymbol> StateOf(ExpressionSyntax invariant)
    {
        var read = NamesUsed.By([invariant], _lineage);
        var members = _lineage.SelectMany(type => type.GetMembers()).Where(member => !member.IsStatic).ToList();
        var fields = members.OfType<IFieldSymbol>().Select(field => field.Name).Where(read.Contains).ToList();
        var passesThis = invariant.DescendantNodesAndSelf()
            .Any(node => node is ThisExpressionSyntax { Parent: not MemberAccessExpressionSyntax });
        var callsUnseenCode = members.Exists(member =>
            member is IMethodSymbol { DeclaringSyntaxReferences.IsEmpty: true } && read.Contains(member.Name));
        return
        [
            .. members.Where(member => member is IFieldSymbol { IsImplicitlyDeclared: false } or IPropertySymbol)
                .Where(member => passesThis || callsUnseenCode || read.Contains(member.Name) || Sets(member, fields))
                .GroupBy(member => member.Name, (_, namesakes) => namesakes.First()),
        ];
    }

    private bool Sets(ISymbol member, List<string> fields) =>
        member is IPropertySymbol { SetMethod: not null }
            && NamesUsed.By(member.Declarations(), _lineage).Overlaps(fields);

    /// <summary>A record's copy constructor is not, nor the default of a struct that has constructors.</summary>
    private bool IsInUse(IMethodSymbol constructor) => !constructor.IsImplicitlyDeclared
        || (constructor.Parameters.IsEmpty && (_type.IsReferenceType || _type.InstanceConstructors.Length == 1));

    /// <summary>
    /// Whether it is hidden and the type never calls it, as with <c>private Order() { }</c> for an ORM.
    /// </summary>
    private bool IsOnlyForLibraries(IMethodSymbol constructor)
    {
        var isHidden = constructor.DeclaredAccessibility == Accessibility.Private
            || (!IsReachable(constructor) && constructor.Parameters.IsEmpty && !constructor.IsImplicitlyDeclared);
        return isHidden && !_type.Declarations().Any(part => Calls(part, constructor));
    }

    private bool Calls(SyntaxNode code, IMethodSymbol constructor)
    {
        var model = _compilation.GetSemanticModel(code.SyntaxTree);
        return code.DescendantNodes()
            .Where(node => node is BaseObjectCreationExpressionSyntax or PrimaryConstructorBaseTypeSyntax
                || node.IsKind(SyntaxKind.BaseConstructorInitializer))
            .Any(node => constructor.Is(model.GetSymbolInfo(node).Symbol?.OriginalDefinition));
    }

    private bool LeavesMemberOpen(IMethodSymbol constructor) =>
        _open.Exists(member => constructor.Parameters.IsEmpty || !IsGiven(member, constructor));

    private bool IsGiven(ISymbol member, IMethodSymbol constructor)
    {
        var parameters = constructor.Parameters.Select(parameter => parameter.Name).ToList();
        if (parameters.Contains(member.Name, StringComparer.OrdinalIgnoreCase))
        {
            return true;
        }

        // The code of a primary constructor is in the members' initializers.
        var body = constructor.Declarations().OfType<ConstructorDeclarationSyntax>().ToList();
        return member is not IPropertySymbol { IsRequired: true } && (body.Count > 0
            ? NamesUsed.By(body, _lineage).Contains(member.Name)
            : NamesUsed.By(member.Declarations(), []).Overlaps(parameters));
    }
}
