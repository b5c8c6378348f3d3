using System.Globalization;
using System.Security;
using System.Text.RegularExpressions;

namespace Benchmarks;

/// <summary>Times the compiler on 2,000 tests in the usual shapes, in turn without the analyzers, with them, and with every rule raised.</summary>
internal static class AnalyzerSuite
{
    private const int Classes = 100;
    private const int Rounds = 21;
    private const int WarmUps = 6;

    /// <summary>One test in twenty has a shape that only its meaning shows to be sound.</summary>
    private const string Unusual = "[Fact] public void Tells_its_listener_#() { Action<int> listener = price => Assert.Equal(#, price); Filled(#).Prices.ForEach(listener); }";

    private static readonly string[] Shapes =
    [
        "[Fact, Spec(\"SUM-1\")] public void Adds_a_price_#() { var cart = new Cart(); cart.Add(#); Assert.Equal(#, cart.Total); }",
        "[Theory, InlineData(1), InlineData(2)] public void Keeps_the_price_#(int price) { var prices = Filled(price).Prices; Assert.Equal(new[] { price }, prices); }",
        "[Fact] public void Refuses_a_debt_#() => Assert.Throws<ArgumentOutOfRangeException>(() => new Cart().Add(-#));",
        "[Fact] public async Task Pays_the_total_#() { var paid = await Filled(#).PayAsync(); Assert.True(paid == #); Assert.NotEqual(0, paid); }",
        "[Fact] public void Costs_its_price_#() => Costs(#, Filled(#));",
        "[Fact] public void Lists_even_prices_#() { var even = Filled(#).Prices.Where(price => price % 2 == 0).ToList(); Assert.All(even, price => Assert.Equal(0, price % 2)); }",
        "[Fact] public void Starts_out_empty_#() { var cart = new Cart(); Assert.Empty(cart.Prices); Assert.Equal(0, cart.Total); }",
        "[Fact] public void Writes_its_total_#() { using (var text = new StringWriter()) { text.Write(Filled(#).Total); Assert.Equal(\"#\", text.ToString()); } }",
        "[Fact] public void Holds_its_price_#() { var cart = Filled(#); Assert.Contains(#, cart.Prices); }",
        "[Fact] public void Adds_any_price_#() => Property.Check(Strategy.Integers(0, #), price => Filled(price).Total == price);",
    ];

    public static void Run()
    {
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        var root = Directory.CreateTempSubdirectory("spec-test-benchmark").FullName;
        try
        {
            WriteProject(root);
            ToolProcess.Dotnet(root, "restore");
            string[] modes = ["off", "suggestion", "warning"];

            // Each round starts with another, as a compilation pays for some of the garbage of the one before.
            var rounds = Enumerable.Range(0, WarmUps + Rounds).Select(round => Enumerable.Range(round, modes.Length).Select(turn => turn % modes.Length)
                .ToDictionary(mode => mode, mode => Compile(root, modes[mode]))).ToList().Skip(WarmUps).ToList();
            Console.WriteLine("| Analyzers | Compiler, ms | Ratio |\n|---|---|---|");
            for (var mode = 0; mode < modes.Length; mode++)
            {
                Console.WriteLine($"| {modes[mode]} | {Median(rounds.Select(round => round[mode])):0} | {Median(rounds.Select(round => round[mode] / round[0])):0.00} |");
            }
        }
        finally
        {
            Directory.Delete(root, recursive: true);
        }
    }

    private static double Median(IEnumerable<double> values) => values.Order().ElementAt(Rounds / 2);

    private static double Compile(string root, string mode)
    {
        File.SetLastWriteTimeUtc(Path.Combine(root, "Cart.cs"), DateTime.UtcNow);
        var output = ToolProcess.Dotnet(root, "build", "--no-restore", "-terminalLogger:off", "-consoleLoggerParameters:PerformanceSummary", "-property:Mode=" + mode);
        return double.Parse(Regex.Match(output, @"(\d+) ms +Csc ").Groups[1].Value, CultureInfo.InvariantCulture);
    }

    private static void WriteProject(string root)
    {
        var built = SecurityElement.Escape(AppContext.BaseDirectory);
        File.WriteAllText(Path.Combine(root, "raised.globalconfig"), "is_global = true\ndotnet_analyzer_diagnostic.category-SpecTest.Guidelines.severity = warning\n");
        File.WriteAllText(Path.Combine(root, "Tests.csproj"), $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup><TargetFramework>net10.0</TargetFramework><ImplicitUsings>enable</ImplicitUsings><Nullable>enable</Nullable><NuGetAudit>false</NuGetAudit></PropertyGroup>
              <ItemGroup>
                <PackageReference Include="xunit" Version="2.9.3" />
                <Reference Include="{built}SpecTest.dll" />
                <Analyzer Include="{built}SpecTest.Analyzers.dll" Condition="'$(Mode)' != 'off'" />
                <EditorConfigFiles Include="raised.globalconfig" Condition="'$(Mode)' == 'warning'" />
              </ItemGroup>
            </Project>
            """);
        File.WriteAllText(Path.Combine(root, "Cart.cs"), """
            public class Cart
            {
                public List<int> Prices { get; } = [];
                public int Total => Prices.Sum();
                public void Add(int price) => Prices.Add(price >= 0 ? price : throw new ArgumentOutOfRangeException(nameof(price)));
                public Task<int> PayAsync() => Task.FromResult(Total);
            }
            """);
        for (var index = 0; index < Classes; index++)
        {
            var tests = Shapes.Concat(Shapes.SkipLast(1)).Append(Unusual).Select((shape, number) => shape.Replace("#", $"{number + 1}", StringComparison.Ordinal));
            File.WriteAllText(Path.Combine(root, $"Tests{index}.cs"), $$"""
                using SpecTest;
                using Xunit;
                public class Tests{{index}}
                {
                    {{string.Join('\n', tests)}}
                    private static Cart Filled(int price) { var cart = new Cart(); cart.Add(price); return cart; }
                    private static void Costs(int total, Cart cart) => Assert.Equal(total, cart.Total);
                }
                """);
        }
    }
}
