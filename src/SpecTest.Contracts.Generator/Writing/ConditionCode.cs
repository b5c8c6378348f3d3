using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SpecTest.Contracts.Generator.Planning;

namespace SpecTest.Contracts.Generator.Writing;

/// <summary>Rewrites a condition for the method that it is compiled in, on one line so that all its errors are on the attribute's.</summary>
internal static class ConditionCode
{
    public const string Self = "__self";
    public const string SelfType = "__TSelf";
    public const string ShadowedResult = "__resultParameter";

    /// <param name="set">The set that the expression is from.</param>
    /// <param name="expression">A condition, or the operand of an <c>old(...)</c>.</param>
    /// <param name="hasResult">Whether <c>result</c> is the return value, so that a parameter of that name needs another.</param>
    /// <param name="old">The code that stands for an <c>old(...)</c>.</param>
    public static string Of(ConditionSet set, ExpressionSyntax expression, bool hasResult, Func<InvocationExpressionSyntax, string>? old = null)
    {
        var root = expression.AncestorsAndSelf().OfType<ExpressionSyntax>().Last();
        var free = new HashSet<SyntaxNode>(ConditionSyntax.FreeNames(root));
        var replaced = new Dictionary<SyntaxNode, string>();
        foreach (var node in expression.DescendantNodesAndSelf(node => old is null || !Condition.IsOld(node)))
        {
            var code = node switch
            {
                InvocationExpressionSyntax call when old is not null && Condition.IsOld(call) => old(call),
                ThisExpressionSyntax when set.IsInCompanion => Self,
                SimpleNameSyntax { Identifier.Text: "@result" } when hasResult && IsParameter(set, "result") => ShadowedResult,
                SimpleNameSyntax name when set.IsInCompanion && free.Contains(name) && Receiver(set, name) is { } receiver => $"{receiver}.{name}",
                _ => null,
            };
            if (code is not null)
            {
                replaced[node] = code;
            }
        }

        var rewritten = expression.ReplaceNodes(replaced.Keys, (node, _) => SyntaxFactory.ParseExpression(replaced[node]).WithTriviaFrom(node));
        return rewritten.ReplaceTrivia(rewritten.DescendantTrivia(), (_, _) => SyntaxFactory.Space).ToString();
    }

    private static bool IsParameter(ConditionSet set, string name) => set.Method?.Parameters.Any(parameter => parameter.Name == name) == true;

    /// <summary>What a member of an interface must be qualified with, outside it.</summary>
    private static string? Receiver(ConditionSet set, SimpleNameSyntax name)
    {
        var text = name.Identifier.ValueText;
        var member = IsParameter(set, text) ? null : set.Type.AndSupertypes().SelectMany(type => type.GetMembers(text)).FirstOrDefault();
        return member switch
        {
            null => null,

            // In `Color == Color.Red` the second name is the type's.
            IPropertySymbol { Type: var type } when type.Name == text && name.Parent is MemberAccessExpressionSyntax access
                && type.GetMembers(access.Name.Identifier.ValueText).Any(inner => inner.IsStatic) => null,
            ITypeSymbol or { IsStatic: true, IsAbstract: false, IsVirtual: false } => member.ContainingType.Code(),
            _ => member.IsStatic ? SelfType : Self,
        };
    }
}
