using System.Diagnostics;
using Harness;

try
{
    var options = Options.Parse(args);
    var cells = Cell.Select(options.Suite, options.Names);
    using var workspace = new Workspace(options);
    var failed = 0;
    foreach (var cell in cells)
    {
        var clock = Stopwatch.StartNew();
        var found = new CellRun(cell, workspace).Problems().ToLookup(problem => problem.Split('\n')[0]);
        List<string> problems =
        [
            .. found.Where(same => !cell.KnownDefects.Contains(same.Key)).SelectMany(same => same),
            .. cell.KnownDefects.Where(defect => !found.Contains(defect)).Select(defect => "Listed in the defects file, but not seen: " + defect),
        ];
        Console.WriteLine($"{(problems.Count == 0 ? "ok    " : "FAILED")} {cell}: {cell.Expected.Count} tests, {clock.Elapsed.TotalSeconds:0} s");
        problems.ForEach(problem => Console.WriteLine("    " + problem.ReplaceLineEndings("\n        ")));
        cell.KnownDefects.Where(found.Contains).ToList().ForEach(defect => Console.WriteLine("    known defect: " + defect));
        failed += problems.Count == 0 ? 0 : 1;
    }

    Console.WriteLine($"{cells.Count - failed} of {cells.Count} conform, with {cells.Sum(cell => cell.KnownDefects.Count)} known defects.");
    return failed == 0 ? 0 : 1;
}
catch (HarnessException error)
{
    Console.Error.WriteLine(error.Message);
    return 2;
}
