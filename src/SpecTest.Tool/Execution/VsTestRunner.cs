using System.Text.RegularExpressions;
using SpecTest.Tool.Discovery;

namespace SpecTest.Tool.Execution;

/// <summary>Runs a built assembly under VSTest. <c>dotnet vstest</c> does so whichever runner <c>global.json</c> gives <c>dotnet test</c>.</summary>
internal sealed partial class VsTestRunner(Dotnet dotnet, IActivity activity) : ITestRunner
{
    private const string ResultsFile = "results.trx";

    /// <summary>Well inside the 32,767 characters of a Windows command line.</summary>
    private const int LongestFilter = 24_000;

    private const int LinesShown = 30;

    public async Task<RunnerReport> RunAsync(RunRequest request, CancellationToken cancellation)
    {
        List<string> arguments =
        [
            "vstest", request.Target.Assembly, "--ResultsDirectory:" + request.Folder,
            "--logger:trx;LogFileName=" + ResultsFile, "--logger:console;verbosity=normal",
        ];
        if (request.Target.RunSettings is { } settings)
        {
            arguments.Add("--Settings:" + settings);
        }

        // When the tests are too many to name, all run, and the others' results are set aside.
        if (request.Only is not null && Filter(request.Only) is { Length: <= LongestFilter } filter)
        {
            arguments.Add("--TestCaseFilter:" + filter);
        }

        var result = await dotnet.RunAsync(arguments, request.Environment, ShowProgress, cancellation);
        return Interpret(result, TrxFile.Read(Path.Combine(request.Folder, ResultsFile)));
    }

    public static RunnerReport Interpret(ProcessResult process, TrxFile? trx)
    {
        // xunit logs each failed test as an error too. Its other errors, such as a fixture's, leave the run whole; VSTest's own do not.
        var errors = trx?.Errors.Where(error => !error.EndsWith("[FAIL]", StringComparison.Ordinal)).ToList() ?? [];
        var isComplete = trx is not null && errors.All(XunitPrefix().IsMatch);
        var rows = trx?.Rows ?? [];
        if (errors.Count == 0 && (trx is null || (process.ExitCode != 0 && !rows.Any(row => row.Outcome == TestOutcome.Failed))))
        {
            var lastWords = string.Join('\n', process.Lines.TakeLast(LinesShown)).Trim();
            return new RunnerReport(rows, [$"The test runner exited with {process.ExitCode} and gave no result to account for it:\n{lastWords}"], IsComplete: false);
        }

        return new RunnerReport(rows, [.. errors.Select(error => Shorten(XunitPrefix().Replace(error, "")))], isComplete);
    }

    /// <summary>The stack of a crash goes on for pages below the test, through the framework.</summary>
    private static string Shorten(string error)
    {
        var lines = error.Split('\n');
        var shown = lines.TakeWhile(line => !line.Contains("   at System.Reflection.", StringComparison.Ordinal)).Take(LinesShown).ToList();
        return shown.Count == lines.Length ? error : string.Join('\n', shown.Append("... (--verbose shows the rest)"));
    }

    private static string Filter(IEnumerable<TestName> tests) =>
        string.Join('|', tests.Select(test => "FullyQualifiedName=" + FilterOperator().Replace(test.Full, @"\$0")));

    private void ShowProgress(string line)
    {
        if (ProgressLine().Match(line) is { Success: true } match)
        {
            activity.TestFinished(Enum.Parse<TestOutcome>(match.Groups[1].Value));
        }
    }

    [GeneratedRegex(@"\A\[xUnit\.net [\d:.,]+\]\s*")]
    private static partial Regex XunitPrefix();

    [GeneratedRegex(@"[\\()&|=!~]")]
    private static partial Regex FilterOperator();

    [GeneratedRegex(@"\A  (Passed|Failed|Skipped) ")]
    private static partial Regex ProgressLine();
}
