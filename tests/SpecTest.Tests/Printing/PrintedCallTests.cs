using SpecTest.Tests.Derivation.Support;
using SpecTest.Tests.Derivation.Support.Harbour;
using SpecTest.Tests.Printing.Support;

namespace SpecTest.Tests.Printing;

[Spec("TYPE-030")]
public class PrintedCallTests
{
    [Fact]
    public void A_factory_is_printed_with_the_argument_that_it_was_given() =>
        Assert.Equal("Sluice.Open(turns: 3)", Failure<Sluice>(sluice => sluice.Flow > 30).Counterexample);

    [Fact]
    public void A_copy_is_printed_as_a_chain() =>
        Assert.Equal("Watch.Usual.WithBells(bells: 9)", Failure<Watch>(watch => watch.Bells > 8).Counterexample);

    [Fact]
    public void The_calls_are_those_before_the_test_changed_the_object()
    {
        var printed = Failure<Barge>(barge =>
        {
            var isLaden = barge.Cargo() > 0;
            if (!barge.HasSailed)
            {
                barge.Stow(77);
            }

            return isLaden;
        }).Counterexample;

        Assert.Equal(1, ((Barge)Pasting.Evaluate((typeof(Barge), printed))[0]!).Cargo());
    }

    [Fact]
    public void What_is_printed_rebuilds_the_input()
    {
        (Type Type, string Code, object? Value)[] failures =
        [
            Case<Reply<string>>(reply => reply.Content?.Length > 1),
            Case<Reply<int>>(reply => !reply.IsGiven),
            Case<Knots>(knots => knots.Speed > 4),
            Case<Pier>(pier => pier.Number > 4),
            Case<CallSign>(_ => true),
            Case<Bearing>(bearing => bearing.Degrees > 4),
            Case<Voyage>(voyage => voyage.Crew > 4),
            Case<Barge>(barge => barge.HasArrived),
            Case<List<Barge>>(barges => barges.Count(barge => barge.HasSailed) > 1),
            Case<List<Pier>>(piers => piers.Count > 1),
            Case<Vessel>(vessel => vessel is NightFerry { Cabins: > 4 }),
        ];

        var pasted = Pasting.Evaluate([.. failures.Select(failure => (failure.Type, failure.Code))]);

        Assert.Equal(
            failures.Select(failure => Contents.Of(failure.Value)), pasted.Select(value => Contents.Of(value)));
    }

    private static (Type, string, object?) Case<T>(Func<T, bool> fails)
    {
        var failure = Failure(fails);
        return (typeof(T), failure.Counterexample, failure.Value);
    }

    private static PropertyFailure<T> Failure<T>(Func<T, bool> fails) => Assert.Single(
        Property.Run(Strategy.For<T>(), value => !fails(value), Trials.Settings(1) with { MaxExamples = 1000 }).Failures);
}
