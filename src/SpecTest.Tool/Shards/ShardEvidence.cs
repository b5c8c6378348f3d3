using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using SpecTest.Contracts.Evidence;
using SpecTest.Foundation;
using SpecTest.Tool.Discovery;
using SpecTest.Tool.Foundation;
using SpecTest.Tool.Results;
using SpecTest.Tool.Verdicts;

namespace SpecTest.Tool.Shards;

/// <summary>
/// What a shard found, before any verdict: all that <c>merge</c> needs, with no checkout. It stands in the shard's
/// JSON report. The records in this file are that stored format: add to them, and never rename or remove.
/// They hold no record of the journal or of the tool's model, but for <see cref="Location"/>, which has a converter.
/// An enum is stored by the name of its member.
/// </summary>
/// <param name="Index">Which shard, from 1.</param>
/// <param name="Count">Of how many.</param>
/// <param name="Run">Equal for shards of the same requirements, tests and selection.</param>
/// <param name="LeavesOutAKind">Whether <c>--properties</c> or <c>--no-properties</c> was given.</param>
/// <param name="Strict">Its <c>--strict</c>.</param>
/// <param name="Requirements">All of them.</param>
/// <param name="Tests">Its own share.</param>
/// <param name="Contracts">All of them, with what its tests counted.</param>
/// <param name="Lines">Null when they were not measured.</param>
internal sealed record ShardEvidence(
    int Index,
    int Count,
    string Run,
    bool LeavesOutAKind,
    bool Strict,
    IReadOnlyList<ShardEvidence.StoredRequirement> Requirements,
    IReadOnlyList<ShardEvidence.StoredTest> Tests,
    IReadOnlyList<ShardEvidence.StoredContract> Contracts,
    IReadOnlyList<ShardEvidence.StoredLines>? Lines) : IShardEvidence
{
    public const int CurrentFormat = 1;

    public int Format { get; init; } = CurrentFormat;

    public bool FailOnMissing { get; init; } = true;

    public decimal? LineThreshold { get; init; }

    public IReadOnlyList<StoredProblem> Problems { get; init; } = [];

    /// <summary>Null when the project has no lock.</summary>
    public StoredLock? Lock { get; init; }

    public static ShardEvidence? FromJson(JsonNode json, string root) =>
        json.Deserialize<ShardEvidence>(OptionsAt(root));

    public JsonNode ToJson(string root) => JsonSerializer.SerializeToNode(this, OptionsAt(root))!;

    // Each machine has its checkout in a place of its own, so paths are stored relative to the root.
    private static JsonSerializerOptions OptionsAt(string root) =>
        new(ToolJson.Options) { Converters = { new LocationConverter(root), new FramesConverter(root) } };

    internal sealed record StoredRequirement(
        string Id, string QualifiedId, string Description, IReadOnlyList<string> Tags, Location Location,
        IReadOnlyList<StoredIssue> RelatedIssues)
    {
        public string Body { get; init; } = "";

        public IReadOnlyList<StoredScenario> Scenarios { get; init; } = [];
    }

    internal sealed record StoredScenario(string Title, IReadOnlyList<string> Steps);

    internal sealed record StoredLock(IReadOnlyList<StoredLockEntry> Entries, bool IsNarrowed);

    internal sealed record StoredLockEntry(string Id, Status Status, string Words);

    internal sealed record StoredLines(string Path, IReadOnlyList<int> Covered, IReadOnlyList<int> Missed);

    internal sealed record StoredIssue(string Title, string Target, Location Location, bool IsBroken);

    internal sealed record StoredProblem(Severity Severity, string Message, Location? Location);

    internal sealed record StoredName(string Class, string Method);

    internal sealed record StoredRow(string DisplayName, string? Message, string? StackTrace);

    internal sealed record StoredTest(
        int Place,
        Location Project,
        string TargetFramework,
        bool IsOneOfSeveral,
        StoredName Name,
        TestKind Kind,
        Location? Location,
        IReadOnlyList<string?> Cites,
        string? WhyCannotFail,
        TestOutcome Outcome,
        string? Message,
        IReadOnlyList<StoredRow> FailedRows,
        StoredFault? Fault,
        IReadOnlyList<StoredProperty> Properties,
        IReadOnlyList<int> ViolatedContracts,
        bool HasRows = false)
    {
        /// <summary>The style of each of <see cref="Cites"/>. Where it is absent, all are attributes.</summary>
        public IReadOnlyList<LinkStyle> Styles { get; init; } = [];
    }

    internal sealed record StoredFault(string Brief, string Explanation);

    internal sealed record StoredProperty(
        bool Passed,
        int ExamplesRun,
        int Discarded,
        int ShrinkCount,
        IReadOnlyList<StoredFailure> Failures,
        IReadOnlyDictionary<string, int> Events,
        IReadOnlyList<string> Warnings,
        IReadOnlyDictionary<string, int[]>? Lines)
    {
        public IReadOnlyList<string> Cites { get; init; } = [];

        public IReadOnlyList<string> WeakReasons { get; init; } = [];
    }

    internal sealed record StoredFailure(
        FailureKind Kind, string? ExceptionType, string Message, string Counterexample, string? Replay, string Report);

    internal sealed record StoredContract(
        string Assembly, string Entry, Location? Location, long Held, long Violations,
        IReadOnlyList<StoredBreach> Breaches);

    internal sealed record StoredBreach(
        ViolationKind Kind, string Condition, string Message, string Stack, StoredName? Test, bool TestExpectsIt,
        string? Explanation);

    private sealed class LocationConverter(string root) : JsonConverter<Location>
    {
        public override Location Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            JsonNode.Parse(ref reader) is { } json && (string?)json["file"] is { } file
                ? new Location(Paths.Resolve(root, file), (int?)json["line"])
                : throw new JsonException("A place has no file.");

        public override void Write(Utf8JsonWriter writer, Location value, JsonSerializerOptions options) =>
            new JsonObject { ["file"] = Paths.Show(root, value.File), ["line"] = value.Line }.WriteTo(writer);
    }

    private sealed class FramesConverter(string root) : JsonConverter<string>
    {
        public override string? Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            reader.GetString();

        public override void Write(Utf8JsonWriter writer, string value, JsonSerializerOptions options) =>
            writer.WriteStringValue(StackFrames.RelativeTo(root, value));
    }
}
