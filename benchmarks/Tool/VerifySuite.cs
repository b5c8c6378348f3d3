using System.Diagnostics;
using System.Globalization;
using System.Security;
using System.Text.RegularExpressions;

namespace Benchmarks;

/// <summary>Times <c>spec-test verify --no-build</c> and <c>dotnet test --no-build</c> in turn, on one project of tests that do next to nothing.</summary>
internal static class VerifySuite
{
    private const int Classes = 100;
    private const int PerClass = 20;
    private const int PerRequirement = 4;
    private const int Pairs = 31;

    public static void UnderVsTest() => Run("xunit 2, VSTest", null, ("Microsoft.NET.Test.Sdk", "17.14.1"), ("xunit", "2.9.3"), ("xunit.runner.visualstudio", "3.1.4"));

    public static void UnderPlatform() => Run("xunit.v3, Microsoft.Testing.Platform", """{ "test": { "runner": "Microsoft.Testing.Platform" } }""", ("xunit.v3", "4.0.3"));

    private static void Run(string name, string? globalJson, params (string Id, string Version)[] packages)
    {
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        var root = Directory.CreateTempSubdirectory("spec-test-benchmark").FullName;
        try
        {
            File.WriteAllText(Path.Combine(root, "global.json"), globalJson ?? "{}");
            WriteProject(root, packages);
            Time(root, "", "build", "--disable-build-servers");
            var pairs = Enumerable.Range(0, Pairs).Select(_ => (
                Test: Time(root, $@"(?:Passed|succeeded): +{Classes * PerClass}\b", "test", "--no-build"),
                Verify: Time(root, $@"\b{Classes * PerClass / PerRequirement} passing", Path.Combine(AppContext.BaseDirectory, "SpecTest.Tool.dll"), "verify", "--no-build"))).ToList();
            var ratios = pairs.Select(pair => pair.Verify / pair.Test).ToList();
            Console.WriteLine("| Project | `dotnet test`, s | `verify`, s | Ratio | Range of ratios |\n|---|---|---|---|---|");
            Console.WriteLine(
                $"| {name} | {Median(pairs.Select(pair => pair.Test)):0.00} | {Median(pairs.Select(pair => pair.Verify)):0.00} "
                + $"| {Median(ratios):0.00} | {ratios.Min():0.00} to {ratios.Max():0.00} |");
        }
        finally
        {
            Directory.Delete(root, recursive: true);
        }
    }

    private static double Median(IEnumerable<double> values) => values.Order().ElementAt(Pairs / 2);

    private static void WriteProject(string root, (string Id, string Version)[] packages)
    {
        File.WriteAllText(Path.Combine(root, "spec-test.toml"), "specs = [\"spec.md\"]");
        File.WriteAllLines(Path.Combine(root, "spec.md"), Enumerable.Range(0, Classes * PerClass / PerRequirement).Select(index => $"- **SUM-{index}**: Sums add up"));
        File.WriteAllText(Path.Combine(root, "Tests.csproj"), $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup><TargetFramework>net10.0</TargetFramework><OutputType>Exe</OutputType><RunAnalyzers>false</RunAnalyzers><NuGetAudit>false</NuGetAudit></PropertyGroup>
              <ItemGroup>
                {string.Concat(packages.Select(package => $"<PackageReference Include=\"{package.Id}\" Version=\"{package.Version}\" />"))}
                <Reference Include="{SecurityElement.Escape(AppContext.BaseDirectory)}SpecTest.dll" />
              </ItemGroup>
            </Project>
            """);
        foreach (var numbers in Enumerable.Range(0, Classes * PerClass).Chunk(PerClass))
        {
            var tests = numbers.Select(number => $"[Fact, Spec(\"SUM-{number / PerRequirement}\")] public void Adds_{number}() => Assert.Equal({number + 1}, {number} + 1);");
            File.WriteAllText(Path.Combine(root, $"Tests{numbers[0]}.cs"), $"using SpecTest; using Xunit; public class Tests{numbers[0]} {{\n{string.Join('\n', tests)}\n}}");
        }
    }

    private static double Time(string root, string expected, params string[] arguments)
    {
        var start = new ProcessStartInfo("dotnet", arguments)
        {
            WorkingDirectory = root,
            RedirectStandardOutput = true,
            RedirectStandardError = true,

            // The tool switches telemetry off for what it starts, so dotnet test is spared it too.
            Environment = { ["DOTNET_CLI_TELEMETRY_OPTOUT"] = "1", ["TESTINGPLATFORM_TELEMETRY_OPTOUT"] = "1", ["DOTNET_CLI_UI_LANGUAGE"] = "en" },
        };
        var clock = Stopwatch.StartNew();
        using var process = Process.Start(start)!;
        var errors = process.StandardError.ReadToEndAsync();
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        var seconds = clock.Elapsed.TotalSeconds;
        return process.ExitCode == 0 && Regex.IsMatch(output, expected)
            ? seconds
            : throw new InvalidOperationException($"dotnet {string.Join(' ', arguments)} failed, or did not run every test:\n{output}{errors.Result}");
    }
}
