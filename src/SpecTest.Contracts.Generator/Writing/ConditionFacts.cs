using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SpecTest.Contracts.Generator.Planning;

namespace SpecTest.Contracts.Generator.Writing;

/// <summary>What only the compiler can tell of the conditions, learnt from a draft of them: the types of old values, and which are harmless.</summary>
internal sealed class ConditionFacts
{
    private readonly Dictionary<string, (ITypeSymbol? Type, List<string>? Provisos)> _drafts = [];
    private readonly Dictionary<string, IOperation?> _code = [];

    public ConditionFacts(Compilation compilation, List<TypePlan> plans, ConditionWriter writer)
    {
        var options = (CSharpParseOptions?)compilation.SyntaxTrees.FirstOrDefault()?.Options;
        var trees = plans.SelectMany(plan => writer.Files(plan, facts: null)).Select(text => CSharpSyntaxTree.ParseText(text, options)).ToList();
        var draft = compilation.AddSyntaxTrees(trees);
        var woven = plans.SelectMany(plan => plan.Members)
            .GroupBy(member => member.Key)
            .ToDictionary(same => same.Key, same => same.First());
        foreach (var model in trees.Select(tree => draft.GetSemanticModel(tree)))
        {
            foreach (var method in model.SyntaxTree.GetRoot().DescendantNodes().OfType<MethodDeclarationSyntax>())
            {
                if (method.Body?.Statements.FirstOrDefault() is ReturnStatementSyntax { Expression: { } expression } statement)
                {
                    var returned = model.GetOperation(statement)?.ChildOperations.FirstOrDefault();
                    _code[method.Identifier.Text] = returned;
                    var home = model.GetDeclaredSymbol(method)!.ContainingType;
                    _drafts[method.Identifier.Text] =
                        (model.GetTypeInfo(expression).Type, new Harmlessness(draft, woven, home).Provisos(returned));
                }
            }
        }

        Draft = draft;
        Problems =
        [
            .. from condition in plans.SelectMany(plan => plan.Declared).SelectMany(set => set.Conditions)
               from old in condition.Olds
               where TypeOf(condition, old) is null
               select condition.Refusal(
                   $"{old} has no type that can be kept until the member returns. Mend any error in it, copy a span with ToArray(), and cast a member that is generated."),
        ];
    }

    public IReadOnlyList<Diagnostic> Problems { get; }

    /// <summary>The project with the drafts in it.</summary>
    public Compilation Draft { get; }

    /// <summary>The condition, with the operands of its old values in their places.</summary>
    public IOperation? CodeOf(Condition condition) => _code.TryGetValue(condition.Holds, out var code) ? code : null;

    public IOperation? CodeOf(Condition condition, InvocationExpressionSyntax old) =>
        _code.TryGetValue(NameOf(condition, old), out var code) ? code : null;

    /// <summary>The name of an old value's field, and of its draft.</summary>
    public static string NameOf(Condition condition, InvocationExpressionSyntax old) => $"{condition.Holds}_{old.SpanStart}";

    public ITypeSymbol? TypeOf(Condition condition, InvocationExpressionSyntax old) =>
        Find(NameOf(condition, old)).Type is { TypeKind: not TypeKind.Error, SpecialType: not SpecialType.System_Void } type
        && type.CanBeBoxed() && !type.Code().Contains("<anonymous")
            ? type
            : null;

    /// <inheritdoc cref="Harmlessness.Provisos"/>
    public List<string>? Provisos(Condition condition) => condition.Expression is null ? null : Find(condition.Holds).Provisos;

    /// <summary>The provisos of all the set's old values together.</summary>
    public List<string>? OldProvisos(ConditionSet set)
    {
        var each = set.Conditions.SelectMany(condition => condition.Olds.Select(old => Find(NameOf(condition, old)).Provisos)).ToList();
        return each.Count == 0 || each.Contains(null) ? null : [.. each.SelectMany(provisos => provisos).Distinct()];
    }

    private (ITypeSymbol? Type, List<string>? Provisos) Find(string name) => _drafts.TryGetValue(name, out var draft) ? draft : default;
}
