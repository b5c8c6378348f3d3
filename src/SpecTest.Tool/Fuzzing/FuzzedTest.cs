using SpecTest.Fuzzing;
using SpecTest.Tool.Execution;

namespace SpecTest.Tool.Fuzzing;

/// <summary>One test, and what all its turns at the fuzzer have come to.</summary>
internal sealed class FuzzedTest(TestResult unrun)
{
    /// <summary>Its first failure, or else its latest result.</summary>
    public TestResult Result { get; set; } = unrun;

    public int Turns { get; private set; }

    public long Examples { get; private set; }

    public int Edges { get; private set; }

    public int Corpus { get; private set; }

    /// <summary>The entries of the corpus that earlier runs had left.</summary>
    public int Resumed { get; private set; }

    public double Seconds { get; private set; }

    /// <summary>For how long it has been fuzzed since it last did anything new.</summary>
    public double BarrenSeconds { get; private set; }

    /// <summary>The length of the turns that it is having now.</summary>
    public double PromisedSeconds { get; set; }

    /// <summary>How many properties it checks; they share each turn.</summary>
    public int Properties { get; private set; } = 1;

    public bool IsExhausted { get; private set; }

    /// <summary>Whether there is no point in another turn.</summary>
    public bool IsOver { get; set; }

    /// <summary>The test that is owed the next turn: any that has had none, and then the one that has been barren for the least time.</summary>
    public static FuzzedTest? Next(IEnumerable<FuzzedTest> tests) =>
        tests.Where(test => !test.IsOver).OrderBy(test => test.Turns > 0 || test.PromisedSeconds > 0)
            .ThenBy(test => test.BarrenSeconds + test.PromisedSeconds).FirstOrDefault();

    public void AddTurn(IReadOnlyList<FuzzProgress> properties)
    {
        var seconds = properties.Sum(property => property.Seconds);
        Resumed = Turns++ == 0 ? properties.Sum(property => property.Resumed) : Resumed;
        (Examples, Seconds) = (Examples + properties.Sum(property => property.Examples), Seconds + seconds);
        (Edges, Corpus) = (Math.Max(Edges, properties.Sum(property => property.Edges)), Math.Max(Corpus, properties.Sum(property => property.Corpus)));
        BarrenSeconds = properties.Min(property => property.LastDiscovery) ?? BarrenSeconds + seconds;
        Properties = Math.Max(1, properties.Count(property => !property.IsExhausted));
        IsExhausted = properties.Count > 0 && properties.All(property => property.IsExhausted);
    }
}
