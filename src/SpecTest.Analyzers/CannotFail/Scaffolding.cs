using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using SpecTest.Analyzers.Model;

namespace SpecTest.Analyzers.CannotFail;

/// <summary>The uses of a library that check nothing, though in theory they could throw: logging, waiting and setting up mocks.</summary>
internal sealed class Scaffolding(TestProject project)
{
    /// <summary>Assertions are included, as <see cref="CheckFinder"/> judges them.</summary>
    public bool Includes(IOperation use) =>
        use.Member() is { } member && (DescribesExample(member) || IsOfLibrary(use, member));

    /// <summary>
    /// These check nothing even when SpecTest is referenced as a project or a file, and is no package.
    /// </summary>
    private static bool DescribesExample(ISymbol member) =>
        member.Name is "Cover" or "Note" or "Event" or "Target" && member.ContainingType.Is("SpecTest", "Property");

    private bool IsOfLibrary(IOperation use, ISymbol member) => project.Origins.Of(member) == Origin.Library
        && (IsPlumbing(member) || OnlyLogsOrWaits(use) || use.Ancestors().Any(OnlyLogsOrWaits) || TidiesUpAfterFailure(use, member));

    private static bool IsPlumbing(ISymbol member) => Frameworks.Declare(member) || member.RootNamespace() switch
    {
        "SpecTest" => member.ContainingType.Name is "Property" or "Strategy",
        "Moq" or "NSubstitute" or "FakeItEasy" => !member.Name.OpensWith("Throw", "Throws"),
        "FluentAssertions" or "AwesomeAssertions" or "Shouldly" or "FsCheck" => true,
        _ => false,
    };

    /// <summary>A library's calls among the arguments of such a call only word a message or give a length of time.</summary>
    private bool OnlyLogsOrWaits(IOperation operation)
    {
        if (operation is not IInvocationOperation { TargetMethod: var method } call || project.Origins.Of(method) != Origin.Library)
        {
            return false;
        }

        var writes = method.Name is "Write" or "WriteLine";
        return method.RootNamespace() switch
        {
            "System" => method.ContainingType.Name is "Console" or "Debug" or "Trace"
                || method.Name is "Delay" or "Sleep"
                || (writes && IsTestOutput(call.Receiver())),
            "Microsoft" when method.ContainingType.Name == "LoggerExtensions" => true,
            _ => Frameworks.Declare(method) && (writes || method.Name == "Pass"),
        };
    }

    /// <summary>Such as <c>Console.Error</c> or <c>TestContext.Out</c>.</summary>
    private static bool IsTestOutput(IOperation? writer) =>
        writer?.Member() is { } member && (member.ContainingType.Name == "Console" || IsPlumbing(member));

    /// <summary>A handler runs only once something has failed. What it asks of a library tests nothing, unless that passes the failure on.</summary>
    private static bool TidiesUpAfterFailure(IOperation use, ISymbol member) =>
        use.Ancestors().OfType<ICatchClauseOperation>().Any()
        && member.ContainingType.Name != "ExceptionDispatchInfo"
        && member.Name is not ("Exit" or "FailFast");
}
