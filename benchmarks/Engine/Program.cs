using Benchmarks.Peers;
using Benchmarks.Problems;
using Benchmarks.Speed;
using Benchmarks.Suites;

if (args is [FirstProperty.ChildCommand, var library])
{
    FirstProperty.RunChild(library);
    return 0;
}

var isQuick = args.Contains("--quick");
var tables = new Tables(isQuick ? [new SpecTestLibrary()] : [new SpecTestLibrary(), new CsCheckLibrary(), new FsCheckLibrary()]);
var suites = new Dictionary<string, Action>
{
    ["shrinking"] = () => tables.Shrinking(ShrinkingProblems.All),
    ["faults"] = () => tables.Faults(FaultProblems.All),
    ["libraries"] = () => tables.Libraries(LibraryProblems.All),
    ["second-set"] = () =>
    {
        tables.Shrinking(SecondSet.Shrinking);
        Console.WriteLine();
        tables.Faults(SecondSet.Faults);
    },
    ["target"] = TargetSuite.Run,
    ["speed"] = () => Timing.Run<PerExample>(withFsCheck: !isQuick),
    ["speed-paired"] = Paired.Run,
    ["xunit"] = () => Timing.Run<ThroughXunit>(withFsCheck: true),
    ["threads"] = ThreadScaling.Run,
    ["first-property"] = FirstProperty.Compare,
};
if (args.Length == 0 || !suites.TryGetValue(args[0], out var suite))
{
    Console.Error.WriteLine($"Name a suite: {string.Join(", ", suites.Keys)}. Add --quick to leave out the peers that are not needed as a baseline.");
    return 2;
}

suite();
return 0;
