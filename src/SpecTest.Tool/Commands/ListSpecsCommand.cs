using System.CommandLine;
using SpecTest.Tool.Execution;
using SpecTest.Tool.Verdicts;

namespace SpecTest.Tool.Commands;

internal sealed class ListSpecsCommand(Host host) : ReportCommand("list-specs", "List the requirements and the tests that cite them. Runs no test.", host)
{
    protected override async Task<Report> ReportAsync(Workspace workspace, ParseResult parsed, CancellationToken cancellation)
    {
        var catalog = workspace.LoadSpecs();
        IEnumerable<TestResult> tests = [];
        try
        {
            tests = (await workspace.LoadTestsAsync(catalog, cancellation)).Tests;
        }
        catch (CannotVerifyException error)
        {
            // The requirements are worth listing while the tests do not build.
            workspace.Problems.AddRange(error.Problems);
        }

        return ReportWithoutVerdict(workspace.Root) with { Requirements = Judge.Link(catalog, tests) };
    }

    protected override Report ReportWithoutVerdict(string root) => new() { Root = root, IsListing = true };
}
