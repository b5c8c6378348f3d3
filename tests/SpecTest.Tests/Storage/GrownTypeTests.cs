using SpecTest.Tests.Derivation.Support;
using SpecTest.Tests.Storage.Workshop;
using SpecTest.Tests.Support;

namespace SpecTest.Tests.Storage;

/// <summary>Each line of a file is a token, and the value that it stood for. Never regenerate the files.</summary>
[Spec("ENG-033")]
public class GrownTypeTests
{
    [Fact, Spec("TYPE-031")]
    public void A_token_of_format_1_gives_its_value_though_the_types_have_gained_ways() =>
        AssertReplays(typeof(Bench), "Format1/benches.txt");

    [Theory]
    [InlineData(typeof(Bench), "Format2/benches.txt")]
    [InlineData(typeof(Delivery), "Format2/deliveries.txt")]
    public void A_token_of_format_2_gives_the_value_that_it_stood_for(Type type, string file) =>
        AssertReplays(type, file);

    private static void AssertReplays(Type type, string file)
    {
        var lines = File.ReadAllLines(Path.Combine(AppContext.BaseDirectory, "Storage", file));

        var replayed = lines.Select(line => line.Split(' ')[0]).Select(token =>
            $"{token} {Runs.Inputs(Trials.For(type), Runs.Seeded with { Replay = token, MaxExamples = 1 })[0]}");

        Assert.NotEmpty(lines);
        Assert.Equal(lines, replayed);
    }
}
