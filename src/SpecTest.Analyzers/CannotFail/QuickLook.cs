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
    private readonly ConcurrentDictionary<string, List<MethodDeclarationSyntax>> _methods = new();
    private readonly ConcurrentDictionary<MethodDeclarationSyntax, bool> _isSoundHelper = new();

    public bool IsPlainlySound(MethodDeclarationSyntax method) => IsPlainlySound(method, mayFollow: true);

    private bool IsPlainlySound(MethodDeclarationSyntax method, bool mayFollow)
    {
        var code = (SyntaxNode?)method.Body ?? method.ExpressionBody?.Expression;
        var returnsVerdict = mayFollow && method.ReturnType is PredefinedTypeSyntax { Keyword.ValueText: "bool" };
        return code is not null && (returnsVerdict ? GivesVerdict(code, method) : Judge(code, method, mayFollow) is true);
    }

    /// <returns>Whether it asserts, or null when it has something that may lose a failure.</returns>
    private bool? Judge(SyntaxNode code, MethodDeclarationSyntax method, bool mayFollow)
    {
        switch (code)
        {
            case ExpressionSyntax expression:
                return MayBeDropped(expression) ? null : Asserts(expression, method, mayFollow);
            case ExpressionStatementSyntax statement:
                return Judge(statement.Expression, method, mayFollow);
            case TryStatementSyntax { Catches.Count: 0 } attempt:
                return Judge(attempt.Block, method, mayFollow);
            case TryStatementSyntax or LocalFunctionStatementSyntax or ReturnStatementSyntax or IfStatementSyntax { Condition: LiteralExpressionSyntax }:
            case LocalDeclarationStatementSyntax { Declaration.Variables: [{ Initializer.Value: var value }] } when value is IdentifierNameSyntax
                || NameOf(value) is "ThrowsAsync" or "ThrowAsync":
                return null;
        }

        var asserts = false;
        foreach (var inner in code.ChildNodes().Where(child => child is StatementSyntax or ElseClauseSyntax or SwitchSectionSyntax))
        {
            if (Judge(inner, method, mayFollow) is not { } found)
            {
                return null;
            }

            asserts |= found;
        }

        return asserts;
    }

    private static bool GivesVerdict(SyntaxNode code, MethodDeclarationSyntax method) =>
        (code is BlockSyntax { Statements: [.., ReturnStatementSyntax last] } ? last.Expression : code) is ExpressionSyntax verdict && Varies(verdict, method);

    private static bool MayBeDropped(ExpressionSyntax statement) => statement switch
    {
        AssignmentExpressionSyntax { Left: IdentifierNameSyntax { Identifier.ValueText: "_" } } => true,
        AwaitExpressionSyntax awaited => NameOf(awaited.Expression) == "RunAsync",
        InvocationExpressionSyntax call =>
            NameOf(call) is "Should" or "Run" or "Exception" or "Received" or "DidNotReceive" or "Pass"
            || (NameOf(call) == "That" && call.ArgumentList.Arguments.Count == 1)
            || Chain(call).Any(link => NameOf(link) is { } name
                && (name.EndsWith("Async", StringComparison.Ordinal) || (name is "That" && link != call) || (name.OpensWith("Verify") && !HasLambda(link)))),
        _ => false,
    };

    private bool Asserts(ExpressionSyntax statement, MethodDeclarationSyntax method, bool mayFollow)
    {
        var chain = Chain(statement is AwaitExpressionSyntax awaited ? awaited.Expression : statement).ToList();
        if (chain is [{ Expression: MemberAccessExpressionSyntax { Expression: IdentifierNameSyntax { Identifier.ValueText: "Property" }, Name.Identifier.ValueText: "Check" or "CheckAsync" } } check])
        {
            // A comparison can only be a verdict, where a call might return nothing.
            return check.ArgumentList.Arguments is [_, { Expression: LambdaExpressionSyntax body }, ..] && !IsDeclaredHere("Property")
                && (body.Body is BinaryExpressionSyntax or BlockSyntax { Statements: [.., ReturnStatementSyntax] }
                    ? GivesVerdict(body.Body, method)
                    : Judge(body.Body, method, mayFollow) is true);
        }

        var opener = chain.FindIndex(IsOpener);
        if (opener < 0)
        {
            return chain is [var last, ..] && (IsMockCheck(chain) || (mayFollow && CallsSoundHelper(last, method, statement is AwaitExpressionSyntax)));
        }

        var subject = (MemberAccessExpressionSyntax)chain[opener].Expression;
        ExpressionSyntax[] receiver = subject.Name.Identifier.ValueText.OpensWith("Should") ? [subject.Expression] : [];
        List<ExpressionSyntax> operands = [.. receiver, .. chain.Take(opener + 1).Reverse().SelectMany(Operands)];
        var isAboutOne = NameOf(chain[0]) is { } claim
            && (claim.EndsWith("True", StringComparison.Ordinal) || claim.EndsWith("False", StringComparison.Ordinal) || claim.EndsWith("Null", StringComparison.Ordinal));
        var claimed = operands.Take(isAboutOne ? 1 : 2).ToList();
        return claimed.Any(operand => Varies(operand, method)) && !(claimed is [var left, var right] && left.IsEquivalentTo(right, topLevel: false));
    }

    private bool IsMockCheck(List<InvocationExpressionSyntax> chain) => chain.Any(call => NameOf(call) is { } name
        && (name is "Received" or "DidNotReceive" or "MustHaveHappened" or "MustNotHaveHappened" || (name == "Verify" && HasLambda(call))) && !IsDeclaredHere(name));

    /// <summary>The helper is one of the same class or, failing that, every method of that name that the call could mean.</summary>
    private bool CallsSoundHelper(InvocationExpressionSyntax call, MethodDeclarationSyntax caller, bool isAwaited)
    {
        if (NameOf(call) is not { } name || !IsDeclaredHere(name))
        {
            return false;
        }

        var receiver = (call.Expression as MemberAccessExpressionSyntax)?.Expression;
        var own = receiver is null ? caller.Parent!.ChildNodes().OfType<MethodDeclarationSyntax>().Where(other => other.Identifier.ValueText == name).ToList() : [];
        var helpers = own.Count > 0 ? own : _methods.GetOrAdd(name, key =>
            [.. compilation.GetSymbolsWithName(key, SymbolFilter.Member).OfType<IMethodSymbol>().Select(Symbols.Declaration).OfType<MethodDeclarationSyntax>()]);
        return helpers.Count > 0 && helpers.TrueForAll(helper => (isAwaited || !helper.ReturnType.ToString().Contains("Task"))
            && (receiver is null || (receiver as IdentifierNameSyntax)?.Identifier.ValueText == (helper.Parent as TypeDeclarationSyntax)?.Identifier.ValueText
                || (name.OpensWith("Should", "Assert") && helper.ParameterList.Parameters.FirstOrDefault()?.Modifiers.Any(SyntaxKind.ThisKeyword) is true))
            && _isSoundHelper.GetOrAdd(helper, key => IsPlainlySound(key, mayFollow: false)));
    }

    private bool IsOpener(InvocationExpressionSyntax call) => call.Expression is MemberAccessExpressionSyntax { Name.Identifier.ValueText: var name } access
        && (name == "Should" || name.OpensWith("ShouldBe", "ShouldNotBe", "ShouldContain") ? !IsDeclaredHere(name)
            : access.Expression is IdentifierNameSyntax { Identifier.ValueText: "Assert" } && name != "Pass" && !Assertions.MakesNoClaim(name)
                && !IsDeclaredHere("Assert"));

    /// <summary>NUnit's <c>Is.EqualTo(x)</c> stands for x, and its <c>Is.True</c> for nothing.</summary>
    private static IEnumerable<ExpressionSyntax> Operands(InvocationExpressionSyntax call) => call.ArgumentList.Arguments.SelectMany(argument =>
        argument.Expression.GetFirstToken().ValueText != "Is" ? [argument.Expression]
        : argument.Expression is InvocationExpressionSyntax constraint ? Operands(constraint)
        : [SyntaxFactory.LiteralExpression(SyntaxKind.TrueLiteralExpression)]);

    /// <summary>Whether its value can depend on other code.</summary>
    private static bool Varies(ExpressionSyntax operand, MethodDeclarationSyntax method) => operand switch
    {
        LambdaExpressionSyntax { Block.Statements.Count: 0 } => false,
        InvocationExpressionSyntax or MemberAccessExpressionSyntax or ElementAccessExpressionSyntax or AwaitExpressionSyntax or LambdaExpressionSyntax => true,
        BinaryExpressionSyntax binary => !binary.IsKind(SyntaxKind.LogicalOrExpression) && !binary.Left.IsEquivalentTo(binary.Right, topLevel: false)
            && (Varies(binary.Left, method) || Varies(binary.Right, method)),
        IdentifierNameSyntax { Identifier.ValueText: var name } => method.ParameterList.Parameters.Any(parameter => parameter.Identifier.ValueText == name)
            || (operand.Ancestors().OfType<BlockSyntax>().SelectMany(block => block.Statements).OfType<LocalDeclarationStatementSyntax>()
                .SelectMany(statement => statement.Declaration.Variables)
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

    private static string? NameOf(ExpressionSyntax? call) => (call as InvocationExpressionSyntax)?.Expression switch
    {
        MemberAccessExpressionSyntax access => access.Name.Identifier.ValueText,
        SimpleNameSyntax name => name.Identifier.ValueText,
        _ => null,
    };

    private bool IsDeclaredHere(string name) => _isDeclaredHere.GetOrAdd(name, key => compilation.ContainsSymbolsWithName(key));
}
