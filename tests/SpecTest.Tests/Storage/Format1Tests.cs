using System.Collections.Immutable;
using System.ComponentModel.DataAnnotations;
using System.Text.Json;
using System.Text.Json.Serialization;
using SpecTest.Tests.Support;

namespace SpecTest.Tests.Storage;

/// <summary>
/// What users stored must open in every later version. Never regenerate the files in Format1, and never rename this
/// class, <see cref="Replayed"/> or <see cref="Body"/>: the stored examples are keyed by those names.
/// </summary>
[Spec("ENG-033")]
public class Format1Tests
{
    private static readonly string s_fixture = Path.Combine(AppContext.BaseDirectory, "Storage", "Format1");

    private static readonly JsonSerializerOptions s_json = new() { IncludeFields = true, NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals };

    [Fact]
    public void A_database_of_format_1_gives_the_inputs_that_it_stored()
    {
        using var copy = new TempFolder();
        CopyFixtureTo(copy.Path);

        var inputs = Replayed(Runs.Seeded with { Database = ExampleDatabase.InDirectory(copy.Path), Phases = Phases.Reuse });

        Assert.Equal(Lines("inputs.jsonl").Order(StringComparer.Ordinal), inputs.Order(StringComparer.Ordinal));
    }

    [Fact]
    public void Tokens_of_format_1_give_the_inputs_that_they_stood_for() =>
        Assert.Equal(Lines("inputs.jsonl"), Lines("tokens.txt").Select(token => Replayed(Runs.Seeded with { Replay = token, MaxExamples = 1 })[0]));

    private static Strategy<object[]> Everything => Strategy.Tuples(
            Strategy.For<Order>(),
            Strategy.OneOf(Strategy.Just(""), Strategy.Matching(@"[A-Z]{2}-\d+(x|yz)?")),
            Strategy.Recursive(Strategy.Integers(0, 9), tree => Strategy.Lists(tree, maxLength: 2).Select(children => children.Sum())),
            Strategy.Permutations("abcd"),
            Strategy.Integers(1, 3).SelectMany(length => Strategy.Text(length, length, "01")),
            Strategy.DateTimes(DateTime.UnixEpoch).Select(instant => instant.Ticks))
        .Select(parts => new object[] { parts.Item1, parts.Item2, parts.Item3, parts.Item4, parts.Item5, parts.Item6 });

    private static string[] Lines(string file) => File.ReadAllLines(Path.Combine(s_fixture, file));

    private static List<string> Replayed(PropertySettings settings)
    {
        var inputs = new List<string>();
        Property.Run(Everything, Body(inputs), settings);
        return inputs;
    }

    private static Action<object[]> Body(List<string> inputs) => input => inputs.Add(JsonSerializer.Serialize(input, s_json));

    private static void CopyFixtureTo(string folder)
    {
        foreach (var file in Directory.GetFiles(s_fixture, "*.example", SearchOption.AllDirectories))
        {
            var copy = new FileInfo(Path.Combine(folder, Path.GetRelativePath(s_fixture, file)));
            copy.Directory?.Create();
            File.Copy(file, copy.FullName);
        }
    }

    private sealed record Order(
        int Number,
        ulong Serial,
        Int128 Wide,
        double Weight,
        float Ratio,
        decimal Price,
        bool Paid,
        char Grade,
        [MaxLength(8)] string? Note,
        DayOfWeek Day,
        FileShare Flags,
        Guid Id,
        DateOnly Due,
        DateTimeOffset Placed,
        TimeSpan Window,
        [MaxLength(3)] ImmutableArray<byte> Bytes,
        [MaxLength(3)] Dictionary<short, int?> Counts,
        [MultipleOf(5)] long Step);
}
