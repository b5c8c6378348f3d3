using SpecTest.Choices;
using SpecTest.Strategies;

namespace SpecTest.Derivation;

/// <summary>The generic combinators, for a type that is known only at run time.</summary>
internal abstract class Typed
{
    public static Typed For(Type type) => New<Typed>(typeof(Typed<>), type);

    /// <summary>An instance of a generic class whose base class hides its type arguments.</summary>
    public static TBase New<TBase>(Type definition, params Type[] arguments) => (TBase)Activator.CreateInstance(definition.MakeGenericType(arguments))!;

    public static Strategy<object?> Boxed(IStrategy values) => (Strategy<object?>)Convert<object?>(values);

    public abstract IStrategy Deferred(Func<IStrategy> definition);

    public abstract IStrategy SampledFrom(IEnumerable<object?> values);

    public abstract IStrategy OneOf(IEnumerable<IStrategy> options);

    public abstract IStrategy OrNull(IStrategy values);

    public abstract IStrategy Where(IStrategy values, Func<object?, bool> keep, string name);

    /// <summary>The values of a strategy for a subtype, as this type.</summary>
    public abstract IStrategy Cast(IStrategy values);

    /// <summary>Applies a <c>Func&lt;T, TResult&gt;</c>.</summary>
    public abstract IStrategy Select(IStrategy values, Delegate map);

    public abstract IStrategy Arrays(IStrategy element, LongRange lengths);

    public abstract IStrategy Lists(IStrategy element, LongRange lengths);

    /// <summary>Each value as a finished <see cref="Task{T}"/>, <see cref="ValueTask{T}"/> or <see cref="Lazy{T}"/>.</summary>
    public abstract IStrategy Completed(IStrategy values, Type definition);

    private protected abstract IStrategy SelectFrom<TSource>(Strategy<TSource> values, Delegate map);

    private protected abstract IStrategy CastTo<TTarget>(IStrategy values);

    private protected static IStrategy Map<TSource>(Strategy<TSource> values, Delegate map) => For(map.Method.ReturnType).SelectFrom(values, map);

    private protected static IStrategy Convert<TTarget>(IStrategy values) => values as Strategy<TTarget> ?? For(values.ValueType).CastTo<TTarget>(values);
}

internal sealed class Typed<T> : Typed
{
    public override IStrategy Deferred(Func<IStrategy> definition) => new DeferredStrategy<T>(() => (Strategy<T>)definition());

    public override IStrategy SampledFrom(IEnumerable<object?> values) => new SampledStrategy<T>([.. values.Select(value => (T)value!)]);

    public override IStrategy OneOf(IEnumerable<IStrategy> options) => new OneOfStrategy<T>([.. options.Select(option => (Strategy<T>)Cast(option))]);

    public override IStrategy OrNull(IStrategy values) => new OptionalStrategy<T>((Strategy<T>)Cast(values));

    public override IStrategy Where(IStrategy values, Func<object?, bool> keep, string name) =>
        new FilteredStrategy<T>((Strategy<T>)values, value => keep(value), name);

    public override IStrategy Cast(IStrategy values) => Convert<T>(values);

    public override IStrategy Select(IStrategy values, Delegate map) => Map((Strategy<T>)values, map);

    public override IStrategy Arrays(IStrategy element, LongRange lengths) => new ArrayStrategy<T>((Strategy<T>)element, lengths);

    public override IStrategy Lists(IStrategy element, LongRange lengths) => new ListStrategy<T>((Strategy<T>)element, lengths);

    public override IStrategy Completed(IStrategy values, Type definition) =>
        definition == typeof(Task<>) ? ((Strategy<T>)values).Select(Task.FromResult)
        : definition == typeof(Lazy<>) ? ((Strategy<T>)values).Select(static value => new Lazy<T>(value))
        : ((Strategy<T>)values).Select(ValueTask.FromResult);

    private protected override IStrategy SelectFrom<TSource>(Strategy<TSource> values, Delegate map) => values.Select((Func<TSource, T>)map);

    private protected override IStrategy CastTo<TTarget>(IStrategy values) => Nullable.GetUnderlyingType(typeof(TTarget)) == typeof(T)
        ? new MappedStrategy<T, TTarget>((Strategy<T>)values, typeof(Lifting).GetMethod(nameof(Lifting.Lift))!.MakeGenericMethod(typeof(T))
            .CreateDelegate<Func<T, TTarget>>())
        : new MappedStrategy<T, TTarget>((Strategy<T>)values, static value => (TTarget)(object?)value!);
}

file static class Lifting
{
    public static T? Lift<T>(T value)
        where T : struct => value;
}
