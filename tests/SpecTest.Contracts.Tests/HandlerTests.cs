using SpecTest.Contracts.Tests.Support;

namespace SpecTest.Contracts.Tests;

/// <summary>The handler holds for a whole process, so each test runs a program.</summary>
[Spec("CON-050")]
public class HandlerTests
{
    private const string Till = """
        [Invariant("Cents >= 0")] partial class Till {
            public int Cents { get; private set; }
            [Requires("cents > 0"), Ensures("Cents == old(Cents) + cents")] public int Put(int cents) => Cents += cents;
            [Ensures("result > 0")] public async Task<int> CountAsync() { await Task.Yield(); return Cents; }
            public override string ToString() => $"{Cents}";
        }
        """;

    [Theory]
    [InlineData("Console.Write(till.Put(0));", "Precondition;0")]
    [InlineData("Console.Write(till.Put(-1));", "Precondition;Invariant;-1")]
    [InlineData("Console.Write(await till.CountAsync());", "Postcondition;0")]
    public void The_handler_hears_of_a_violation_and_the_call_goes_on(string call, string printed) =>
        Assert.Equal(printed, Run("Console.Write(violation.Kind + \";\")", call));

    [Fact]
    public void The_handler_can_use_the_broken_object() =>
        Assert.Equal("0-1", Run("Console.Write(till)", "till.Put(-1);"));

    [Fact]
    public void A_violation_says_where_it_came_from() =>
        Assert.Contains("Program.<Main>", Run("Console.Write(violation.StackTrace)", "till.Put(0);"));

    [Fact]
    public void Without_the_handler_a_violation_throws_again() => Assert.Equal("thrown", Run(
        "Console.Write(\"heard\")",
        "ContractViolations.Handler = null; try { till.Put(0); } catch (ContractException) { Console.Write(\"thrown\"); }"));

    [Fact]
    public void A_precondition_that_was_only_reported_is_counted_as_broken()
    {
        using var output = new Output();
        var program = new Project("""
            ContractViolations.Handler = _ => { };
            C.M(0);
            partial class C { [Requires("n > 0")] public static void M(int n) { } }
            """);

        output.Run(program, journal: output.Folder);

        var counts = File.ReadAllBytes(Directory.GetFiles(output.Folder, "*.counts").Single());
        Assert.Equal([0, 0, 1], Enumerable.Range(0, 3).Select(index => BitConverter.ToInt64(counts, 8 * index)));
    }

    private static string Run(string handler, string calls) =>
        Output.Of(
            new Project($"var till = new Till(); ContractViolations.Handler = violation => {handler}; {calls} {Till}"));
}
