using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SpecTest.Contracts.Generator.Planning;

/// <summary>Turns a condition that only names a method into a call of it.</summary>
internal static class Predicates
{
    /// <summary>The overloads that the expression names, if it is the name of a method.</summary>
    public static List<IMethodSymbol> Find(Condition condition, ExpressionSyntax expression, AttributeSyntax attribute, Compilation compilation)
    {
        if (ConditionSyntax.NameofOperand(attribute) is { } operand)
        {
            return [.. compilation.GetSemanticModel(attribute.SyntaxTree).GetMemberGroup(operand).OfType<IMethodSymbol>()];
        }

        if (expression is not IdentifierNameSyntax { Identifier.ValueText: var name } || Values(condition).Any(value => value.Name == name))
        {
            return [];
        }

        var type = condition.Owner as INamedTypeSymbol ?? condition.Owner.ContainingType;
        return [.. type.AndSupertypes().SelectMany(holder => holder.GetMembers(name)).OfType<IMethodSymbol>()];
    }

    /// <summary>The arguments to call the predicate with, or why they cannot be chosen.</summary>
    public static (string? Arguments, string? Fault) Bind(Condition condition, List<IMethodSymbol> overloads, Compilation compilation)
    {
        var values = Values(condition);
        var arguments = values.Where(value => !value.IsResult).ToList();
        var result = values.Where(value => value.IsResult).ToList();
        bool Fits(IMethodSymbol predicate, List<Value> given) => given.Count == predicate.Parameters.Length
            && given.Zip(predicate.Parameters, (value, parameter) => predicate.IsGenericMethod
                || compilation.HasImplicitConversion(value.Type, parameter.Type)).All(fits => fits);

        var calls = overloads.SelectMany(predicate =>
        {
            var named = predicate.Parameters.SelectMany(parameter => values.Where(value => value.Name == parameter.Name).Take(1)).ToList();
            List<List<Value>> byPosition = result.Count == 0 ? [arguments] : [result, [.. result, .. arguments], [.. arguments, .. result]];

            // One parameter that is named like an argument may yet be meant for the result, and a wrong guess would pass in silence.
            List<List<Value>> ways = Fits(predicate, named) ? [named, .. result.Count > 0 ? [result] : new List<List<Value>>()] : byPosition;
            return ways.Where(way => Fits(predicate, way));
        }).Select(way => string.Join(", ", way.Select(value => value.Code))).Distinct().ToList();

        var name = overloads[0].Name;
        return calls.Count switch
        {
            1 => (calls[0], null),
            0 => (null, $"the parameters of {name} match neither the names nor the order of ({string.Join(", ", values.Select(value => value.Code))}). Write the call out, as in \"{name}(x)\"."),
            _ => (null, $"it could mean {string.Join(" or ", calls.Select(call => $"\"{name}({call})\""))}. Write out the call that you mean."),
        };
    }

    private static List<Value> Values(Condition condition)
    {
        var values = condition.Parameters.Select(parameter => new Value(parameter.Name, parameter.Type, IsResult: false));
        return condition.ResultType is { } type ? [new Value("result", type, IsResult: true), .. values] : [.. values];
    }

    private sealed record Value(string Name, ITypeSymbol Type, bool IsResult)
    {
        public string Code => Name == "result" && !IsResult ? "@result" : Names.Identifier(Name);
    }
}
