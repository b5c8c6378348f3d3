using System.Linq.Expressions;
using System.Reflection;
using SpecTest.Choices;
using SpecTest.Printing;
using SpecTest.Sampling;
using SpecTest.Strategies;

namespace SpecTest.Derivation;

/// <summary>Draws the parts and builds an object of them, unless its own code refuses one.</summary>
internal delegate T Construction<T>(ChoiceSource source, out Exception? refusal);

/// <summary>A product, like a tuple, except that the object can refuse its parts; they are then drawn again.</summary>
internal sealed class ObjectStrategy<T>(Construction<T> construct, Func<object, string?>? check, bool mayRecurse) : Strategy<T>
{
    internal override bool MayRecurse => mayRecurse;

    /// <summary>An object, or else what refused the last attempt. Either way, one node is added.</summary>
    public Built<T> Try(ChoiceSource source, int attempts)
    {
        var before = source.Sampler.Growth;
        for (var attempt = 1; ; attempt++)
        {
            source.Open(GroupKind.Product, this);
            var value = construct(source, out var refusal);
            source.Close();
            var objection = refusal is not null ? $"{TypeNames.Of(typeof(T))}, which threw {refusal.GetType().Name} when built ({refusal.Message})"
                : value is null ? "a factory method that returned null"
                : check?.Invoke(value);
            if (objection is null || attempt == attempts)
            {
                return new(value, objection);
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
}

internal readonly record struct Built<T>(T Value, string? Objection);

/// <summary>One of several ways to make a type. It gives up sooner than a sole way, so that another gets its turn.</summary>
internal sealed class WayStrategy<T>(ObjectStrategy<T> objects, WayRecord record) : Strategy<Built<T>>
{
    private const int Attempts = 10;

    internal override bool MayRecurse => objects.MayRecurse;

    internal override Built<T> Generate(ChoiceSource source)
    {
        var built = objects.Try(source, Attempts);
        record.Note(built.Objection is null);
        return built;
    }
}

/// <summary>Compiles a type's construction once, so that no value pays for reflection or boxing.</summary>
internal abstract class ObjectCompiler
{
    public static ObjectCompiler For(Type type) => Typed.New<ObjectCompiler>(typeof(ObjectCompiler<>), type);

    /// <param name="parts">The creator's arguments, then one value for each step.</param>
    /// <param name="creator">A constructor or a static method; null for a struct's default.</param>
    /// <param name="steps">Each puts a value into the object.</param>
    /// <param name="check">Names what refuses the finished object.</param>
    /// <param name="wayRecord">Not null for one of several ways; the result is then an option of <see cref="Choice"/>.</param>
    public abstract IStrategy Compile(IStrategy[] parts, MethodBase? creator, List<BuildStep> steps, Func<object, string?>? check, WayRecord? wayRecord);

    /// <summary>Finished objects as an option of <see cref="Choice"/>.</summary>
    public abstract IStrategy Accepted(IStrategy values);

    public abstract IStrategy Choice(IStrategy[] ways);
}

internal sealed class ObjectCompiler<T> : ObjectCompiler
{
    public override IStrategy Compile(IStrategy[] parts, MethodBase? creator, List<BuildStep> steps, Func<object, string?>? check, WayRecord? wayRecord)
    {
        var (source, refusal) = (Expression.Parameter(typeof(ChoiceSource)), Expression.Parameter(typeof(Exception).MakeByRefType()));
        var (sources, result, reached) = (Expression.Variable(typeof(Parts)), Expression.Variable(typeof(T)), Expression.Variable(typeof(int)));
        var values = Array.ConvertAll(parts, part => Expression.Variable(part.ValueType));
        var arguments = values[..^steps.Count];
        Expression create = creator switch
        {
            not null when GuardedCall.IsNeeded(creator) => Expression.Convert(
                Expression.Call(
                    typeof(GuardedCall), nameof(GuardedCall.Invoke), null, Expression.Constant(creator, typeof(MethodBase)), Expression.Constant(null),
                    Expression.NewArrayInit(typeof(object), arguments.Select(value => Expression.Convert(value, typeof(object))))),
                typeof(T)),
            ConstructorInfo constructor => Expression.New(constructor, arguments),
            MethodInfo factory => Expression.Call(factory, arguments),
            _ => Expression.New(typeof(T)),
        };
        var build = Expression.Block(typeof(void), [
            Expression.Assign(result, create),
            .. steps.SelectMany((step, i) => new[] { Expression.Assign(reached, Expression.Constant(i + 1)), step.Apply(result, values[arguments.Length + i]) })]);

        // Beside other ways, one that takes text is commonly a parser, and says no with a FormatException.
        Type[] refusals = wayRecord is null ? [typeof(ArgumentException)] : [typeof(ArgumentException), typeof(FormatException)];
        var error = Expression.Variable(typeof(Exception));
        Action<Exception, object?[], int> note = (thrown, given, step) => FailedBuild.Note(thrown, typeof(T), creator, steps, given, step);
        var boxed = Expression.NewArrayInit(typeof(object), values.Select(value => Expression.Convert(value, typeof(object))));
        CatchBlock[] handlers =
        [
            .. refusals.Select(Expression.Variable).Select(caught => Expression.Catch(caught, Expression.Block(typeof(void), Expression.Assign(refusal, caught)))),
            Expression.Catch(error, Expression.Block(Expression.Invoke(Expression.Constant(note), error, boxed, reached), Expression.Rethrow())),
        ];

        // Drawing stays outside the try: an ArgumentException from a user's strategy is an error, not a refusal.
        Expression[] body =
        [
            Expression.Assign(refusal, Expression.Default(typeof(Exception))),
            Expression.Assign(sources, Expression.New(typeof(Parts).GetConstructors()[0], source)),
            .. parts.Select((part, i) => Expression.Assign(values[i], Generate(part, Expression.Call(sources, nameof(Parts.Next), null)))),
            Expression.TryCatch(build, handlers),
            result,
        ];
        var construct = Expression.Lambda<Construction<T>>(Expression.Block([sources, result, reached, .. values], body), source, refusal).Compile();
        var objects = new ObjectStrategy<T>(construct, check, Array.Exists(parts, part => part.MayRecurse));
        return wayRecord is null ? objects : new WayStrategy<T>(objects, wayRecord);
    }

    public override IStrategy Accepted(IStrategy values) => ((Strategy<T>)values).Select(static value => new Built<T>(value, null));

    public override IStrategy Choice(IStrategy[] ways) => new FilteredStrategy<Built<T>>(
            new OneOfStrategy<Built<T>>([.. ways.Cast<Strategy<Built<T>>>()]),
            static built => built.Objection is null,
            $"{TypeNames.Of(typeof(T))}, whose constructors and factory methods all refused their arguments")
        .Select(static built => built.Value);

    // With the strategy's own sealed type, the call is direct and can be inlined.
    private static MethodCallExpression Generate(IStrategy part, Expression source) => Expression.Call(
        Expression.Constant(part),
        part.GetType().GetMethod(nameof(Strategy<>.Generate), BindingFlags.Instance | BindingFlags.NonPublic)!,
        source);
}
