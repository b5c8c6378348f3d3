using System.Diagnostics;
using SpecTest.Sampling;

namespace SpecTest.Running;

/// <summary>
/// The hot loop. Most examples are random, pass and say nothing, so it runs those with no recording, no outcome and
/// one <c>try</c> for all of them. It stops at the first that needs more.
/// </summary>
internal static class PassingLoop
{
    public static bool Suits(ExampleRunner runner) => !runner.Limits.Apply && runner.Listener is not { NeedsEveryExample: true };

    /// <param name="runner">One that it <see cref="Suits"/>.</param>
    /// <param name="seeds">Gives each example's seed, and afterwards that of the last.</param>
    /// <param name="examples">Counts the examples, apart from the last.</param>
    /// <param name="max">The count that the last example may bring it to.</param>
    /// <returns>The outcome of the last example.</returns>
    [StackTraceHidden]
    public static Outcome Run(ExampleRunner runner, ExampleSeeds seeds, ref int examples, int max)
    {
        try
        {
            return runner.Judge.Of(runner.Context, RunWhilePassing(runner, seeds, ref examples, max));
        }
        catch (Exception error) when (error is not AbortRunException)
        {
            return runner.Judge.Of(runner.Context, error);
        }
    }

    /// <returns>False when the last example's test returned false.</returns>
    [StackTraceHidden]
    private static bool RunWhilePassing(ExampleRunner runner, ExampleSeeds seeds, ref int examples, int max)
    {
        var subject = runner.Subject;
        var context = runner.Context;
        var source = context.Source;
        var listener = runner.Listener;
        var cultures = runner.Cultures;
        while (true)
        {
            cultures.Restore();
            context.Begin(seeds.Next(), guide: null);
            listener?.ExampleBegins(context, new ExampleStart(seeds.Current));
            subject.Generate(source);
            if (context.Remarks?.Discard is not null)
            {
                return true;
            }

            context.IsGenerating = false;
            var holds = subject.Execute();
            if (!holds || context.Remarks is not null || examples + 1 == max)
            {
                return holds;
            }

            examples++;
        }
    }
}
