using System.Globalization;
using System.Security;

namespace Benchmarks;

/// <summary>Times the whole <c>spec-test verify --no-build</c> process on a small parser, with and without <c>--coverage</c>.</summary>
internal static class CoverageSuite
{
    private const int Runs = 3;

    private const string Library = """
        public sealed class Parser(string text)
        {
            private int _at;

            public long Sum()
            {
                var sum = Number();
                while (Peek() == '+')
                {
                    _at++;
                    sum += Number();
                }

                return sum;
            }

            private char Peek() => _at < text.Length ? text[_at] : '\0';

            private long Number()
            {
                var (sign, value) = (Peek() == '-' ? -1 : 1, 0L);
                _at += sign < 0 ? 1 : 0;
                while (char.IsAsciiDigit(Peek()))
                {
                    value = (value * 10) + (text[_at++] - '0');
                }

                return sign * value;
            }
        }
        """;

    private const string Tests = """
        using System.Linq;
        using SpecTest;

        public class ParserTests
        {
            [Xunit.Fact, Spec("SUM-001")]
            public void Adds() => Property.Check(Strategy.For<int[]>(), terms => new Parser(string.Join('+', terms)).Sum() == terms.Sum(term => (long)term));
        }
        """;

    public static void Run(int examples)
    {
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        var root = Directory.CreateTempSubdirectory("spec-test-benchmark");
        try
        {
            WriteProject(root);
            Time(root.FullName);
            Console.WriteLine("| Examples | `verify`, s | `verify --coverage`, s | Ratio |\n|---|---|---|---|");
            string[] flags = ["--no-build", "--seed", "1", "--max-examples", $"{examples}"];
            var pairs = Enumerable.Range(0, Runs).Select(_ => (Plain: Time(root.FullName, flags), Covered: Time(root.FullName, [.. flags, "--coverage-threshold", "100"]))).ToList();
            var (plain, covered) = (pairs.Select(pair => pair.Plain).Order().ElementAt(Runs / 2), pairs.Select(pair => pair.Covered).Order().ElementAt(Runs / 2));
            Console.WriteLine($"| {examples:N0} | {plain:0.00} | {covered:0.00} | {covered / plain:0.00} |");
        }
        finally
        {
            root.Delete(recursive: true);
        }
    }

    private static void WriteProject(DirectoryInfo root)
    {
        Write("specs", "sum.md", "- **SUM-001**: A sum is the total of its terms");
        Write("src", "Parser.cs", Library);
        Write("src", "Parser.csproj", Project(""));
        Write("tests", "ParserTests.cs", Tests);
        Write("tests", "Parser.Tests.csproj", Project($"""
            <PackageReference Include="Microsoft.NET.Test.Sdk" Version="17.14.1" />
            <PackageReference Include="xunit" Version="2.9.3" />
            <PackageReference Include="xunit.runner.visualstudio" Version="3.1.4" />
            <Reference Include="{SecurityElement.Escape(AppContext.BaseDirectory)}SpecTest.dll" />
            <ProjectReference Include="../src/Parser.csproj" />
            """));

        void Write(string folder, string name, string text) => File.WriteAllText(Path.Combine(root.CreateSubdirectory(folder).FullName, name), text);
    }

    private static string Project(string items) => $"""
        <Project Sdk="Microsoft.NET.Sdk">
          <PropertyGroup><TargetFramework>net10.0</TargetFramework><NuGetAudit>false</NuGetAudit><RunAnalyzers>false</RunAnalyzers></PropertyGroup>
          <ItemGroup>{items}</ItemGroup>
        </Project>
        """;

    private static double Time(string root, params string[] flags)
    {
        var (seconds, exitCode, output) = ToolProcess.Time(["verify", "--root", root, .. flags]);
        return exitCode == 0 ? seconds : throw new InvalidOperationException($"verify exited with {exitCode}:\n{output}");
    }
}
