using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SpecTest.Contracts.Generator.Planning;

/// <summary>The members of <c>ContractKind</c>.</summary>
internal enum ConditionKind
{
    Precondition,
    Postcondition,
    Invariant,
}

/// <summary>One attribute as it binds one method or type, its owner. A condition on a property has one of these for each accessor that it binds.</summary>
internal sealed class Condition(ISymbol owner, AttributeData attribute, int index)
{
    public ISymbol Owner { get; } = owner;

    public AttributeData Attribute { get; } = attribute;

    public ConditionKind Kind { get; } = attribute.AttributeClass!.Name switch
    {
        "RequiresAttribute" => ConditionKind.Precondition,
        "EnsuresAttribute" => ConditionKind.Postcondition,
        _ => ConditionKind.Invariant,
    };

    public string Text { get; } = attribute.ConstructorArguments.FirstOrDefault().Value as string ?? "";

    /// <summary>The generated method that evaluates it.</summary>
    public string Holds { get; } = $"{Protocol.Prefix}Holds{index}_{Names.Hash(owner)}";

    /// <summary>The generated method that is true if it holds, and that neither throws nor reaches a checked member.</summary>
    public string Quick { get; } = $"{Protocol.Prefix}Quick{index}_{Names.Hash(owner)}";

    /// <summary>The code to compile; null in another assembly, or if it is not valid.</summary>
    public ExpressionSyntax? Expression { get; set; }

    /// <summary>Its code, or else its text as code.</summary>
    public ExpressionSyntax Syntax => Expression ?? SyntaxFactory.ParseExpression(Text);

    /// <summary>Why it is not valid.</summary>
    public string? Fault { get; set; }

    /// <summary>The owner's parameters that it can see.</summary>
    public IEnumerable<IParameterSymbol> Parameters => Owner is not IMethodSymbol method ? [] : Kind switch
    {
        ConditionKind.Precondition => method.EntryParameters(),
        ConditionKind.Postcondition => method.ExitParameters(),
        _ => method.ExitParameters().Where(parameter => parameter.RefKind != RefKind.Out),
    };

    public ITypeSymbol? ResultType => Kind == ConditionKind.Postcondition ? (Owner as IMethodSymbol)?.ResultType() : null;

    public IEnumerable<InvocationExpressionSyntax> Olds => Kind == ConditionKind.Postcondition && Expression is not null
        ? Expression.DescendantNodesAndSelf(node => !IsOld(node)).Where(IsOld).Cast<InvocationExpressionSyntax>()
        : [];

    public static bool IsOld(SyntaxNode node) =>
        node is InvocationExpressionSyntax { Expression: IdentifierNameSyntax { Identifier.Text: "old" }, ArgumentList.Arguments.Count: 1 };

    public bool Flag(string name) => Attribute.NamedArguments.Any(argument => argument.Key == name && argument.Value.Value is true);

    public bool Mentions(string name) => Expression is not null && ConditionSyntax.FreeNames(Expression).Any(found => found.Identifier.ValueText == name);

    public Diagnostic Refusal(string fault) => Diagnostic.Create(Errors.BadCondition, Attribute.Location(), Text, fault);
}
