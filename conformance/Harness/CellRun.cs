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
            ];
        }
        catch (HarnessException error)
        {
            return [error.Message];
        }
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
