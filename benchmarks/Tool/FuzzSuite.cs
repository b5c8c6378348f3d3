using System.Globalization;
using System.Security;
using System.Text.Json.Nodes;

namespace Benchmarks;

/// <summary>Gives <c>spec-test fuzz</c>, in one worker, and plain generation the same time: on deep faults, and on a parser from NuGet.</summary>
internal static class FuzzSuite
{
    private const int Seconds = 30;
    private const int Runs = 5;
    private const string Parser = "Samboy063.Tomlet";

    private const string Tests = """
        using SpecTest;
        using Xunit;

        public class Tests
        {
            static bool Numbers((int A, int B, long C, double D) x) =>
                !(x.A * 13 - 5 == 52_000_008 && (x.B ^ 0x3C3C) + x.A == 9_876_543 && x.C / 4096 - x.B == 31_415_926_535 && x.D * x.A > 1e9 && x.D * x.A < 1e9 + 500);

            static bool Packet(byte[] p) =>
                !(p.Length >= 10 && (p[0] << 8 | p[1]) + 7 == 0xBEF6 && p[2] * p.Length == 0x1E0 && BitConverter.ToInt32(p, 3) == ~0x1357_9BDF && (byte)(p[0] + p[2] + p[7]) == p[8] + 100);

            static bool Login((string User, string Code, int Day) x) =>
                !(x.User.Trim().ToLowerInvariant() == "adm" + "in".PadRight(3, '7') && x.Code.Length * 3 == 18 && x.Code.Sum(letter => letter) == 400 && x.Day % 1000 + x.Code[0] == 999);

            static void Parse(string text) => Record.Exception(() => new Tomlet.TomlParser().Parse(text));

            static bool Plain<T>(Func<T, bool> holds)
            {
                var (end, examples) = (DateTime.UtcNow.AddSeconds(SECONDS), 0L);
                for (; DateTime.UtcNow < end; examples += 20_000)
                {
                    if (!Property.Run(Strategy.For<T>(), holds, new() { MaxExamples = 20_000, Database = ExampleDatabase.None }).Passed) return false;
                }

                File.WriteAllText(Path.Combine(Root, "examples"), $"{examples:N0}");
                return true;
            }

            static string Root => Environment.GetEnvironmentVariable("SPEC_TEST_ROOT");

            // An entry is its version, perhaps deflated; then one choice: its kind, its length and its characters; then a checksum.
            static string Decode(byte[] entry)
            {
                Stream stored = new MemoryStream(entry[1..^4]);
                using var reader = new BinaryReader(entry[0] > 127 ? new System.IO.Compression.DeflateStream(stored, System.IO.Compression.CompressionMode.Decompress) : stored);
                reader.ReadByte();
                return new string([.. Enumerable.Range(0, reader.Read7BitEncodedInt()).Select(_ => (char)reader.Read7BitEncodedInt())]);
            }

            [Fact, Spec("FUZZ-1")] public void Fuzz_numbers() => Property.Check(Strategy.For<(int, int, long, double)>(), Numbers);
            [Fact, Spec("FUZZ-2")] public void Fuzz_packet() => Property.Check(Strategy.For<byte[]>(), Packet);
            [Fact, Spec("FUZZ-3")] public void Fuzz_login() => Property.Check(Strategy.For<(string, string, int)>(), Login);
            [Fact, Spec("FUZZ-4")] public void Fuzz_parser() => Property.Check(Strategy.For<string>(), Parse);
            [Fact, Spec("PLAIN-1")] public void Plain_numbers() => Assert.True(Plain<(int, int, long, double)>(Numbers));
            [Fact, Spec("PLAIN-2")] public void Plain_packet() => Assert.True(Plain<byte[]>(Packet));
            [Fact, Spec("PLAIN-3")] public void Plain_login() => Assert.True(Plain<(string, string, int)>(Login));
            [Fact, Spec("PLAIN-4")] public void Plain_parser() => Assert.True(Plain<string>(text => { Parse(text); return true; }));
            [Fact, Spec("KEPT-4")] public void Replay() =>
                Array.ForEach(Directory.GetFiles(Path.Combine(Root, ".hypothesis", "corpus"), "*.example", SearchOption.AllDirectories), file => Parse(Decode(File.ReadAllBytes(file))));
        }
        """;

