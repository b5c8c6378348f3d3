using System.Collections.Concurrent;
using System.Globalization;
using System.Reflection;
using System.Text.Json;
using SpecTest.Configuration;
using SpecTest.Running;
using SpecTest.Storage;

namespace SpecTest.Observing;

/// <summary>Turns one run into observations: a line for each example, and messages about the whole.</summary>
internal sealed class RunObserver
{
    private static readonly ConcurrentDictionary<string, Dictionary<ulong, int>> s_rows = new();

    private readonly string[] _requirements;
    private readonly SortedDictionary<string, int> _examplesByOrigin = new(StringComparer.Ordinal);

    public RunObserver(TestIdentity test, ResolvedSettings settings, Action<string> warn)
    {
        _requirements = RequirementsOf(test);
        Sink = new ObservationSink(NameOf(test), settings.Observe ? ObservationFile.In(settings.DatabasePath) : null, warn);
    }

    public ObservationSink Sink { get; }

    /// <summary>Where the examples come from at present, such as "generated" or "shrinking".</summary>
    public string Origin { get; set; } = "";

    public void Write(ObservedExample example, Outcome outcome, Remarks? remarks, Dictionary<string, int[]>? coverage)
    {
        _examplesByOrigin[Origin] = _examplesByOrigin.GetValueOrDefault(Origin) + 1;
        Sink.Write("test_case", json =>
        {
            json.WriteString("status", outcome switch { Fault => "failed", Discard => "gave_up", _ => "passed" });
            json.WriteString("status_reason", JsonValues.Valid(ReasonOf(outcome)));
            json.WriteString("representation", JsonValues.Valid(example.Representation.Length > 0 ? example.Representation : "(no input was built)"));
            WriteObject(json, "arguments", example.Arguments);
            json.WriteString("how_generated", Origin);
            WriteObject(json, "features", FeaturesOf(example, remarks).Select(feature => (feature.Key, JsonValues.Of(feature.Value))));
            WriteCoverage(json, coverage);
            WriteObject(json, "timing", example.Laps.Seconds.Select(part => (part.Key, JsonValues.Of(part.Value))));
            WriteObject(json, "metadata",
            [
                ("format", JsonValues.Of(1)),
                ("traceback", JsonValues.Of(outcome is Fault fault ? FailureText.Describe(fault) : null)),
                ("requirements", JsonValues.Of(_requirements)),
                ("replay", JsonValues.Of(example.IsGenerated ? ReplayToken.Encode(example.Recorder.ToTree().Choices()) : null)),
                ("notes", JsonValues.Of(remarks?.Steps.Where(step => step.Kind == StepKind.Note).Select(step => step.Text).ToArray() ?? [])),
            ]);
        });
    }

    public void Conclude(RunReport report)
    {
        foreach (var failure in report.Failures.Where(failure => failure.Kind is FailureKind.HealthCheck or FailureKind.Unsatisfiable or FailureKind.Flaky))
        {
            Sink.WriteMessage("alert", failure.Kind switch { FailureKind.Flaky => "Flaky test", FailureKind.HealthCheck => "Health check failed", _ => "No valid example" }, AsCode(failure.Text));
        }

        var origins = string.Concat(_examplesByOrigin.Select(origin => string.Create(CultureInfo.InvariantCulture, $"\n  {origin.Value} {origin.Key}")));
        var summary = report.Passed ? report.DescribePass() : report.DescribeFailure().Split('\n')[0];
        Sink.WriteMessage("info", "SpecTest statistics",
            AsCode(string.Join('\n', [$"{summary}\nExamples by origin:{origins}", .. report.Warnings.Select(warning => "Warning: " + warning)])));
    }

    /// <summary>Readers show each name's latest run, so the rows of a theory need a name each, or the last would hide the others.</summary>
    private static string NameOf(TestIdentity test)
    {
        var (rows, row) = (s_rows.GetOrAdd(test.QualifiedName, static _ => []), Captures.Fingerprint(test.Target));
        lock (rows)
        {
            rows.TryAdd(row, rows.Count + 1);
            return rows[row] == 1 ? test.QualifiedName : string.Create(CultureInfo.InvariantCulture, $"{test.QualifiedName} ({rows[row]})");
        }
    }

    // A message's content is read as Markdown, and this has the user's text in it.
    private static string AsCode(string text) => FailureText.Indent(text);

    private static string ReasonOf(Outcome outcome) => outcome switch
    {
        Discard discard => "discarded by " + discard.Cause.Message,
        Fault fault => fault.Summary,
        _ => "",
    };

    /// <summary>Viewers chart numbers and strings, so a feature is always one of those.</summary>
    private static Dictionary<string, object> FeaturesOf(ObservedExample example, Remarks? remarks)
    {
        var features = example.Features;
        foreach (var (label, score) in remarks?.Scores ?? [])
        {
            features[label.Length == 0 ? "target" : "target:" + label] = score;
        }

        foreach (var (name, value) in remarks?.EventValues ?? [])
        {
            features[name] = value is not (null or Enum) && Convert.GetTypeCode(value) is >= TypeCode.SByte and <= TypeCode.Decimal
                ? value
                : Convert.ToString(value, CultureInfo.InvariantCulture) ?? "";
        }

        return features;
    }

    private static void WriteCoverage(Utf8JsonWriter json, Dictionary<string, int[]>? coverage)
    {
        if (coverage is null)
        {
            json.WriteNull("coverage");
            return;
        }

        json.WriteStartObject("coverage");
        foreach (var (file, lines) in coverage)
        {
            json.WriteStartArray(file);
            Array.ForEach(lines, json.WriteNumberValue);
            json.WriteEndArray();
        }

        json.WriteEndObject();
    }

    private static void WriteObject(Utf8JsonWriter json, string name, IEnumerable<(string Name, byte[] Json)> members)
    {
        json.WriteStartObject(name);
        foreach (var member in members)
        {
            json.WritePropertyName(JsonValues.Valid(member.Name));
            json.WriteRawValue(member.Json, skipInputValidation: true);
        }

        json.WriteEndObject();
    }

    private static string[] RequirementsOf(TestIdentity test)
    {
        const BindingFlags Any = BindingFlags.Instance | BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.FlattenHierarchy;
        IEnumerable<MemberInfo> places = test.Owner is { } owner ? [owner, .. owner.GetMethods(Any).Where(method => method.Name == test.MethodName)] : [];
        return [.. test.Requirements.Concat(places.SelectMany(place => place.GetCustomAttributes<SpecAttribute>(inherit: true)).SelectMany(spec => spec.Ids)).Distinct()];
    }
}
