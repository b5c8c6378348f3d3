using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using SpecTest.Analyzers.Model;

namespace SpecTest.Analyzers.Guidelines;

/// <summary>A unit test neither reads the real clock nor waits for it.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class TimeAnalyzer() : TestAnalyzer(Rules.SystemClock, Rules.Waiting)
{
    protected override void Start(CompilationStartAnalysisContext context, TestProject project) => context.RegisterOperationAction(
        use =>
        {
            var rule = ReadsClock(use.Operation) ? Rules.SystemClock : use.Operation is IInvocationOperation call && Waits(call) ? Rules.Waiting : null;
            if (rule is not null && project.IsTestClass(use.ContainingSymbol.ContainingType) && !Integration.Covers(use.ContainingSymbol, context.Options))
            {
                use.ReportDiagnostic(Diagnostic.Create(rule, use.Operation.Syntax.GetLocation(), use.Operation.Member()!.ShowMember()));
            }
        },
        OperationKind.PropertyReference,
        OperationKind.Invocation);

    private static bool ReadsClock(IOperation operation) =>
        operation is IPropertyReferenceOperation { Property: { Name: "Now" or "UtcNow" or "Today" } property, Parent: not INameOfOperation }
        && (property.ContainingType.Is("System", nameof(DateTime)) || property.ContainingType.Is("System", nameof(DateTimeOffset)));

    /// <summary>A delay that is a timeout, is endless, runs on a fake clock or plays slow work in a callback is no wait of the test's.</summary>
    private static bool Waits(IInvocationOperation call)
    {
        var method = call.TargetMethod;
        var isSleep = method.Name == "Sleep" && method.ContainingType.Is("System.Threading", "Thread");
        if (!isSleep && !(method.Name == "Delay" && method.ContainingType.Is("System.Threading.Tasks", "Task")))
        {
            return false;
        }

        var isAwaited = call.Parent is IAwaitOperation or IReturnOperation || call.NextLink()?.Member()?.Name is "Wait" or "GetAwaiter" or "ConfigureAwait";
        var isCallback = call.Ancestors().OfType<IAnonymousFunctionOperation>().Any(lambda =>
            lambda.Ancestors().OfType<IInvocationOperation>().FirstOrDefault()?.TargetMethod.RunsProperty() is not true);
        return (isSleep || isAwaited) && !isCallback && !method.Parameters.Any(parameter => parameter.Type.Name == "TimeProvider")
            && call.Written() is [var time, ..] && time.ConstantValue.Value is not (int and <= 0) && time.Member()?.Name is not ("InfiniteTimeSpan" or "Zero");
    }
}
