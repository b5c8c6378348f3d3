using System.Text.RegularExpressions;
using SpecTest.Tool.Discovery;

namespace SpecTest.Tool.Execution.Runners;

/// <summary>Runs a built assembly under VSTest. <c>dotnet vstest</c> does so whichever runner <c>global.json</c> gives <c>dotnet test</c>.</summary>
internal sealed partial class VsTestRunner : ITestRunner
{
    public static Launch Start(RunRequest request, string? settings) => new(
    [
        .. Command(request.Target), request.Target.Assembly, "--ResultsDirectory:" + request.Folder,
        "--TestAdapterPath:" + CopyLogger(request), "--logger:spec-test", "--logger:console;verbosity=normal",
        .. settings is null ? [] : new[] { "--Settings:" + settings },

        // Sending results ten at a time shows on thousands of quick tests. A timer still sends those of slow ones.
        "--", "RunConfiguration.BatchSize=1000",
    ]);

    public static string Filter(IEnumerable<TestName> tests) =>
        string.Join('|', tests.Select(test => "FullyQualifiedName=" + FilterOperator().Replace(test.Full, @"\$0")));

    public static RunnerReport Interpret(ProcessResult process, TrxFile? trx)
    {
        if (trx is null)
        {
            return RunnerReport.Died(process, []);
        }

        // xunit logs each failed test as an error too. Its other errors, such as a fixture's, leave the run whole; VSTest's own do not.
        var errors = trx.Errors.Where(error => !error.EndsWith("[FAIL]", StringComparison.Ordinal))
            .ToLookup(error => XunitPrefix().IsMatch(error) && !XunitDeath().IsMatch(error), error => RunnerReport.Shorten(XunitPrefix().Replace(error, "")));
        return errors[false].Any()
            ? new RunnerReport(trx.Rows, [.. errors[true]], string.Join('\n', errors[false]))
            : RunnerReport.Finished(process, trx.Rows, [.. errors[true]]);
    }

    public Launch Prepare(RunRequest request)
    {
        if (request.Only is null)
        {
            return Start(request, request.Target.RunSettings);
        }

        var settings = new RunSettings(request.Target);
        settings.Narrow("RunConfiguration", "TestCaseFilter", Filter(request.Only), "&");
        return Start(request, settings.Save(request));
    }

    public RunnerReport Read(RunRequest request, ProcessResult process) => Interpret(process, TrxFile.Read(request.PathOf(TrxFile.Name)));

    /// <summary>In a folder of its own, as VSTest looks for extensions in all of the folder that it is given.</summary>
    private static string CopyLogger(RunRequest request)
    {
        const string Logger = "SpecTest.TestLogger.dll";
        var folder = Directory.CreateDirectory(request.PathOf("logger")).FullName;
        File.Copy(Path.Combine(AppContext.BaseDirectory, Logger), Path.Combine(folder, Logger));
        return folder;
    }

    /// <summary>Starting VSTest itself saves starting the SDK first. On Windows the SDK also tells <c>testhost.exe</c> where the runtime is.</summary>
    private static string[] Command(TestTarget target) =>
        !OperatingSystem.IsWindows() && Path.Combine(target.Sdk, "vstest.console.dll") is var console && File.Exists(console) ? ["exec", console] : ["vstest"];

    [GeneratedRegex("Catastrophic failure|FATAL ERROR")]
    private static partial Regex XunitDeath();

    [GeneratedRegex(@"\A\[xUnit\.net [\d:.,]+\]\s*")]
    private static partial Regex XunitPrefix();

    [GeneratedRegex(@"[\\()&|=!~]")]
    private static partial Regex FilterOperator();
}
