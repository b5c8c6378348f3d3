using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SpecTest.Analyzers.Model;

namespace SpecTest.Analyzers.CannotFail;

/// <summary>
/// Binding a test again costs about as much as compiling it did, so the usual shapes of a sound test are passed by their
/// syntax. This never condemns: whatever it does not pass is judged by its meaning.
/// </summary>
internal sealed class QuickLook(Compilation compilation)
{
    private readonly ConcurrentDictionary<string, bool> _isDeclaredHere = new();

    public bool IsPlainlySound(MethodDeclarationSyntax method) => IsPlainlySound(method, mayFollow: true);

    private bool IsPlainlySound(MethodDeclarationSyntax method, bool mayFollow)
    {
        var asserts = false;
        foreach (var statement in method.Body?.Statements ?? default)
        {
            if (statement is ExpressionStatementSyntax { Expression: var expression } ? MayBeDropped(expression) : statement is not LocalDeclarationStatementSyntax)
            {
                return false;
            }

            asserts = asserts || (statement is ExpressionStatementSyntax step && Asserts(step.Expression, method, mayFollow));
        }

        return asserts || (method.ExpressionBody?.Expression is { } only && !MayBeDropped(only) && Asserts(only, method, mayFollow));
    }

    private static bool MayBeDropped(ExpressionSyntax statement) => statement switch
    {
        AssignmentExpressionSyntax { Left: IdentifierNameSyntax { Identifier.ValueText: "_" } } => true,
        AwaitExpressionSyntax awaited => NameOf(awaited.Expression) == "RunAsync",
        InvocationExpressionSyntax call => NameOf(call) is "Should" or "Run" or "Received" or "DidNotReceive" || (NameOf(call) == "That" && call.ArgumentList.Arguments.Count == 1)
            || Chain(call).Any(link => NameOf(link) is { } name && (name.EndsWith("Async", StringComparison.Ordinal) || (name is "That" && link != call) || (name.OpensWith("Verify") && !HasLambda(link)))),
        _ => false,
    };

    private bool Asserts(ExpressionSyntax statement, MethodDeclarationSyntax method, bool mayFollow)
    {
        var chain = Chain(statement is AwaitExpressionSyntax awaited ? awaited.Expression : statement).ToList();
        if (chain is [{ Expression: IdentifierNameSyntax { Identifier.ValueText: var name } }])
        {
            return mayFollow && method.Parent is TypeDeclarationSyntax type
                && type.Members.OfType<MethodDeclarationSyntax>().Where(other => other.Identifier.ValueText == name).ToList() is [{ Modifiers: var modifiers } helper]
                && (statement is AwaitExpressionSyntax || !modifiers.Any(SyntaxKind.AsyncKeyword)) && IsPlainlySound(helper, mayFollow: false);
        }

        var opener = chain.FindIndex(IsOpener);
        if (opener < 0)
        {
            return false;
        }

        var subject = (MemberAccessExpressionSyntax)chain[opener].Expression;
        List<ExpressionSyntax> operands = [.. subject.Name.Identifier.ValueText.OpensWith("Should") ? [subject.Expression] : Array.Empty<ExpressionSyntax>(), .. chain.Take(opener + 1).Reverse().SelectMany(Operands)];
        var claimed = operands.Take(NameOf(chain[0]) is { } claim && (claim.EndsWith("True", StringComparison.Ordinal) || claim.EndsWith("False", StringComparison.Ordinal) || claim.EndsWith("Null", StringComparison.Ordinal)) ? 1 : 2).ToList();
        return claimed.Any(operand => Varies(operand, method)) && !(claimed is [var left, var right] && left.IsEquivalentTo(right, topLevel: false));
    }

    private bool IsOpener(InvocationExpressionSyntax call) => call.Expression is MemberAccessExpressionSyntax { Name.Identifier.ValueText: var name } access
        && (name == "Should" || name.OpensWith("ShouldBe", "ShouldNotBe", "ShouldContain") ? !IsDeclaredHere(name)
            : access.Expression is IdentifierNameSyntax { Identifier.ValueText: "Assert" } && name != "Pass" && !Assertions.MakesNoClaim(name) && !IsDeclaredHere("Assert"));

    /// <summary>NUnit's <c>Is.EqualTo(x)</c> stands for x, and its <c>Is.True</c> for nothing.</summary>
    private static IEnumerable<ExpressionSyntax> Operands(InvocationExpressionSyntax call) => call.ArgumentList.Arguments.SelectMany(argument =>
        argument.Expression.GetFirstToken().ValueText != "Is" ? [argument.Expression]
        : argument.Expression is InvocationExpressionSyntax constraint ? Operands(constraint)
        : [SyntaxFactory.LiteralExpression(SyntaxKind.TrueLiteralExpression)]);

    /// <summary>Whether its value can depend on other code.</summary>
    private static bool Varies(ExpressionSyntax operand, MethodDeclarationSyntax method) => operand switch
    {
        InvocationExpressionSyntax or MemberAccessExpressionSyntax or ElementAccessExpressionSyntax or AwaitExpressionSyntax or LambdaExpressionSyntax => true,
        BinaryExpressionSyntax binary => !binary.IsKind(SyntaxKind.LogicalOrExpression) && !binary.Left.IsEquivalentTo(binary.Right, topLevel: false) && (Varies(binary.Left, method) || Varies(binary.Right, method)),
        IdentifierNameSyntax { Identifier.ValueText: var name } => method.ParameterList.Parameters.Any(parameter => parameter.Identifier.ValueText == name)
            || (method.Body?.Statements.OfType<LocalDeclarationStatementSyntax>().SelectMany(statement => statement.Declaration.Variables)
                .FirstOrDefault(local => local.Identifier.ValueText == name)?.Initializer?.Value is InvocationExpressionSyntax or AwaitExpressionSyntax or MemberAccessExpressionSyntax),
        _ => false,
    };

    /// <summary>The calls of <c>a.B().C()</c>, the last first.</summary>
    private static IEnumerable<InvocationExpressionSyntax> Chain(ExpressionSyntax? link)
    {
        for (; link is not null; link = (link as InvocationExpressionSyntax)?.Expression ?? (link as MemberAccessExpressionSyntax)?.Expression)
        {
            if (link is InvocationExpressionSyntax call)
            {
                yield return call;
            }
        }
    }

    private static bool HasLambda(InvocationExpressionSyntax call) => call.ArgumentList.Arguments.Any(argument => argument.Expression is LambdaExpressionSyntax);

    private static string? NameOf(ExpressionSyntax call) => (call as InvocationExpressionSyntax)?.Expression switch
    {
        MemberAccessExpressionSyntax access => access.Name.Identifier.ValueText,
        SimpleNameSyntax name => name.Identifier.ValueText,
        _ => null,
    };

    private bool IsDeclaredHere(string name) => _isDeclaredHere.GetOrAdd(name, key => compilation.ContainsSymbolsWithName(key));
}
