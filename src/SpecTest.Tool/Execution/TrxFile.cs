using System.Xml;
using System.Xml.Linq;
using SpecTest.Tool.Discovery;

namespace SpecTest.Tool.Execution;

/// <summary>A Visual Studio test results file.</summary>
/// <param name="Rows">The results.</param>
/// <param name="Errors">The errors logged during the run.</param>
internal sealed record TrxFile(IReadOnlyList<ResultRow> Rows, IReadOnlyList<string> Errors)
{
    private static readonly XNamespace Trx = "http://microsoft.com/schemas/VisualStudio/TeamTest/2010";

    /// <summary>Null when the runner wrote no file, or only part of one.</summary>
    public static TrxFile? Read(string path)
    {
        try
        {
            using var file = File.OpenRead(path);
            using var reader = XmlReader.Create(file, new XmlReaderSettings { CheckCharacters = false });
            return Parse(XDocument.Load(reader));
        }
        catch (Exception error) when (error is FileNotFoundException or XmlException)
        {
            return null;
        }
    }

    public static TrxFile Parse(XDocument document)
    {
        var methods = document.Descendants(Trx + "UnitTest").ToLookup(test => (string?)test.Attribute("id"), test => test.Element(Trx + "TestMethod"));
        var rows =
            from result in document.Descendants(Trx + "UnitTestResult")
            let method = methods[(string?)result.Attribute("testId")].FirstOrDefault()
            let display = (string?)result.Attribute("testName") ?? ""
            let error = result.Element(Trx + "Output")?.Element(Trx + "ErrorInfo")
            select new ResultRow(
                new TestName((string?)method?.Attribute("className") ?? "", (string?)method?.Attribute("name") ?? display),
                display,
                OutcomeOf((string?)result.Attribute("outcome")),
                (string?)error?.Element(Trx + "Message"),
                (string?)error?.Element(Trx + "StackTrace"));
        var errors = document.Descendants(Trx + "RunInfo").Where(info => (string?)info.Attribute("outcome") == "Error").Select(info => info.Value.Trim());
        return new TrxFile([.. rows], [.. errors]);
    }

    private static TestOutcome OutcomeOf(string? outcome) => outcome switch
    {
        "Passed" => TestOutcome.Passed,
        "NotExecuted" or "Inconclusive" => TestOutcome.Skipped,
        _ => TestOutcome.Failed,
    };
}
