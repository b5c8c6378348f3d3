using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using SpecTest.Choices;
using SpecTest.Context;
using SpecTest.Foundation;

namespace SpecTest;

public static partial class Property
{
    /// <summary>Discards the current example unless <paramref name="condition"/> holds. It then neither passes nor fails.</summary>
    /// <param name="condition">What a valid input satisfies.</param>
    /// <param name="conditionText">Filled in by the compiler, so that an assumption that discards too much can be named.</param>
    public static void Assume([DoesNotReturnIf(false)] bool condition, [CallerArgumentExpression(nameof(condition))] string? conditionText = null)
    {
        if (!condition)
        {
            throw ExampleContext.For().Discard(new DiscardException($"Property.Assume({conditionText})"));
        }
    }

    /// <summary>Draws a value in mid-test, where its strategy can depend on what has happened. It shrinks like an argument.</summary>
    /// <param name="strategy">The values.</param>
    /// <param name="label">Names the draw in the report.</param>
    public static T Draw<T>(Strategy<T> strategy, string? label = null) =>
        ExampleContext.For().Draw(Require.NotNull(strategy).Generate, label);

    /// <summary>Adds a line to the report of the final counterexample.</summary>
    public static void Note(string text) => ExampleContext.For().Note(text ?? "");

    /// <summary>Counts the current example under a name, and a value if one is given, in the run's statistics.</summary>
    public static void Event(string name, object? value = null) => ExampleContext.For().Event(Require.NotNull(name), value);

    /// <summary>
    /// Demands that <paramref name="condition"/> holds in a share of the valid examples. The property runs more
    /// examples than <see cref="PropertySettings.MaxExamples"/> until the answer is statistically sure, and fails if
    /// the case is too rare.
    /// </summary>
    /// <param name="name">
    /// Names the case in the report. An example of the case also counts as an event of this name.
    /// </param>
    /// <param name="condition">Whether this example is of the case. One that never gets here is not.</param>
    /// <param name="atLeastPercent">From 0 to 100.</param>
    /// <exception cref="ConfigurationException">The name is blank, or the percentage is out of range.</exception>
    public static void Cover(string name, bool condition, double atLeastPercent)
    {
        Require.That(
            !string.IsNullOrWhiteSpace(name), "Property.Cover: name is blank. Name the case, as in \"not empty\".");
        if (atLeastPercent is not (>= 0 and <= 100))
        {
            throw new ConfigurationException(FormattableString.Invariant(
                $"Property.Cover: atLeastPercent must be from 0 to 100, but is {atLeastPercent}."));
        }

        var context = ExampleContext.For();
        context.Cover(name, condition, atLeastPercent);
        if (condition)
        {
            context.Event(name, value: null);
        }
    }

    /// <summary>Steers generation towards examples with a higher <paramref name="score"/>.</summary>
    /// <param name="score">How near this example came to failing. NaN is ignored.</param>
    /// <param name="label">Tells scores apart; each is climbed by itself.</param>
    public static void Target(double score, string? label = null)
    {
        var context = ExampleContext.For();
        if (!double.IsNaN(score))
        {
            context.Target(score, label ?? "");
        }
    }
}
