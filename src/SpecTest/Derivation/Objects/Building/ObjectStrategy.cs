using SpecTest.Choices;
using SpecTest.Printing;
using SpecTest.Sampling;
using SpecTest.Strategies;

namespace SpecTest.Derivation;

/// <summary>An object, or else what refused it, in words that complete "discarded by ...".</summary>
internal readonly record struct Built<T>(T Value, string? Objection);

/// <summary>A product, like a tuple, except that the object can refuse its parts; they are then drawn again.</summary>
/// <param name="builder">Makes the object.</param>
/// <param name="check">Names what refuses a finished object.</param>
/// <param name="record">Hears whether the way ever gives a value.</param>
internal sealed class ObjectStrategy<T>(ObjectBuilder builder, Func<object, string?>? check, WayRecord? record) : Strategy<T>
{
    /// <summary>
    /// The first attempts draw from the whole range, so that code which refuses little still gets its extremes.
    /// </summary>
    private const int AttemptsWithoutHints = 2;

    /// <summary>
    /// Compiling takes as long as some thousands of objects do by reflection, which most runs never reach.
    /// </summary>
    private const int ObjectsBeforeCompiling = 2000;

    private Construction<T>? _compiled;
    private int _built;

    internal override bool MayRecurse { get; } = builder.MayRecurse;

    /// <summary>An object, or else what refused the last attempt. Either way, one node is added.</summary>
    public Built<T> Try(ChoiceSource source, int attempts)
    {
        var before = source.Sampler.Growth;
        for (var attempt = 1; ; attempt++)
        {
            source.Open(GroupKind.Product, this);
            var built = Build(source, usesHints: attempt > AttemptsWithoutHints && attempt % 4 != 0);
            source.Close();
            var objection = built.Objection ?? check?.Invoke(built.Value!);
            if (objection is null)
            {
                if (record is { IsLifted: false })
                {
                    record.NoteValue();
                }

                return built;
            }

            if (attempt == attempts)
            {
                record?.NoteRefusal(built.Objection is null ? objection : null);
                return new(built.Value, objection);
            }

            if (!source.Reject(before))
            {
                throw new DiscardException(objection);
            }
        }
    }

    internal override T Generate(ChoiceSource source)
    {
        var built = Try(source, FilteredStrategy<T>.Attempts);
        return built.Objection is null ? built.Value : throw new DiscardException(built.Objection);
    }

    private Built<T> Build(ChoiceSource source, bool usesHints)
    {
        if (_compiled is null || usesHints || source.IsPrinted || source.Sampler.OpenHistories > 0)
        {
            return BuildByReflection(source, usesHints);
        }

        var value = _compiled(source, out var refusal);
        return new(
            value, refusal is not null ? builder.Objection(refusal) : value is null ? builder.GaveNothing : null);
    }

    private Built<T> BuildByReflection(ChoiceSource source, bool usesHints)
    {
        if (_built < ObjectsBeforeCompiling && Interlocked.Increment(ref _built) == ObjectsBeforeCompiling)
        {
            _compiled = CompiledConstruction.Of<T>(builder);
        }

        var built = builder.Build(source, usesHints, source.IsPrinted);
        return new(built.Objection is null ? (T)built.Value! : default!, built.Objection);
    }
}

/// <summary>
/// One of several ways to make a type. It gives up sooner than a sole way, so that another gets its turn.
/// </summary>
internal sealed class WayStrategy<T>(ObjectStrategy<T> objects) : Strategy<Built<T>>
{
    private const int Attempts = 10;

    internal override bool MayRecurse => objects.MayRecurse;

    internal override Built<T> Generate(ChoiceSource source) => objects.Try(source, Attempts);
}

/// <summary>The strategies of objects, for a type that is known only at run time.</summary>
internal abstract class ObjectStrategies
{
    public static ObjectStrategies For(Type type) => Typed.New<ObjectStrategies>(typeof(ObjectStrategies<>), type);

    /// <summary>
    /// The objects of one way. Unless it is the only one, the result is an option of <see cref="Choice"/>.
    /// </summary>
    public abstract IStrategy OfWay(ObjectBuilder builder, Func<object, string?>? check, WayRecord? record);

    /// <summary>Finished objects as an option of <see cref="Choice"/>.</summary>
    public abstract IStrategy Accepted(IStrategy values);

    public abstract IStrategy Choice(IStrategy[] ways);

    public abstract IStrategy OfSubtypes(IStrategy[] subtypes);
}

internal sealed class ObjectStrategies<T> : ObjectStrategies
{
    public override IStrategy OfWay(ObjectBuilder builder, Func<object, string?>? check, WayRecord? record)
    {
        var objects = new ObjectStrategy<T>(builder, check, record);
        return builder.IsOnlyWay ? objects : new WayStrategy<T>(objects);
    }

    public override IStrategy Accepted(IStrategy values) =>
        ((Strategy<T>)values).Select(static value => new Built<T>(value, null));

    public override IStrategy Choice(IStrategy[] ways)
    {
        var options =
            new RecoveringStrategy<Built<T>>(new OneOfStrategy<Built<T>>([.. ways.Cast<Strategy<Built<T>>>()]));
        var name = $"{TypeNames.Of(typeof(T))}, whose constructors and factory methods all refused their arguments";
        return new FilteredStrategy<Built<T>>(options, static built => built.Objection is null, name)
            .Select(static built => built.Value);
    }

    public override IStrategy OfSubtypes(IStrategy[] subtypes) =>
        new RecoveringStrategy<T>((OneOfStrategy<T>)Typed.For(typeof(T)).OneOf(subtypes));
}
