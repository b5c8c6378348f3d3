using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using SpecTest.Analyzers.Model;

namespace SpecTest.Analyzers.CannotFail;

/// <summary>The ways to lose a failure that need no <c>catch</c>.</summary>
internal static class Losses
{
    /// <summary>Whether it is behind <c>if (false)</c>, after the test's end, or a lambda that is never used or whose query is dropped.</summary>
    public static bool NeverRuns(IOperation operation) => operation.Parent switch
    {
        IConditionalOperation { Condition: ILiteralOperation { ConstantValue.Value: false } } branch => branch.WhenTrue == operation,
        IBlockOperation block => block.Operations.TakeWhile(statement => statement != operation).Any(Ends),
        IArgumentOperation { Parent: IInvocationOperation { Parent: IExpressionStatementOperation, TargetMethod: var method } }
            when method.ContainingType.Is("System.Linq", "Enumerable") && method.OriginalDefinition.ReturnType.Name == "IEnumerable" => operation is IDelegateCreationOperation,
        _ => operation is IDelegateCreationOperation && UsesOfLocal(operation) is [],
    };

    /// <summary>The call that runs the check in a lambda and keeps its failure, when nobody looks at what that call returns.</summary>
    public static (IOperation Call, Flaw Flaw)? Around(IOperation check) =>
        check.Ancestors().OfType<IAnonymousFunctionOperation>().FirstOrDefault()?.Ancestors().OfType<IInvocationOperation>()
            .FirstOrDefault() is { TargetMethod: var method } call
        && call.Parent is IExpressionStatementOperation or ISimpleAssignmentOperation { Target: IDiscardOperation } && !Assertions.SurvivesCatch(check)
            ? method.ContainingType.Is(Frameworks.Xunit, "Record") ? (call, Flaw.Swallowed)
            : method.Name == "Run" && method.ContainingType.Is("System.Threading.Tasks", "Task") ? (call, Flaw.NotAwaited)
            : null
            : null;

    /// <summary>Whether it goes into a local that is at most checked for null, as a task that is taken for its result is.</summary>
    public static bool IsShelved(IOperation value) =>
        UsesOfLocal(value)?.TrueForAll(use => use.Ancestors().OfType<IInvocationOperation>().FirstOrDefault()?.TargetMethod.Name is "NotNull" or "IsNotNull"
            && use.NextLink() is null
            && !use.Ancestors().OfType<IAwaitOperation>().Any()) is true;

    private static bool Ends(IOperation statement) => statement is IReturnOperation { Kind: OperationKind.Return }
        || (statement is IExpressionStatementOperation { Operation: IInvocationOperation { TargetMethod: { Name: "Pass" } method } } && method.RootNamespace() == "NUnit");

    /// <summary>Null unless it initializes a local.</summary>
    private static List<ILocalReferenceOperation>? UsesOfLocal(IOperation value) => value.Parent?.Parent is IVariableDeclaratorOperation { Symbol: var local }
        ? [.. value.Ancestors().Last().Descendants().OfType<ILocalReferenceOperation>().Where(use => use.Local.Is(local))]
        : null;
}
