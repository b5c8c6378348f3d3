using SpecTest.Printing;
using SpecTest.Tests.Derivation.Support;
using SpecTest.Tests.Printing.Support;

namespace SpecTest.Tests.Derivation;

[Spec("HYP-010")]
public class FunctionTests
{
    [Fact]
    public void Equal_arguments_give_equal_results() =>
        Assert.All(Trials.Sample<Func<List<string>, decimal, int>>(), function => Assert.Equal(function(["a", "b"], 1.0m), function(["a", "b"], 1.00m)));

    [Fact]
    public void A_result_depends_on_each_argument_and_on_their_order() =>
        Assert.Contains(Trials.Sample<Func<int, int, bool>>(), function => function(1, 2) != function(2, 1) && function(1, 2) != function(1, 3));

    [Fact]
    public void A_function_shrinks_to_a_constant_when_that_fails()
    {
        var function = Trials.Smallest(Strategy.For<Func<string, int>>(), function => function("key") > 10);

        Assert.Equal("_ => 11", CSharpPrinter.Print(function, function.GetType()));
    }

    [Fact]
    public void A_function_that_must_vary_shrinks_to_two_results()
    {
        var function = Trials.Smallest(Strategy.For<Predicate<int>>(), function => function(0) != function(1));

        Assert.Matches(@"^x => \(new.*\{ (false, true|true, false) \}\)\[\(uint\)x % 2\]$", CSharpPrinter.Print(function, function.GetType()));
    }

    [Fact]
    public void An_action_does_nothing() => Assert.Null(Record.Exception(() => Trials.Sample<Action<int>>(1)[0](1)));

    [Fact]
    public void A_printed_function_behaves_as_the_original()
    {
        var functions = Trials.Sample<Func<(int?, Color, bool), Dictionary<string, ulong>, Box<double[]>, Int128, string>>(8).ToArray();
        var inputs = Trials.Sample<((int?, Color, bool), Dictionary<string, ulong>, Box<double[]>, Int128)>(50);

        var pasted = (Func<(int?, Color, bool), Dictionary<string, ulong>, Box<double[]>, Int128, string>[])Pasting.Evaluate(
            (functions.GetType(), CSharpPrinter.Print(functions, functions.GetType())))[0]!;

        Assert.Equal(
            functions.SelectMany(function => inputs.Select(input => function(input.Item1, input.Item2, input.Item3, input.Item4))),
            pasted.SelectMany(function => inputs.Select(input => function(input.Item1, input.Item2, input.Item3, input.Item4))));
    }
}
