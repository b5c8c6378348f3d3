using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using SpecTest.Contracts.Generator.Planning;

namespace SpecTest.Contracts.Generator.Warnings;

/// <summary>
/// Finds an <c>old(...)</c> that keeps only a reference, and so shows the member's changes as if they were old.
/// </summary>
internal static class SharedOlds
{
    /// <summary>Null when it keeps what the condition reads.</summary>
    /// <param name="condition">The postcondition.</param>
    /// <param name="old">One <c>old(...)</c> in it.</param>
    /// <param name="operand">What that evaluates on entry.</param>
    public static string? Of(Condition condition, InvocationExpressionSyntax old, IOperation operand)
    {
        var value = operand is IConversionOperation conversion ? conversion.Operand : operand;
        if (value.Type is not { } type)
        {
            return null;
        }

        var text = old.ArgumentList.Arguments[0].ToString();
        var copy = LibraryFacts.IsSequence(type)
            ? $"old({text}.ToArray())"
            : $"old({text}.Member) for each member that you compare";
        return IsView(value) ? $"{old} is a view that is read only afterwards, so it shows the new items. Write {copy}."
            : IsShared(value, condition, old) && IsReadThrough(old, type)
                ? $"{old} is the same object as {text}, so the condition compares it with itself. Write {copy}."
            : null;
    }

    private static bool IsView(IOperation value) => value switch
    {
        IInvocationOperation { TargetMethod: var method } when method.Name is "AsReadOnly" or "AsMemory" => true,
        IInvocationOperation { TargetMethod: var method } =>
            method.ContainingType.IsIn("System.Linq")
                && method.OriginalDefinition.ReturnType.Name.EndsWith("Enumerable", StringComparison.Ordinal)
            && !value.Descendants().OfType<IInvocationOperation>().Any(
                inner => inner.TargetMethod.Name is "ToArray" or "ToList"),
        IPropertyReferenceOperation { Property: { Name: "Keys" or "Values", ContainingType: var owner } } =>
            LibraryFacts.IsOfDotNet(owner)
                && !LibraryFacts.IsImmutableCollection(owner)
                && owner.Name != "ConcurrentDictionary",
        _ => false,
    };

    /// <summary>Whether it is an object that the member may change in place, and is not seen to replace.</summary>
    private static bool IsShared(IOperation value, Condition condition, InvocationExpressionSyntax old) => value switch
    {
        IParameterReferenceOperation or IInstanceReferenceOperation =>
            value is not IParameterReferenceOperation { Parameter.RefKind: RefKind.Ref },
        IFieldReferenceOperation field => field.Field.IsReadOnly || !IsReplaced(field.Field.Name, condition),
        IPropertyReferenceOperation { Property.IsIndexer: true } or IArrayElementReferenceOperation =>
            LibraryFacts.IsSequence(value.Type!) && !IsOnlyCompared(old) && !AssignsElement(condition),
        IPropertyReferenceOperation { Property: var property } =>
            !ReturnsCopy(property) && !IsReplaced(property.Name, condition) && !IsOnlyCompared(old),
        _ => false,
    };

    private static bool AssignsElement(Condition condition) => condition.Owner.Declarations()
        .SelectMany(declaration => declaration.DescendantNodes().OfType<AssignmentExpressionSyntax>())
        .Any(assignment => assignment.Left is ElementAccessExpressionSyntax);

    private static bool ReturnsCopy(IPropertySymbol property) => property.Declarations().Any(declaration =>
        declaration.DescendantNodes(node => node is not EqualsValueClauseSyntax).Any(node =>
            node is BaseObjectCreationExpressionSyntax or CollectionExpressionSyntax
            || (node is SimpleNameSyntax name && name.Identifier.ValueText is "ToArray" or "ToList" or "Clone")));

    /// <summary>Whether the member, or what it calls, assigns that name or the field behind it.</summary>
    private static bool IsReplaced(string name, Condition condition)
    {
        var type = condition.Owner.ContainingType;
        var storage = NamesUsed.By([SyntaxFactory.IdentifierName(name)], [type]);
        var called = NamesUsed.By(condition.Owner.Declarations(), [type])
            .SelectMany(used => type.GetMembers(used))
            .OfType<IMethodSymbol>();
        return called.Prepend(condition.Owner).SelectMany(Symbols.Declarations)
            .SelectMany(declaration => declaration.DescendantNodes().OfType<AssignmentExpressionSyntax>())
            .Select(
                assignment => assignment.Left is MemberAccessExpressionSyntax access ? access.Name : assignment.Left)
            .Any(target => target is SimpleNameSyntax assigned && storage.Contains(assigned.Identifier.ValueText));
    }

    /// <summary>Whether the condition looks at something in the object that can change.</summary>
    private static bool IsReadThrough(InvocationExpressionSyntax old, ITypeSymbol type)
    {
        if (old.Parent is MemberAccessExpressionSyntax { Name.Identifier.ValueText: var name }
            && !LibraryFacts.IsSequence(type)
            && type is INamedTypeSymbol named
            && named.AndSupertypes().SelectMany(owner => owner.GetMembers(name)).FirstOrDefault() is { } member)
        {
            var held = (member as IPropertySymbol)?.Type ?? (member as IFieldSymbol)?.Type;
            if (held is not null && (held.Name == "Span" || (LibraryFacts.IsSequence(held) && !held.Name.Contains("ReadOnly") && CanChange(held))))
            {
                return true;
            }

            return CanChange(type)
                && member is not (IFieldSymbol { IsReadOnly: true } or IPropertySymbol { SetMethod.IsInitOnly: true })
                && !(member is IPropertySymbol { SetMethod: null, GetMethod: { } getter } && getter.IsAutoGetter());
        }

        // A record's == compares the contents.
        var isArrayLength = type is IArrayTypeSymbol
            && old.Parent is MemberAccessExpressionSyntax { Name.Identifier.ValueText: "Length" };
        return CanChange(type) && !isArrayLength && (type.IsRecord || !IsOnlyCompared(old));
    }

    /// <summary>Whether the condition asks only which object it was.</summary>
    private static bool IsOnlyCompared(InvocationExpressionSyntax old) => old.Parent switch
    {
        BinaryExpressionSyntax or IsPatternExpressionSyntax { Pattern: ConstantPatternSyntax or UnaryPatternSyntax } =>
            true,
        ArgumentSyntax { Parent.Parent: InvocationExpressionSyntax call } =>
            call.Expression.ToString().EndsWith("ReferenceEquals", StringComparison.Ordinal),
        _ => false,
    };

    private static bool CanChange(ITypeSymbol type)
    {
        if (!type.IsReferenceType
            || type.SpecialType == SpecialType.System_String
            || LibraryFacts.IsImmutableCollection(type))
        {
            return false;
        }

        return LibraryFacts.IsSequence(type) || (type is INamedTypeSymbol named && named.AndSupertypes()
            .SelectMany(owner => owner.GetMembers())
            .Any(member => !member.IsStatic && member switch
            {
                IPropertySymbol property => property.SetMethod is { IsInitOnly: false },
                IFieldSymbol field => !field.DeclaringSyntaxReferences.IsEmpty
                    && (!field.IsReadOnly || (LibraryFacts.IsSequence(field.Type) && CanChange(field.Type))),
                _ => false,
            }));
    }
}
