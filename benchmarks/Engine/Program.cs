using Benchmarks.Peers;
using Benchmarks.Problems;
using Benchmarks.Suites;

var tables = new Tables(args.Contains("--no-peers") ? [new SpecTestLibrary()] : [new SpecTestLibrary(), new CsCheckLibrary(), new FsCheckLibrary()]);
var suites = new Dictionary<string, Action>
{
    ["shrinking"] = () => tables.Shrinking(ShrinkingProblems.All),
    ["faults"] = () => tables.Faults(FaultProblems.All),
    ["libraries"] = () => tables.Libraries(LibraryProblems.All),
};
if (args.Length == 0 || !suites.TryGetValue(args[0], out var suite))
{
    Console.Error.WriteLine($"Name a suite: {string.Join(", ", suites.Keys)}. Add --no-peers to leave out the other libraries.");
    return 2;
}

suite();
return 0;
