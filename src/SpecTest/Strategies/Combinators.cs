using SpecTest.Foundation;
using SpecTest.Strategies;

namespace SpecTest;

/// <summary>The built-in strategies. All bounds are inclusive.</summary>
public static partial class Strategy
{
    /// <summary>Always <paramref name="value"/>: the same instance each time, so the test must not change it.</summary>
    public static Strategy<T> Just<T>(T value) => RememberedZoneStrategy.Around(new ConstantStrategy<T>(value));

    /// <summary>One of the given values. Shrinks towards the first.</summary>
    public static Strategy<T> SampledFrom<T>(params T[] values)
    {
        Require.That(Require.NotNull(values).Length > 0, "Strategy.SampledFrom: values is empty. Give at least one.");
        return typeof(T) == typeof(TimeZoneInfo)
            ? (Strategy<T>)(object)new SampledZoneStrategy([.. values.Cast<TimeZoneInfo?>()])
            : new SampledStrategy<T>([.. values]);
    }

    /// <summary>False or true. Shrinks towards false.</summary>
    public static Strategy<bool> Booleans() => new SampledStrategy<bool>([false, true]);

    /// <summary>A value of one of the options. Shrinks towards the first, so put the simplest there.</summary>
    public static Strategy<T> OneOf<T>(params Strategy<T>[] options)
    {
        Require.That(Require.NotNull(options).Length > 0, "Strategy.OneOf: options is empty. Give at least one.");
        foreach (var option in options)
        {
            Require.NotNull(option);
        }

        return new OneOfStrategy<T>([.. options]);
    }

    /// <summary>
    /// A value of one of the options, each chosen in proportion to its weight: with <c>(3, a), (1, b)</c>, three values
    /// in four come from <c>a</c>. Shrinks towards the first option. One of weight 0 is never used.
    /// </summary>
    public static Strategy<T> Weighted<T>(params (int Weight, Strategy<T> Strategy)[] options)
    {
        Require.That(Require.NotNull(options).Length > 0, "Strategy.Weighted: options is empty. Give at least one.");
        for (var i = 0; i < options.Length; i++)
        {
            Require.NotNull(options[i].Strategy, $"the strategy of option {i + 1}");
            Require.That(
                options[i].Weight >= 0,
                $"Strategy.Weighted: option {i + 1} has a negative weight. Use 0 to switch an option off.");
        }

        var used = Array.FindAll(options, option => option.Weight > 0);
        Require.That(used.Length > 0, "Strategy.Weighted: every weight is 0. Give at least one option a higher one.");
        return new WeightedStrategy<T>(used);
    }

    /// <summary>The strategy's values, or null. Shrinks towards null.</summary>
    public static Strategy<T?> OrNull<T>(this Strategy<T> strategy)
        where T : class? => new OptionalStrategy<T?>(Require.NotNull(strategy)!);

    /// <summary>The strategy's values, or null. Shrinks towards null.</summary>
    /// <param name="strategy">The values other than null.</param>
    /// <param name="_">Unused. C# cannot overload on a constraint alone.</param>
    public static Strategy<T?> OrNull<T>(this Strategy<T> strategy, T? _ = null)
        where T : struct => new OptionalStrategy<T?>(Require.NotNull(strategy).Select(static value => (T?)value));

    /// <summary>Finite trees: a leaf, or what <paramref name="extend"/> builds from smaller trees.</summary>
    public static Strategy<T> Recursive<T>(Strategy<T> leaves, Func<Strategy<T>, Strategy<T>> extend) =>
        new RecursiveStrategy<T>(Require.NotNull(leaves), Require.NotNull(extend));

    /// <summary>A strategy that is defined when it is first used, so that strategies can refer to themselves and each other.</summary>
    public static Strategy<T> Deferred<T>(Func<Strategy<T>> definition) => new DeferredStrategy<T>(Require.NotNull(definition));

    /// <summary>Values built by ordinary code that draws what it needs with <see cref="Draw.From"/>.</summary>
    public static Strategy<T> Composite<T>(Func<Draw, T> build) => new CompositeStrategy<T>(Require.NotNull(build));
}
