using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace SpecTest.Contracts.Generator.Planning;

/// <summary>
/// Recognises an expression that cannot throw, change anything or reach a checked member. Such a condition needs no <c>try</c> and
/// no guard against recursion, so the JIT can inline it. Whatever is not listed here counts as harmful, which only costs time.
/// </summary>
/// <param name="compilation">Holds the drafts of the conditions.</param>
/// <param name="woven">The members that have checks, by their keys.</param>
/// <param name="home">The type that the expression is compiled in.</param>
internal sealed class Harmlessness(
    Compilation compilation, Dictionary<string, CheckedMember> woven, INamedTypeSymbol home)
{
    private const int MaxCallDepth = 3;

    /// <summary>The code of the references that must not be null for the expression to be harmless; null if it is not harmless even so.</summary>
    public List<string>? Provisos(IOperation? expression)
    {
        List<string> notNull = [];
        return expression is not null && IsHarmless(expression, notNull, 0) ? [.. notNull.Distinct()] : null;
    }

    private bool IsHarmless(IOperation operation, List<string> notNull, int depth) =>
        operation.ConstantValue.HasValue
        || (operation.Type?.TypeKind is not (TypeKind.Dynamic or TypeKind.Error or TypeKind.Pointer)
            && operation.ChildOperations.All(child => IsHarmless(child, notNull, depth))
            && IsHarmlessStep(operation, notNull, depth));

    private bool IsHarmlessStep(IOperation operation, List<string> notNull, int depth) => operation switch
    {
        IParameterReferenceOperation or IInstanceReferenceOperation or IDefaultValueOperation or IConditionalOperation or IArgumentOperation => true,
        IIsTypeOperation or IIsPatternOperation or IConstantPatternOperation or IRelationalPatternOperation or INegatedPatternOperation or IBinaryPatternOperation => true,
        IUnaryOperation unary => unary is { OperatorMethod: null, IsChecked: false, OperatorKind: not UnaryOperatorKind.Hat },
        IBinaryOperation binary => IsHarmless(binary),
        IConversionOperation conversion => conversion.OperatorMethod is null && conversion.Conversion.Exists
            && (conversion.Conversion.IsImplicit || (!conversion.IsChecked && IsPrimitive(conversion.Type) && IsPrimitive(conversion.Operand.Type))),
        IFieldReferenceOperation { Instance: null } field => field.Field.ContainingType.StaticConstructors.IsEmpty || IsPlainValue(field.Field.ContainingType),
        IFieldReferenceOperation field => CanReach(field.Instance, notNull),
        IPropertyReferenceOperation { Property.GetMethod: { } getter } property => CanReach(property.Instance, notNull) && IsHarmless(getter, depth),
        IInvocationOperation call => CanReach(call.Instance, notNull) && IsHarmless(call.TargetMethod, depth),
        _ => false,
    };

    private static bool IsHarmless(IBinaryOperation binary)
    {
        if (binary.OperatorKind is >= BinaryOperatorKind.Equals and <= BinaryOperatorKind.GreaterThan)
        {
            return binary.OperatorMethod is null || IsPlainValue(binary.OperatorMethod.ContainingType);
        }

        var mayDivideBadly = binary.OperatorKind is BinaryOperatorKind.Divide or BinaryOperatorKind.Remainder
            && binary.Type?.SpecialType is not (SpecialType.System_Double or SpecialType.System_Single)
            && binary.RightOperand.ConstantValue.Value is not (int and > 0 or long and > 0);
        return binary is { OperatorMethod: null, IsChecked: false } && IsPrimitive(binary.Type) && !mayDivideBadly;
    }

    private bool IsHarmless(IMethodSymbol method, int depth)
    {
        method = method.OriginalDefinition;
        if (!method.ContainingAssembly.Is(compilation.Assembly))
        {
            return IsKnownHarmless(method);
        }

        if (method.IsOverridable() || depth == MaxCallDepth || HasChecks(method))
        {
            return false;
        }

        List<string> notNull = [];
        return method.IsAutoGetter() || (Body(method) is { } body && IsHarmless(body, notNull, depth + 1) && notNull.Count == 0);
    }

    /// <summary>The weaver has a type's own code read the field, where a getter only checks the first use.</summary>
    private bool HasChecks(IMethodSymbol method) => woven.TryGetValue(
        method.GetDocumentationCommentId()!, out var member)
        && !(member.ChecksOnlyFirstUse && method.ContainingType.Is(home.OriginalDefinition));

    private static bool IsKnownHarmless(IMethodSymbol method) => (method.ContainingNamespace.ToDisplayString(), method.ContainingType.Name, method.Name)
        is ("System", "String" or "Array" or "Span" or "ReadOnlySpan" or "Memory" or "ReadOnlyMemory",
            "get_Length" or "get_IsEmpty" or "IsNullOrEmpty" or "IsNullOrWhiteSpace")
        or ("System", "Double" or "Single", "IsNaN" or "IsFinite" or "IsInfinity")
        or ("System", "Math", "Min" or "Max")
        or ("System", "Nullable", "get_HasValue")
        or ("System.Collections.Generic", "List" or "Dictionary" or "HashSet" or "Queue" or "Stack", "get_Count");

    private IOperation? Body(IMethodSymbol method)
    {
        var expression = method.Declarations().FirstOrDefault() switch
        {
            ArrowExpressionClauseSyntax arrow => arrow,
            MethodDeclarationSyntax declaration => (SyntaxNode?)declaration.ExpressionBody ?? declaration.Body,
            _ => null,
        };
        return expression is not null && compilation.GetSemanticModel(expression.SyntaxTree).GetOperation(expression) is IBlockOperation { Operations.Length: 1 } block
            ? (block.Operations[0] as IReturnOperation)?.ReturnedValue
            : null;
    }

    private static bool CanReach(IOperation? instance, List<string> notNull)
    {
        if (instance is null or IInstanceReferenceOperation || instance.Type?.IsValueType == true)
        {
            return true;
        }

        notNull.Add(instance.Syntax.ToString());
        return instance is IParameterReferenceOperation or IMemberReferenceOperation;
    }

    private static bool IsPrimitive(ITypeSymbol? type) =>
        type?.TypeKind == TypeKind.Enum || type?.SpecialType is >= SpecialType.System_Boolean and <= SpecialType.System_Double and not SpecialType.System_Decimal;

    private static bool IsPlainValue(INamedTypeSymbol type) =>
        type.Name is "String" or "Decimal" or "DateTime" or "DateTimeOffset" or "TimeSpan" or "Guid" && type.IsIn("System");
}
