using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SpecTest.Contracts.Generator.Planning;

/// <summary>Reads a condition's text as C#.</summary>
internal static class ConditionSyntax
{
    /// <summary>Sets the condition's expression or its fault. Mistakes that the compiler will word well are left to it.</summary>
    public static void Parse(Condition condition, Compilation compilation)
    {
        var attribute = (AttributeSyntax)condition.Attribute.ApplicationSyntaxReference!.GetSyntax();
        var text = NameofOperand(attribute)?.ToString() ?? condition.Text;
        var expression = SyntaxFactory.ParseExpression(text, options: attribute.SyntaxTree.Options);
        condition.Fault = string.IsNullOrWhiteSpace(text) ? "it is empty. Write a C# expression of type bool." : FindFault(condition, expression);
        if (condition.Fault is null && Predicates.Find(condition, expression, attribute, compilation) is { Count: > 0 } candidates)
        {
            (var arguments, condition.Fault) = Predicates.Bind(condition, candidates, compilation);
            expression = SyntaxFactory.ParseExpression($"{text}({arguments})");
        }

        condition.Expression = condition.Fault is null ? expression : null;
    }

    public static ExpressionSyntax? NameofOperand(AttributeSyntax attribute) =>
        attribute.ArgumentList?.Arguments.FirstOrDefault()?.Expression is InvocationExpressionSyntax { Expression: IdentifierNameSyntax { Identifier.Text: "nameof" } } call
            ? call.ArgumentList.Arguments.FirstOrDefault()?.Expression
            : null;

    /// <summary>The names that the expression takes from its surroundings.</summary>
    public static IEnumerable<SimpleNameSyntax> FreeNames(ExpressionSyntax expression) =>
        expression.DescendantNodesAndSelf().OfType<SimpleNameSyntax>().Where(name => !IsQualified(name) && !IsLocal(name, expression));

    private static bool IsQualified(SimpleNameSyntax name) => name.Parent switch
    {
        MemberAccessExpressionSyntax access => access.Name == name,
        QualifiedNameSyntax qualified => qualified.Right == name,
        AssignmentExpressionSyntax { Parent: InitializerExpressionSyntax } assignment => assignment.Left == name,
        MemberBindingExpressionSyntax or NameColonSyntax or NameEqualsSyntax or AliasQualifiedNameSyntax => true,
        _ => false,
    };

    private static bool IsLocal(SimpleNameSyntax name, ExpressionSyntax whole) => whole.DescendantNodes().Any(node => node switch
    {
        ParameterSyntax parameter => parameter.Identifier.ValueText == name.Identifier.ValueText
            && parameter.FirstAncestorOrSelf<LambdaExpressionSyntax>()?.Contains(name) == true,
        SingleVariableDesignationSyntax variable => variable.Identifier.ValueText == name.Identifier.ValueText,
        _ => false,
    });

    private static string? FindFault(Condition condition, ExpressionSyntax expression)
    {
        if (expression.GetDiagnostics().FirstOrDefault(found => found.Severity == DiagnosticSeverity.Error) is { } error)
        {
            return $"it is not a C# expression ({error.GetMessage(System.Globalization.CultureInfo.InvariantCulture)}).";
        }

        if (expression.DescendantNodesAndSelf(node => node is not BlockSyntax).Any(IsMutation))
        {
            return "it assigns a value, so the program would differ without its checks. To compare, write ==.";
        }

        if (condition.Kind != ConditionKind.Postcondition && expression.DescendantNodesAndSelf().Any(Condition.IsOld))
        {
            return "only [Ensures] can use old(...).";
        }

        var lost = (condition.Owner as IMethodSymbol)?.Parameters.Where(parameter => !condition.Parameters.Contains(parameter, SymbolEqualityComparer.Default))
            .FirstOrDefault(parameter => FreeNames(expression).Any(name => name.Identifier.ValueText == parameter.Name && !name.Ancestors().Any(Condition.IsOld)));
        return lost switch
        {
            null => null,
            { RefKind: RefKind.Out } => $"the out parameter '{lost.Name}' has no value on entry. Only [Ensures] can use it.",
            _ => $"'{lost.Name}' is a ref struct, and is gone when the task completes. Take what you need on entry, as in old({lost.Name}.Length).",
        };
    }

    private static bool IsMutation(SyntaxNode node) => node is AssignmentExpressionSyntax { Parent: not InitializerExpressionSyntax }
        || node.Kind() is SyntaxKind.PreIncrementExpression or SyntaxKind.PostIncrementExpression or SyntaxKind.PreDecrementExpression or SyntaxKind.PostDecrementExpression;
}
