using SpecTest.Tool.Discovery;

namespace SpecTest.Tool.Execution;

/// <summary>All that the tool knows of one test framework. <see cref="TestSuite"/> lists the supported ones.</summary>
internal interface ITestFramework : ITestConventions
{
    string Name { get; }

    bool IsUsedBy(TestTarget target);

    /// <summary>The package that the project needs before its tests can run, or null.</summary>
    string? MissingPackage(TestTarget target);

    ITestRunner RunnerFor(TestTarget target);
}

/// <summary>One way of starting tests and of reading their results, such as VSTest.</summary>
internal interface ITestRunner
{
    Task<RunnerReport> RunAsync(RunRequest request, CancellationToken cancellation);
}

/// <param name="Target">What to run.</param>
/// <param name="Only">The tests to run, or null for all.</param>
/// <param name="Environment">Variables for the test processes.</param>
/// <param name="Folder">An empty folder for the runner's files.</param>
internal sealed record RunRequest(TestTarget Target, IReadOnlyList<TestName>? Only, IReadOnlyDictionary<string, string> Environment, string Folder);

/// <param name="Rows">Each result, as the runner gave it.</param>
/// <param name="Errors">What went wrong outside any one test.</param>
/// <param name="IsComplete">False when the test process died, or the runner never started it.</param>
internal sealed record RunnerReport(IReadOnlyList<ResultRow> Rows, IReadOnlyList<string> Errors, bool IsComplete);
