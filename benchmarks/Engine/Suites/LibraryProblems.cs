using Benchmarks.Problems;
using Newtonsoft.Json;
using Tomlyn;
using YamlDotNet.Serialization;

namespace Benchmarks.Suites;

/// <summary>Real faults in published libraries, each used with its default options.</summary>
internal static class LibraryProblems
{
    private static readonly ISerializer s_yamlWriter = new SerializerBuilder().Build();
    private static readonly IDeserializer s_yamlReader = new DeserializerBuilder().Build();

    public static IReadOnlyList<Problem> All =>
    [
        Problem.Of<long>("YamlDotNet 11.2.1: a `long` round-trips", value => IsLost(value, ThroughYaml)),
        Problem.Of<string>("YamlDotNet 11.2.1: a `string` without control characters round-trips", text => !text.Any(char.IsControl) && IsLost(text, ThroughYaml)),
        Problem.Of<ulong>("Newtonsoft.Json 9.0.1: a bare `ulong` round-trips", value => IsLost(value, x => JsonConvert.DeserializeObject<ulong>(JsonConvert.SerializeObject(x)))),
        Problem.Of<double>("Tomlyn 0.19.0: a finite `double` round-trips", value => double.IsFinite(value) && IsLost(value, ThroughToml)),
        Problem.Of<string>("Tomlyn 0.19.0: `Toml.Parse` never throws", text => FaultProblems.Throws(() => Toml.Parse(text))),
    ];

    private static T? ThroughYaml<T>(T value) => s_yamlReader.Deserialize<Holder<T>>(s_yamlWriter.Serialize(new Holder<T> { Value = value })).Value;

    private static double ThroughToml(double value) => Toml.ToModel<Holder<double>>(Toml.FromModel(new Holder<double> { Value = value })).Value;

    private static bool IsLost<T>(T value, Func<T, T?> roundTrip)
    {
        var isSame = false;
        return FaultProblems.Throws(() => isSame = EqualityComparer<T>.Default.Equals(value, roundTrip(value))) || !isSame;
    }

    private sealed class Holder<T>
    {
        public T? Value { get; set; }
    }
}
