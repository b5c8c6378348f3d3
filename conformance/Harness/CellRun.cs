using System.Text.Json.Nodes;

namespace Harness;

/// <summary>Runs one cell's project as its user would.</summary>
internal sealed class CellRun(Cell cell, Workspace workspace)
{
    private readonly string _copy = workspace.Copy(cell);

    public List<string> Problems()
    {
        try
        {
            var chosen = cell.Expected.Where(test => test.Name.Contains("Chosen", StringComparison.Ordinal));
            return
            [
                .. Expectation.Compare(cell.Expected, Test("all")),
                .. Expectation.Compare(chosen, Test("chosen", ["--no-build", .. cell.CategoryArguments])).Select(problem => "by category: " + problem),
                .. Expectation.Compare(ByMethod(cell.Expected), Verify()).Select(problem => "spec-test verify: " + problem),
            ];
        }
        catch (HarnessException error)
        {
            return [error.Message];
        }
    }

    // The tool has one result for all the rows of a method, and words its messages itself.
    private static IEnumerable<Expectation> ByMethod(IEnumerable<Expectation> expected) => expected.GroupBy(test => test.Name, test => test.Outcome)
        .Select(rows => new Expectation(rows.Key, rows.Contains("failed") ? "failed" : rows.Contains("passed") ? "passed" : "skipped", []));

    private List<Result> Verify()
    {
        var report = Path.Combine(_copy, "report.json");
        var run = Command.Run(workspace.Tool, _copy, "verify", "--no-build", "--json", report);
        return run.ExitCode == 1 && JsonNode.Parse(File.ReadAllText(report)) is { } json
            ? Result.InReport(json)
            : throw new HarnessException($"spec-test verify exited with {run.ExitCode} instead of 1:\n{run.Tail}");
    }

    private List<Result> Test(string name, params string[] arguments)
    {
        var folder = Directory.CreateDirectory(Path.Combine(_copy, "TestResults", name)).FullName;
        var run = Command.Run("dotnet", _copy, ["test", "--results-directory", folder, .. arguments, .. cell.TrxArguments]);
        var results = Directory.GetFiles(folder, "*.trx") is [var trx] ? Result.InTrx(trx) : throw new HarnessException($"dotnet test did not leave one TRX file:\n{run.Tail}");
        var exitCode = !results.Exists(result => result.Outcome == "failed") ? 0 : cell.Runner == "mtp" ? 2 : 1;
        return run.ExitCode == exitCode ? results : throw new HarnessException($"dotnet test exited with {run.ExitCode} instead of {exitCode}:\n{run.Tail}");
    }
}
