using System.Globalization;
using System.Xml.Linq;
using SpecTest.Tool.Discovery;

namespace SpecTest.Tool.Execution.Runners;

/// <summary>
/// Runs NUnit under either runner, with its own selection language and results file.
/// The runners know its tests only by display names, which need not hold the method's name.
/// </summary>
internal sealed class NUnitRunner : ITestRunner
{
    private const string Section = "NUnit";

    public static string Filter(IEnumerable<TestName> tests) => string.Join(" or ", tests.GroupBy(test => test.Class).Select(type =>
        $"(class == {Quote(type.Key)} and ({string.Join(" or ", type.Select(test => "method == " + Quote(test.Method)))}))"));

    public static RunnerReport Interpret(ProcessResult process, XDocument results)
    {
        // A suite that failed by itself, and not through a test, had an error in a one-time tear-down or could not be built.
        var errors =
            from suite in results.Descendants("test-suite")
            where (string?)suite.Attribute("result") == "Failed"
                && ((string?)suite.Attribute("site") == "TearDown" || !suite.Elements().Any(child => child.Name.LocalName is "test-suite" or "test-case"))
            select RunnerReport.Shorten($"{(string?)suite.Attribute("fullname")}: {Detail(suite, "message")}\n{Detail(suite, "stack-trace")}".TrimEnd());
        return RunnerReport.Finished(process, [.. results.Descendants("test-case").Select(ToRow)], [.. errors]);
    }

    public Launch Prepare(RunRequest request)
    {
        var settings = new RunSettings(request.Target);
        settings.Set(Section, "TestOutputXml", request.Folder);
        settings.Set(Section, "TestOutputXmlFileName", "nunit");
        settings.Set(Section, "OutputXmlFolderMode", "AsSpecified");
        settings.Set(Section, "NewOutputXmlFileForEachRun", "false");
        if (request.Only is not null)
        {
            settings.Narrow(Section, "Where", Filter(request.Only), " and ");

            // Past this limit, the adapter drops the filter and runs every test.
            settings.Set(Section, "AssemblySelectLimit", int.MaxValue.ToString(CultureInfo.InvariantCulture));
        }

        var file = settings.Save(request);
        return request.Target.IsPlatformApplication ? PlatformRunner.Start(request, ["--settings", file]) : VsTestRunner.Start(request, file);
    }

    public RunnerReport Read(RunRequest request, ProcessResult process)
    {
        process = request.Target.IsPlatformApplication ? PlatformRunner.Excuse(process) : process;
        if (Directory.GetFiles(request.Folder, "*.xml") is [var file] && ResultsXml.Load(file) is { } results)
        {
            return Interpret(process, results);
        }

        // No file is written when no test is selected. A test that ends the process with 0 looks the same, but for the runner's summary.
        var ranNothing = request.Target.IsPlatformApplication
            ? process.ExitCode == 0 && process.Lines.Any(line => line.EndsWith(": 0", StringComparison.Ordinal))
            : VsTestRunner.Interpret(process, TrxFile.Read(request.PathOf(TrxFile.Name))) is { IsComplete: true, Rows: [], Errors: [] };
        return ranNothing ? new RunnerReport([], []) : RunnerReport.Died(process, []);
    }

    private static ResultRow ToRow(XElement test)
    {
        // An inherited test's own class name is that of the base class.
        var fixture = test.Ancestors("test-suite").FirstOrDefault(suite => (string?)suite.Attribute("type") == "TestFixture") ?? test;
        var outcome = (string?)test.Attribute("result") switch
        {
            "Passed" => TestOutcome.Passed,
            "Skipped" or "Inconclusive" or "Warning" => TestOutcome.Skipped,
            _ => TestOutcome.Failed,
        };
        return new ResultRow(
            new TestName(((string?)fixture.Attribute("classname") ?? "").Split('[')[0], (string?)test.Attribute("methodname") ?? ""),
            (string?)test.Attribute("fullname") ?? "",
            outcome,
            Detail(test, "message"),
            Detail(test, "stack-trace"));
    }

    private static string? Detail(XElement result, string name) => (string?)(result.Element("failure") ?? result.Element("reason"))?.Element(name);

    private static string Quote(string name) => $"'{name.Replace(@"\", @"\\", StringComparison.Ordinal).Replace("'", @"\'", StringComparison.Ordinal)}'";
}
