using System.ComponentModel.DataAnnotations;
using Microsoft.FSharp.Collections;
using Microsoft.FSharp.Core;
using SpecTest.Printing;
using SpecTest.Tests.Derivation.Support;
using SpecTest.Tests.Printing.Support;
using SpecTest.Tests.Support;

namespace SpecTest.Tests.Derivation;

[Spec("BUILT-007")]
public class FSharpTests
{
    [Theory]
    [InlineData(typeof(FSharpOption<FSharpOption<int>>))]
    [InlineData(typeof(FSharpValueOption<string>))]
    [InlineData(typeof(FSharpResult<Unit, byte>))]
    [InlineData(typeof(FSharpChoice<int, bool, char>))]
    [InlineData(typeof(FSharpList<FSharpOption<long>>))]
    [InlineData(typeof(FSharpSet<string>))]
    [InlineData(typeof(FSharpMap<FSharpOption<int>, FSharpList<bool>>))]
    public void Values_paste_as_themselves(Type type)
    {
        var values = Trials.For(type).Sample(30, seed: 1);

        var pasted = Pasting.Evaluate([.. values.Select(value => (type, CSharpPrinter.Print(value, type)))]);

        Assert.All(values.Zip(pasted), pair => Assert.True(Equals(pair.First, pair.Second), $"{pair}"));
    }

    [Fact]
    public void An_option_is_None_or_Some() =>
        Assert.Equal(
            [null, FSharpOption<bool>.Some(false), FSharpOption<bool>.Some(true)], Distinct<FSharpOption<bool>?>());

    [Fact]
    public void A_union_has_every_case() =>
        Assert.Equal([0, 1, 2], Trials.Sample<FSharpChoice<int, bool, char>>().Select(x => x.Tag).Distinct().Order());

    [Fact]
    public void A_required_option_is_never_None() =>
        Assert.DoesNotContain(null, Trials.ParameterOf(([Required] FSharpOption<int> x) => x).Sample(100, seed: 1));

    [Fact]
    public void Constraints_on_an_option_are_on_its_value()
    {
        var options = Trials.ParameterOf(([Range(3, 4)] FSharpOption<int> x) => x).Sample(100, seed: 1);

        Assert.Equal([null, FSharpOption<int>.Some(3), FSharpOption<int>.Some(4)], options.Distinct().Order());
    }

    [Fact]
    public void A_list_keeps_its_length_constraint() => Assert.All(
        Trials.GeneratedAndShrunk(Trials.ParameterOf(([Length(2, 3)] FSharpList<int> x) => x)),
        list => Assert.InRange(((FSharpList<int>)list!).Length, 2, 3));

    [Fact]
    public void A_list_shrinks_as_any_other_does() => Assert.Equal(
        ["ListModule.OfSeq<int>([10])"], Runs.Smallest(
            Strategy.For<FSharpList<int>>(), list => list.Any(x => x >= 10)));

    [Fact]
    public void A_case_shrinks_with_its_fields() => Assert.Equal(
        ["FSharpResult<int, string>.NewError(\"\")"],
        Runs.Smallest(Strategy.For<FSharpResult<int, string>>(), result => result.IsError));

    [Fact]
    public void A_function_is_refused() => Assert.Contains(
        "it is a function of F#",
        Assert.Throws<StrategyGenerationException>(Strategy.For<FSharpFunc<int, int>>).Message);

    private static List<T> Distinct<T>() => [.. Trials.Sample<T>().Distinct().Order()];
}
