using System.Runtime.CompilerServices;
using SpecTest.Choices;
using SpecTest.Context;
using SpecTest.Foundation;
using SpecTest.Sampling;
using SpecTest.Strategies;

namespace SpecTest;

/// <summary>
/// Describes the valid values of <typeparamref name="T"/>. Start from the methods of <see cref="Strategy"/> and compose
/// them with LINQ: whatever you build shrinks by itself, and never to a value outside its constraints.
/// </summary>
/// <typeparam name="T">The type of the values.</typeparam>
public abstract class Strategy<T> : IStrategy
{
    private const int SampleAttempts = 1000;

    private protected Strategy()
    {
    }

    Type IStrategy.ValueType => typeof(T);

    bool IStrategy.MayRecurse => MayRecurse;

    /// <summary>Whether a value could contain one of the strategy that encloses this. Such a branch is avoided to end a recursion.</summary>
    internal virtual bool MayRecurse => false;

    /// <summary>At least as many as there are distinct values.</summary>
    internal virtual int MaxDistinct => int.MaxValue;

    /// <summary>Transforms each value.</summary>
    public Strategy<TResult> Select<TResult>(Func<T, TResult> map) =>
        RememberedZoneStrategy.Around(Map(Require.NotNull(map)));

    /// <summary>Keeps the values that <paramref name="keep"/> accepts. Prefer bounds where they can say the same.</summary>
    /// <param name="keep">A pure test of a value.</param>
    /// <param name="keepText">Filled in by the compiler, so that a filter that refuses too much can be named.</param>
    public Strategy<T> Where(Func<T, bool> keep, [CallerArgumentExpression(nameof(keep))] string? keepText = null) =>
        new FilteredStrategy<T>(this, Require.NotNull(keep), $"the filter Where({keepText})");

    /// <summary>Draws a value, then draws from the strategy that it selects.</summary>
    public Strategy<TResult> SelectMany<TResult>(Func<T, Strategy<TResult>> bind) =>
        new BoundStrategy<T, TResult, TResult>(this, Require.NotNull(bind), static (_, second) => second);

    /// <summary>Draws a value, draws from the strategy that it selects, and combines the two. Query syntax calls this.</summary>
    public Strategy<TResult> SelectMany<TSecond, TResult>(Func<T, Strategy<TSecond>> bind, Func<T, TSecond, TResult> combine) =>
        new BoundStrategy<T, TSecond, TResult>(this, Require.NotNull(bind), Require.NotNull(combine));

    /// <summary>Generates values to look at. One seed always gives the same values.</summary>
    /// <exception cref="StrategyGenerationException">The strategy's filters refuse everything.</exception>
    public IReadOnlyList<T> Sample(int count, ulong? seed = null)
    {
        Require.That(count >= 0, $"Sample: count is {count}, but it cannot be negative.");
        var (context, stream) = (new ExampleContext(), seed ?? (ulong)Random.Shared.NextInt64());
        using var scope = context.Enter();
        var values = new List<T>(count);
        var misses = 0;
        for (ulong index = 0; values.Count < count; index++)
        {
            context.Begin(Prng.Mix(stream, index), null);
            try
            {
                values.Add(Generate(context.Source));
                misses = 0;
            }
            catch (DiscardException discard)
            {
                if (++misses == SampleAttempts)
                {
                    throw new StrategyGenerationException($"No valid value in {misses} attempts. The last was discarded by {discard.Message}.");
                }
            }
        }

        return values;
    }

    object? IStrategy.GenerateBoxed(ChoiceSource source) => Generate(source);

    /// <summary>Builds one value. It must depend on the source's choices alone, and add exactly one node.</summary>
    internal abstract T Generate(ChoiceSource source);

    /// <summary>The commonest leaf and the commonest node of a composed value override this, to save a call for each.</summary>
    internal virtual Strategy<TResult> Map<TResult>(Func<T, TResult> map) => new MappedStrategy<T, TResult>(this, map);

    /// <summary>Adds one node for each element of a collection. Integers override it to draw them all at once.</summary>
    internal virtual void Fill(ChoiceSource source, Span<T> values)
    {
        for (var i = 0; i < values.Length; i++)
        {
            values[i] = Generate(source);
        }
    }
}
