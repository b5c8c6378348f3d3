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
        var problems = new CellRun(cell, workspace).Problems();
        Console.WriteLine($"{(problems.Count == 0 ? "ok    " : "FAILED")} {cell}: {cell.Expected.Count} tests, {clock.Elapsed.TotalSeconds:0} s");
        problems.ForEach(problem => Console.WriteLine("    " + problem.ReplaceLineEndings("\n        ")));
        failed += problems.Count == 0 ? 0 : 1;
    }

    Console.WriteLine($"{cells.Count - failed} of {cells.Count} conform.");
    return failed == 0 ? 0 : 1;
}
catch (HarnessException error)
{
    Console.Error.WriteLine(error.Message);
    return 2;
}
