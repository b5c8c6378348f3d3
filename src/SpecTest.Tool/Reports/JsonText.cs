using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace SpecTest.Tool.Reports;

internal static class JsonText
{
    private static readonly JsonSerializerOptions Options = new() { WriteIndented = true, Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    // These marks stand only inside strings. Escaped, they read the same and are no workflow command in a CI log.
    public static void Write(JsonNode json, TextWriter writer) => writer.WriteLine(json.ToJsonString(Options).Replace("##[", @"##\u005B", StringComparison.Ordinal));

    public static JsonArray Each<T>(IEnumerable<T> items, Func<T, JsonNode?> convert) => [.. items.Select(convert)];
}
