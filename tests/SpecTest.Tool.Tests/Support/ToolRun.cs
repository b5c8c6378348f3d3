using System.Text.Json.Nodes;
using SpecTest.Tool.Commands;
using SpecTest.Tool.Reports;

namespace SpecTest.Tool.Tests.Support;

/// <summary>One invocation of <c>spec-test</c>, in this process.</summary>
public sealed record ToolRun(int ExitCode, string Output, string Error)
{
    public JsonNode Json => JsonNode.Parse(Output)!;

    public IEnumerable<JsonNode> Specs => Json["specs"]!.AsArray().Select(spec => spec!);

    public static async Task<ToolRun> InAsync(string directory, params string[] arguments)
    {
        using var output = new StringWriter { NewLine = "\n" };
        using var error = new StringWriter { NewLine = "\n" };
        var exitCode = await Cli.RunAsync(arguments, new Host(directory, new Terminal(output), new Terminal(error)));
        return new ToolRun(exitCode, output.ToString(), error.ToString());
    }

    public JsonNode Spec(string id) => Specs.SingleOrDefault(spec => (string?)spec["id"] == id) ?? throw new InvalidOperationException($"No {id} in:\n{Error}");

    public string? StatusOf(string id) => (string?)Spec(id)["status"];
}
