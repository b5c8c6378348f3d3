using System.Text.Json.Nodes;
using System.Xml.Linq;

namespace Harness;

/// <summary>What came of one test. It is read without the tool's code, so that the two check each other.</summary>
internal sealed record Result(string Name, string Outcome, string Text)
{
    private static readonly XNamespace s_trx = "http://microsoft.com/schemas/VisualStudio/TeamTest/2010";

    public string Excerpt => Text.Length <= 800 ? Text : Text[..800] + "...";

    public static List<Result> InTrx(string file)
    {
        var run = XDocument.Load(file);
        var methods = run.Descendants(s_trx + "UnitTest").ToLookup(test => (string?)test.Attribute("id"), test => test.Element(s_trx + "TestMethod"));
        return
        [
            .. from result in run.Descendants(s_trx + "UnitTestResult")
               let method = methods[(string?)result.Attribute("testId")].First()
               select new Result(
                   $"{LastPart((string?)method?.Attribute("className"))}.{LastPart((string?)method?.Attribute("name"))}",
                   OutcomeOf((string?)result.Attribute("outcome")),
                   string.Join('\n', [(string?)result.Attribute("testName"), .. result.DescendantNodes().OfType<XText>().Select(text => text.Value)])),
        ];
    }

    public static List<Result> InReport(JsonNode report) =>
    [
        .. Items(report["specs"]).SelectMany(spec => Items(spec["tests"])).Concat(Items(report["other_failures"])).Concat(Items(report["other_tests"]))
            .DistinctBy(test => (string?)test["full_name"])
            .Select(test => new Result(
                string.Join('.', ((string?)test["full_name"] ?? "").Split('.', '+').TakeLast(2)), (string?)test["outcome"] ?? "", (string?)test["message"] ?? "")),
    ];

    private static IEnumerable<JsonNode> Items(JsonNode? array) => array?.AsArray().OfType<JsonNode>() ?? [];

    private static string LastPart(string? name) => (name ?? "").Split('(')[0].TrimEnd().Split('.', '+')[^1];

    private static string OutcomeOf(string? outcome) => outcome switch
    {
        "Passed" => "passed",
        "Failed" or "Error" or "Timeout" => "failed",
        "NotExecuted" or "NotRunnable" or "Inconclusive" => "skipped",
        _ => $"\"{outcome}\"",
    };
}
