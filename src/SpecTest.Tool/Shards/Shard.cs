using System.Globalization;
using SpecTest.Choices;
using SpecTest.Tool.Discovery;
using SpecTest.Tool.Execution;

namespace SpecTest.Tool.Shards;

/// <summary>One of several jobs that share the tests.</summary>
/// <param name="Index">From 1.</param>
/// <param name="Count">How many there are.</param>
internal sealed record Shard(int Index, int Count)
{
    public const int Most = 10_000;

    public static Shard? Parse(string? text) => text?.Split('/') is [var first, var second]
        && int.TryParse(first, NumberStyles.None, CultureInfo.InvariantCulture, out var index)
        && int.TryParse(second, NumberStyles.None, CultureInfo.InvariantCulture, out var count)
        && index >= 1 && index <= count && count <= Most
            ? new Shard(index, count)
            : null;

    /// <summary>By its name alone, so that a test stays in its shard on every machine, whatever others come and go.</summary>
    public bool Owns(TestName test) => Owns(test.Full);

    /// <summary>For a project in which only its runner can find tests, and which so cannot be divided.</summary>
    public bool Owns(TestTarget project) => Owns(project.Name);

    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"{Index}/{Count}");

    private bool Owns(string name) => Prng.Mix(Prng.HashOf(name), 0) % (ulong)Count == (ulong)Index - 1;
}
