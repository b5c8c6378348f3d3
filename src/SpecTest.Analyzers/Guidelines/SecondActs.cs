using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using SpecTest.Analyzers.Model;

namespace SpecTest.Analyzers.Guidelines;

/// <summary>Finds act, assert, act, assert. Reading a result between two assertions is no act, and nor is cleaning up after the last.</summary>
internal static class SecondActs
{
    public static IEnumerable<Diagnostic> Find(IMethodSymbol test, IOperation body, List<IOperation> assertions, TestProject project)
    {
        var steps = Steps(body).ToList();
        var last = steps.FindLastIndex(Asserts);
        var (earlier, hasAsserted) = (new List<IMethodSymbol>(), false);
        foreach (var step in test.IsProperty() ? [] : steps.Take(last))
        {
            var calls = step.Immediate().OfType<IInvocationOperation>().Where(call => project.IsUnderTest(call.TargetMethod)).ToList();
            if (Asserts(step))
            {
                hasAsserted |= earlier.Count + calls.Count > 0;
            }
            else if (hasAsserted && calls.Find(call => IsForEffect(call) || earlier.Any(call.TargetMethod.Is) && !IsOnResult(call)) is { } act)
            {
                return [Diagnostic.Create(Rules.SecondAct, act.Syntax.GetLocation(), test.Name, act.TargetMethod.ShowMember())];
            }

            earlier.AddRange(calls.Select(call => call.TargetMethod));
        }

        return [];

        bool Asserts(IOperation step) => assertions.Any(step.Contains);
    }

    private static IEnumerable<IOperation> Steps(IOperation statement) => statement switch
    {
        IBlockOperation block => block.Operations.SelectMany(Steps),
        IUsingOperation scope => Steps(scope.Body).Prepend(scope.Resources),
        ITryOperation { Catches: [] } attempt => Steps(attempt.Body),
        _ => [statement],
    };

    private static bool IsForEffect(IInvocationOperation call) =>
        (call.Parent is IAwaitOperation awaited ? awaited.Parent : call.Parent) is IExpressionStatementOperation && !call.TargetMethod.IsTearDown();

    /// <summary>As in <c>var name = result.Get("name")</c>, where <c>result</c> came from the act.</summary>
    private static bool IsOnResult(IInvocationOperation call) =>
        call.Receiver() is ILocalReferenceOperation local && local.Resolved() is IInvocationOperation { TargetMethod: var source }
            && source.ContainingAssembly.Is(call.TargetMethod.ContainingAssembly)
        && !source.IsStatic;
}