    public static void Faults() => InProject(root =>
    {
        Console.WriteLine("| Input | `fuzz`: found | Median s | Slowest s | Plain generation |\n|---|---|---|---|---|");
        foreach (var (number, name) in new[] { (1, "Two `int`, a `long`, a `double`"), (2, "`byte[]`"), (3, "Two `string`, an `int`") })
        {
            var found = Enumerable.Range(0, Runs).Select(_ => Fuzz(root, number)).Where(run => run.Json["failures"]!.AsArray().Count > 0).Select(run => run.Seconds).Order().ToList();
            var plain = Run(root, "check", $"PLAIN-{number}").ExitCode == 0 ? $"Not found in {File.ReadAllText(Path.Combine(root, "examples"))} examples" : "Found";
            Console.WriteLine($"| {name} | {found.Count} of {Runs} | {found.ElementAtOrDefault(found.Count / 2):0.0} | {found.LastOrDefault():0.0} | {plain} |");
        }
    });

    public static void ParserLines() => InProject(root =>
    {
        var fuzzed = Fuzz(root, 4).Json["fuzzed"]![0]!;

        // Line coverage is for a project's own code, so the parser is made to look like that.
        var manifest = Directory.GetFiles(Path.Combine(root, "bin"), "Tests.deps.json", SearchOption.AllDirectories).Single();
        var dependencies = JsonNode.Parse(File.ReadAllText(manifest))!;
        dependencies["libraries"]!.AsObject().Single(library => library.Key.StartsWith(Parser, StringComparison.Ordinal)).Value!["type"] = "project";
        File.WriteAllText(manifest, dependencies.ToJsonString());
        var (kept, plain) = (Run(root, "check", "KEPT-4", "--coverage").Json["line_coverage"]!, Run(root, "check", "PLAIN-4", "--coverage").Json["line_coverage"]!);
        Console.WriteLine($"| Search | Examples | Lines of {plain["total"]} |\n|---|---|---|");
        Console.WriteLine($"| Plain generation | {File.ReadAllText(Path.Combine(root, "examples"))} | {plain["covered"]} |\n| `fuzz` | {(long)fuzzed["examples"]!:N0} | {kept["covered"]} |");
    });

    private static (double Seconds, int ExitCode, JsonNode Json) Fuzz(string root, int number)
    {
        Directory.CreateDirectory(Path.Combine(root, ".hypothesis")).Delete(recursive: true);
        return Run(root, "fuzz", $"FUZZ-{number}", "--time", $"{Seconds}s", "--workers", "1");
    }

    private static (double Seconds, int ExitCode, JsonNode Json) Run(string root, params string[] arguments)
    {
        var (seconds, exitCode, output) = ToolProcess.Time([.. arguments, "--root", root, "--no-build", "--configuration", "Release", "--json", "-"]);
        return exitCode <= 1 ? (seconds, exitCode, JsonNode.Parse(output)!) : throw new InvalidOperationException($"{arguments[0]} exited with {exitCode}:\n{output}");
    }

    private static void InProject(Action<string> measure)
    {
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        var root = Directory.CreateTempSubdirectory("spec-test-benchmark").FullName;
        try
        {
            File.WriteAllText(Path.Combine(root, "spec-test.toml"), "specs = [\"spec.md\"]");
            File.WriteAllLines(Path.Combine(root, "spec.md"), "FUZZ PLAIN KEPT".Split(' ').SelectMany(kind => Enumerable.Range(1, 4), (kind, number) => $"- **{kind}-{number}**: It holds"));
            File.WriteAllText(Path.Combine(root, "Tests.cs"), Tests.Replace("SECONDS", $"{Seconds}", StringComparison.Ordinal));
            File.WriteAllText(Path.Combine(root, "Tests.csproj"), $"""
                <Project Sdk="Microsoft.NET.Sdk">
                  <PropertyGroup><TargetFramework>net10.0</TargetFramework><ImplicitUsings>enable</ImplicitUsings><NuGetAudit>false</NuGetAudit><RunAnalyzers>false</RunAnalyzers></PropertyGroup>
                  <ItemGroup>
                    <PackageReference Include="Microsoft.NET.Test.Sdk" Version="17.14.1" />
                    <PackageReference Include="xunit" Version="2.9.3" />
                    <PackageReference Include="xunit.runner.visualstudio" Version="3.1.4" />
                    <PackageReference Include="{Parser}" Version="6.2.0" />
                    <Reference Include="{SecurityElement.Escape(AppContext.BaseDirectory)}SpecTest.dll" />
                  </ItemGroup>
                </Project>
                """);
            ToolProcess.Dotnet(root, "build", "--configuration", "Release", "--disable-build-servers");
            measure(root);
        }
        finally
        {
            Directory.Delete(root, recursive: true);
        }
    }
}
