using System.Collections.Concurrent;
using System.Globalization;
using System.Reflection;
using System.Text.Json;
using SpecTest.Choices;
using SpecTest.Configuration;
using SpecTest.Context;
using SpecTest.Coverage;
using SpecTest.Running;
using SpecTest.Storage;

namespace SpecTest.Observing;

/// <summary>Turns one run into observations: a line for each example, and messages about the whole.</summary>
internal sealed class RunObserver : IRunListener
{
    /// <summary>
    /// The title of a message that gives a reason why the run is weak evidence. The tool reads it, so never change it.
    /// </summary>
    public const string WeakTitle = "Weak evidence";

    private static readonly ConcurrentDictionary<string, Dictionary<ulong, int>> s_rows = new();

    private readonly Subject _subject;
    private readonly RunCoverage? _coverage;
    private readonly string[] _requirements;
    private readonly SortedDictionary<string, int> _examplesByOrigin = new(StringComparer.Ordinal);
    private string _origin = "";

    /// <param name="subject">The property.</param>
    /// <param name="settings">They say whether there is a file, and where.</param>
    /// <param name="coverage">Null unless lines are measured. It must hear an example end before this does.</param>
    /// <param name="warn">Takes a warning.</param>
    public RunObserver(Subject subject, ResolvedSettings settings, RunCoverage? coverage, Action<string> warn)
    {
        _subject = subject;
        _coverage = coverage;
        _requirements = RequirementsOf(subject.Identity);
        var file = settings.Observe ? ObservationFile.In(settings.DatabasePath) : null;
        Sink = new ObservationSink(NameOf(subject.Identity), file, warn);
    }

    public ObservationSink Sink { get; }

    public bool NeedsEveryExample => true;

    public void PhaseBegins(RunPhase phase) => _origin = phase.Name();

    public void ExampleBegins(ExampleContext context, ExampleStart start)
    {
        var example = new ObservedExample(_subject, start.Guide);
        context.Trace = example;
        context.Source.Guide = example.Guide;
    }

    public void TestBegins(ExampleContext context, Recorder? recorder) => (context.Trace as ObservedExample)?.BeginTest();

    public void ExampleEnds(ExampleContext context, Outcome outcome, Remarks? remarks)
    {
        if (context.Trace is ObservedExample example)
        {
            example.End();
            Write(example, outcome, remarks, _coverage?.OfLastExample);
        }
    }

    public void RunEnds(RunReport report)
    {
        foreach (var failure in report.Failures)
        {
            if (AlertFor(failure.Kind) is { } title)
            {
                Sink.WriteMessage("alert", title, AsCode(failure.Text));
            }
        }

        var origins = string.Concat(_examplesByOrigin.Select(origin => string.Create(CultureInfo.InvariantCulture, $"\n  {origin.Value} {origin.Key}")));
        var summary = report.Passed ? report.DescribePass() : report.DescribeFailure().Split('\n')[0];
        Sink.WriteMessage("info", "SpecTest statistics",
            AsCode(string.Join('\n', [$"{summary}\nExamples by origin:{origins}", .. report.OtherWarnings.Select(warning => "Warning: " + warning)])));
        foreach (var weakness in report.Weaknesses)
        {
            Sink.WriteMessage("info", WeakTitle, AsCode(weakness.Text));
        }
    }

    public void Dispose() => Sink.Flush();

    private void Write(ObservedExample example, Outcome outcome, Remarks? remarks, Dictionary<string, int[]>? coverage)
    {
        _examplesByOrigin[_origin] = _examplesByOrigin.GetValueOrDefault(_origin) + 1;
        Sink.Write("test_case", json =>
        {
            json.WriteString("status", outcome switch { Fault => "failed", Discard => "gave_up", _ => "passed" });
            json.WriteString("status_reason", JsonValues.Valid(ReasonOf(outcome)));
            json.WriteString("representation", JsonValues.Valid(example.Representation.Length > 0 ? example.Representation : "(no input was built)"));
            WriteObject(json, "arguments", example.Arguments);
            json.WriteString("how_generated", _origin);
            WriteObject(json, "features", FeaturesOf(example, remarks).Select(feature => (feature.Key, JsonValues.Of(feature.Value))));
            WriteCoverage(json, coverage);
            WriteObject(json, "timing", example.Laps.Seconds.Select(part => (part.Key, JsonValues.Of(part.Value))));
            WriteObject(json, "metadata",
            [
                ("format", JsonValues.Of(1)),
                ("traceback", JsonValues.Of(outcome is Fault fault ? FailureText.Describe(fault) : null)),
                ("requirements", JsonValues.Of(_requirements)),
                ("replay", JsonValues.Of(example.IsGenerated ? ReplayToken.Encode(example.Recorder.ToTree().Flatten()) : null)),
                ("notes", JsonValues.Of(remarks?.Steps.Where(step => step.Kind == StepKind.Note).Select(step => step.Text).ToArray() ?? [])),
            ]);
        });
    }

    /// <summary>Null for a failure that the line of its example already shows.</summary>
    private static string? AlertFor(FailureKind kind) => kind switch
    {
        FailureKind.Flaky => "Flaky test",
        FailureKind.HealthCheck => "Health check failed",
        FailureKind.Unsatisfiable => "No valid example",
        _ => null,
    };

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
