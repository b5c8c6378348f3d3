using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SpecTest.Contracts.Generator.Planning;

namespace SpecTest.Contracts.Generator.Warnings;

/// <summary>Finds the ways in which C# gives a member a value without the call that has its precondition.</summary>
internal static class Bypasses
{
    public static IEnumerable<Diagnostic> Of(TypePlan plan, Compilation compilation) =>
        from member in plan.Members
        from check in member.OnEntry
        where check is { Condition.Kind: ConditionKind.Precondition, Position: null }
        let way = member.Method switch
        {
            { MethodKind: MethodKind.Constructor } constructor => AroundConstructor(check.Condition, constructor, plan),
            { MethodKind: MethodKind.PropertySet, AssociatedSymbol: { } property } =>
                AroundSetter(check.Condition, property, compilation),
            _ => null,
        }
        where way is not null
        let place = check.Set.Owner.Is(member.Method) ? check.Condition.Attribute.Location() : member.Location
        select Diagnostic.Create(Errors.Bypassed, place, check.Condition.Text, way);

    private static string? AroundConstructor(Condition condition, IMethodSymbol constructor, TypePlan plan)
    {
        if (plan.Members.Exists(member => member.Borrowed.Any(check => check.Condition == condition)))
        {
            return null;
        }

        var type = plan.Type;
        var canBeCopied = type.IsRecord || type.IsValueType;
        var unguarded = constructor.Parameters.Where(parameter => condition.Mentions(parameter.Name))
            .SelectMany(parameter => type.AndSupertypes().SelectMany(owner => owner.GetMembers()).OfType<IPropertySymbol>()
                .Where(property => property.Name.Equals(parameter.Name, StringComparison.OrdinalIgnoreCase)))
            .FirstOrDefault(property => property.SetMethod is { DeclaredAccessibility: not Accessibility.Private } setter
                && (setter.IsInitOnly || canBeCopied)
                && !IsGuarded(property, plan));
        return unguarded is null
            ? null
            : $"{(canBeCopied ? "a 'with' expression" : "an object initializer")} sets {unguarded.Name} without the constructor. "
                + $"State the condition as an [Invariant] of {type.Name} too, or declare {unguarded.Name} with only a getter.";
    }

    private static bool IsGuarded(IPropertySymbol property, TypePlan plan) =>
        plan.Members.Where(member => member.Method.Is(property.SetMethod))
            .SelectMany(member => member.Sets)
            .Any(set => set.Method is not null)
        || plan.Members.SelectMany(member => member.Sets)
            .Where(set => set.Method is null)
            .SelectMany(set => set.Conditions)
            .Any(invariant => NamesUsed.By([invariant.Syntax], [plan.Type]).Contains(property.Name));

    private static string? AroundSetter(Condition condition, ISymbol property, Compilation compilation)
    {
        var declaration = property.Declarations().FirstOrDefault();
        if (!ConditionSyntax.FreeNames(condition.Syntax).Any(name => name.Identifier.ValueText == "value"))
        {
            return null;
        }

        // A record's position is stored without its accessor too.
        var initial = (declaration as PropertyDeclarationSyntax)?.Initializer?.Value;
        var isUnchecked = declaration is ParameterSyntax
            || (initial is not null && !IsPlaceholder(initial) && !Meets(condition, initial, compilation));
        return !isUnchecked || IsCheckedByConstructor(property, initial)
            ? null
            : $"the initializer of {property.Name} stores its value without the setter. "
                + $"Assign {property.Name} in a constructor, or state the condition as an [Invariant] of {property.ContainingType.Name}.";
    }

    /// <summary><c>null!</c> only tells the compiler that something else will set the property.</summary>
    private static bool IsPlaceholder(ExpressionSyntax initial) =>
        initial.IsKind(SyntaxKind.SuppressNullableWarningExpression);

    /// <summary>
    /// Whether the value is a parameter of the primary constructor, on which that has a precondition.
    /// </summary>
    private static bool IsCheckedByConstructor(ISymbol property, ExpressionSyntax? initial)
    {
        var parameter = initial is null ? property.Name : (initial as IdentifierNameSyntax)?.Identifier.ValueText;
        return property.ContainingType.InstanceConstructors
            .Where(constructor => constructor.IsPrimary())
            .SelectMany(constructor => constructor.GetAttributes())
            .Where(attribute => attribute.AttributeClass is { Name: "RequiresAttribute" })
            .Select(attribute => SyntaxFactory.ParseExpression(attribute.ConstructorArguments.FirstOrDefault().Value as string ?? ""))
            .Any(required => ConditionSyntax.FreeNames(required).Any(name => name.Identifier.ValueText == parameter));
    }

    /// <summary>Whether the compiler can work out that the initial value meets the condition.</summary>
    private static bool Meets(Condition condition, ExpressionSyntax initial, Compilation compilation)
    {
        var model = compilation.GetSemanticModel(initial.SyntaxTree);
        var text = model.GetConstantValue(initial).Value as string
            ?? (model.GetSymbolInfo(initial).Symbol is IFieldSymbol { Name: "Empty", Type.SpecialType: SpecialType.System_String } ? "" : null);
        var isObject = text is not null || initial is BaseObjectCreationExpressionSyntax or CollectionExpressionSyntax;
        var root = condition.Syntax;
        var folded = root.ReplaceNodes(
            root.DescendantNodesAndSelf().OfType<ExpressionSyntax>().Where(node => Fold(node) is not null),
            (node, _) => SyntaxFactory.ParseExpression($"({Fold(node)})"));
        var probe = SyntaxFactory.EqualsValueClause(folded);
        return model.TryGetSpeculativeSemanticModel(initial.SpanStart, probe, out var speculative)
            && speculative.GetConstantValue(probe.Value).Value is true;

        string? Fold(ExpressionSyntax node) => node.NormalizeWhitespace().ToString() switch
        {
            "value != null" or "value is not null" when isObject => "true",
            "value.Length" when text is not null => $"{text.Length}",
            "string.IsNullOrEmpty(value)" when text is not null => Names.Literal(text.Length == 0),
            "string.IsNullOrWhiteSpace(value)" when text is not null => Names.Literal(string.IsNullOrWhiteSpace(text)),
            "value" when node.Parent is not MemberAccessExpressionSyntax => initial.ToString(),
            _ when node is IsPatternExpressionSyntax { Expression: IdentifierNameSyntax { Identifier.Text: "value" } } test =>
                AsComparisons(test.Pattern, $"({initial})"),
            _ => null,
        };
    }

    /// <summary>The compiler folds comparisons into a constant, but no pattern.</summary>
    private static string AsComparisons(PatternSyntax pattern, string value) => pattern switch
    {
        RelationalPatternSyntax bound => $"{value} {bound}",
        ConstantPatternSyntax constant => $"{value} == {constant}",
        UnaryPatternSyntax not => $"!({AsComparisons(not.Pattern, value)})",
        ParenthesizedPatternSyntax inner => $"({AsComparisons(inner.Pattern, value)})",
        BinaryPatternSyntax both =>
            $"{AsComparisons(both.Left, value)} {(both.IsKind(SyntaxKind.AndPattern) ? "&&" : "||")} {AsComparisons(both.Right, value)}",
        _ => $"{value} is {pattern}",
    };
}
