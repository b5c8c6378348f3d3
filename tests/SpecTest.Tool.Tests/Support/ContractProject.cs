using System.Reflection;
using System.Security;

namespace SpecTest.Tool.Tests.Support;

/// <summary>A library with contracts, its tests, and a library that no test references, verified once for all the tests of a class.</summary>
public sealed class ContractProject : IAsyncLifetime
{
    private const string Ids = "HELD-01 HELD-02 HELD-03 IDLE-01 IDLE-02 IDLE-03 POST-01 POST-02 PRE-01 PRE-02 PRE-03 PRE-04 PRE-05 PRE-06 KILL-01 TEST-01";

    private const string Library = """
        using SpecTest.Contracts;

        public static partial class Money
        {
            [Contract("HELD-01"), Ensures("result >= 0")] public static int Held(int n) => n;
            [Contract("HELD-02"), Requires("n >= 0")] public static int Raced(int n) => n;
            [Contract("IDLE-01"), Ensures("result > 0")] public static int Uncalled(int n) => n;
            [Contract("IDLE-02"), Requires("n > 0")] public static int OnlyRefused(int n) => n;
            [Contract("POST-01"), Ensures("result > 0")] public static int Swallowed(int n) => n;
            [Contract("POST-02"), Ensures("result < 1000")] public static int Falsified(int n) => n;
            [Ensures("result > 0")] public static int Uncited(int n) => n;
            [Contract("PRE-01"), Requires("n > 0")] public static int Expected(int n) => n;
            [Contract("PRE-02"), Requires("n > 0")] public static int Misused(int n) => n;
            [Contract("PRE-03"), Requires("n % 2 == 0", Assume = true)] public static int Assumed(int n) => n;
            [Contract("PRE-04"), Requires("n > 0")] public static int Disguised(int n) => n;
            [Contract("PRE-05"), Requires("n % 2 == 0")] public static int Throwing(int n) => n > 1000 ? throw new InvalidOperationException() : n;
            [Contract("PRE-06"), Requires("n > 0")] public static int Inherited(int n) => n;
            [Contract("KILL-01"), Ensures("result > 0")] public static int Killed(int n) => n;
        }

        public partial class Box<T>
        {
            [Contract("HELD-03"), Requires("item != null")] public void Put(T item) { }
        }
        """;

    private const string Tests = """
        using SpecTest;
        using SpecTest.Contracts;
        using Xunit;

        public class MoneyTests
        {
            private static int OrZero(Func<int> call) { try { return call(); } catch (Exception) { return 0; } }

            [Fact] public void Holds() { Money.Held(1); Money.Held(2); Money.Held(3); new Box<int>().Put(1); new Box<string>().Put(""); }
            [Fact] public void Races() => Parallel.For(0, 4000, n => Money.Raced(n));
            [Fact] public void Swallows() { Money.Swallowed(1); OrZero(() => Money.Swallowed(0)); OrZero(() => Money.Uncited(0)); }
            [Fact] public void Misuses() { Money.Misused(1); Money.Misused(0); }
            [Fact] public void Disguises() => Assert.Equal(1, OrZero(() => Money.Disguised(0)));
            [Fact] public void Checks() => Property.CheckContract(Money.Throwing, new() { Seed = 1 });
            [PropertyTest("POST-02", Seed = 1)] public void Falsifies(int n) => Money.Falsified(n);
            [PropertyTest("TEST-01", Seed = 1)] public void Asserts(int n) => Assert.True(Money.Assumed(n) < 1000);

            [Fact]
            public async Task Expects()
            {
                await Task.Yield();
                Money.Expected(1);
                Assert.Throws<ContractException>(() => Money.Expected(0));
                Assert.Throws<ContractException>(() => Money.OnlyRefused(0));
            }

            [Fact]
            public void Dies()
            {
                if (!File.Exists(Path.Combine(Environment.GetEnvironmentVariable("SPEC_TEST_ROOT"), "kill"))) return;
                Money.Killed(1);
                OrZero(() => Money.Killed(0));
                System.Diagnostics.Process.GetCurrentProcess().Kill();
            }

            public abstract class Base
            {
                [PropertyTest(MaxExamples = 5)] public void Inherits(bool _) { Money.Inherited(1); OrZero(() => Money.Inherited(0)); }
            }

            public class Heir : Base;
        }
        """;

    public TempFolder Folder { get; } = new(
        ("specs/pay.md", string.Concat(Ids.Split(' ').Select(id => $"- **{id}**: Holds\n"))),
        ("src/Shop.csproj", LibraryProject()),
        ("src/Money.cs", Library),
        ("idle/Idle.csproj", LibraryProject()),
        ("idle/Idle.cs", """using SpecTest.Contracts; public partial class Idle { [Contract("IDLE-03"), Requires("n > 0")] public void Wait(int n) { } }"""),
        ("tests/Shop.Tests.csproj", SampleProject.ProjectFile($"""<ProjectReference Include="../src/Shop.csproj" />{Reference}""")),
        ("tests/MoneyTests.cs", Tests));

    public ToolRun Verified { get; private set; } = null!;

    public static string Reference => $"""<Reference Include="{SecurityElement.Escape(AppContext.BaseDirectory)}SpecTest.Contracts.dll" />""";

    public async Task InitializeAsync() => Verified = await ToolRun.InAsync(Folder.Path, "verify", "--root", ".", "--json", "-");

    public Task<ToolRun> RunAsync(params string[] arguments) => ToolRun.InAsync(Folder.Path, [.. arguments, "--root", ".", "--no-build"]);

    public Task DisposeAsync()
    {
        Folder.Dispose();
        return Task.CompletedTask;
    }

    public static string LibraryProject() => $"""
        <Project Sdk="Microsoft.NET.Sdk">
          <PropertyGroup>
            <TargetFramework>net10.0</TargetFramework>
            <ImplicitUsings>enable</ImplicitUsings>
            <_SpecTestContractsFromSource>true</_SpecTestContractsFromSource>
          </PropertyGroup>
          <ItemGroup>
            {Reference}
            <Analyzer Include="{PathOf("Generator")}" />
            <_SpecTestWeaver Include="{PathOf("Weaver")}" />
          </ItemGroup>
          <Import Project="{PathOf("Targets")}" />
        </Project>
        """;

    private static string PathOf(string tool) =>
        SecurityElement.Escape(typeof(ContractProject).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(metadata => metadata.Key == tool).Value!);
}
