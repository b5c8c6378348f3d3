using SpecTest.Contracts.Tests.Support;

namespace SpecTest.Contracts.Tests;

public class WeavingTests
{
    [Theory, Spec("CON-038")]
    [InlineData(true), InlineData(false)]
    public void True_contracts_change_nothing_that_a_program_prints(bool isOptimised) => Property.Check(
        Strategy.Lists(Strategy.For<MemberShape>().Where(shape => shape.Body.Length <= 8), minLength: 1, maxLength: 60),
        shapes =>
        {
            var program = new Project(ProgramOf(shapes)) { IsOptimised = isOptimised };

            // The last word shows that one program had its checks, and the other had not.
            Assert.Equal(Output.Of(program with { HasChecks = false }) + "checked", Output.Of(program));
        },
        new() { Seed = 1, MaxExamples = 12, Database = ExampleDatabase.None, MaxShrinkTime = TimeSpan.FromMinutes(1) });

    private static string ProgramOf(List<MemberShape> shapes) => $$"""

        #pragma warning disable CS0162, CS0649, CS1998
        {{string.Join("\n", shapes.Select((shape, index) => shape.Calls($"T{index}")))}}
        try { Log.Refuse(); } catch (ContractException) { Console.Write("checked"); }
        {{string.Join("\n", shapes.Select((shape, index) => shape.Declaration($"T{index}")))}}
        partial class Log : IDisposable {
            public static readonly object Gate = new();
            public static int Cell;
            public static void Say(object value) => Console.Write($"{value};");
            [Requires("false")] public static void Refuse() { }
            public void Dispose() => Say("disposed");
        }
        """;
}
