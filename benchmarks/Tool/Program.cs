using Benchmarks;

var suites = new Dictionary<string, Action>
{
    ["list-specs"] = ListSpecsSuite.Run,
    ["coverage"] = () => CoverageSuite.Run(100),
    ["coverage-long"] = () => CoverageSuite.Run(500_000),
    ["verify"] = VerifySuite.UnderVsTest,
    ["verify-platform"] = VerifySuite.UnderPlatform,
    ["analyzers"] = AnalyzerSuite.Run,
    ["fuzz-faults"] = FuzzSuite.Faults,
    ["fuzz-parser"] = FuzzSuite.ParserLines,
};
if (args.Length == 0 || !suites.TryGetValue(args[0], out var suite))
{
    Console.Error.WriteLine($"Name a suite: {string.Join(", ", suites.Keys)}.");
    return 2;
}

suite();
return 0;
