using System.Linq.Expressions;
using System.Reflection;
using SpecTest.Choices;
using SpecTest.Printing;
using SpecTest.Strategies;

namespace SpecTest.Derivation;

/// <summary>Draws the parts and builds an object of them, unless its own code refuses one.</summary>
internal delegate T Construction<T>(ChoiceSource source, out ArgumentException? refusal);

/// <summary>A product, like a tuple, except that the object can refuse its parts; they are then drawn again.</summary>
internal sealed class ObjectStrategy<T>(Construction<T> construct, Func<object, string?>? check, bool mayRecurse) : Strategy<T>
{
    internal override bool MayRecurse => mayRecurse;

    internal override T Generate(ChoiceSource source)
    {
        var before = source.Sampler.Growth;
        for (var attempt = 1; ; attempt++)
        {
            source.Open(SpanKind.Product, this);
            var value = construct(source, out var refusal);
            source.Close();
            var objection = refusal is not null ? null : value is null ? "a factory method that returned null" : check?.Invoke(value);
            if (refusal is null && objection is null)
            {
                return value;
            }

            if (!source.Reject(before) || attempt == FilteredStrategy<T>.Attempts)
            {
                throw new DiscardException(objection ?? $"{TypeNames.Of(typeof(T))}, which threw {refusal!.GetType().Name} when built ({refusal.Message})");
            }
        }
    }
}

/// <summary>Compiles a type's construction once, so that no value pays for reflection or boxing.</summary>
internal abstract class ObjectCompiler
{
    /// <param name="parts">The creator's arguments, then one value for each store.</param>
    /// <param name="creator">A constructor or a static method; null for a struct's default.</param>
    /// <param name="stores">Each puts a value into the object.</param>
    /// <param name="check">Names what refuses the finished object.</param>
    public abstract IStrategy Compile(IStrategy[] parts, MethodBase? creator, List<Func<Expression, Expression, Expression>> stores, Func<object, string?>? check);
}

internal sealed class ObjectCompiler<T> : ObjectCompiler
{
    public override IStrategy Compile(IStrategy[] parts, MethodBase? creator, List<Func<Expression, Expression, Expression>> stores, Func<object, string?>? check)
    {
        var (source, refusal) = (Expression.Parameter(typeof(ChoiceSource)), Expression.Parameter(typeof(ArgumentException).MakeByRefType()));
        var (sources, result, caught) = (Expression.Variable(typeof(Parts)), Expression.Variable(typeof(T)), Expression.Variable(typeof(ArgumentException)));
        var values = Array.ConvertAll(parts, part => Expression.Variable(part.ValueType));
        var arguments = values[..^stores.Count];
        Expression create = creator switch
        {
            ConstructorInfo constructor => Expression.New(constructor, arguments),
            MethodInfo factory => Expression.Call(factory, arguments),
            _ => Expression.New(typeof(T)),
        };

        // Drawing stays outside the try: an ArgumentException from a user's strategy is an error, not a refusal.
        Expression[] steps =
        [
            Expression.Assign(refusal, Expression.Default(typeof(ArgumentException))),
            Expression.Assign(sources, Expression.New(typeof(Parts).GetConstructors()[0], source)),
            .. parts.Select((part, i) => Expression.Assign(values[i], Generate(part, Expression.Call(sources, nameof(Parts.Next), null)))),
            Expression.TryCatch(
                Expression.Block(typeof(void), [Expression.Assign(result, create), .. stores.Select((store, i) => store(result, values[arguments.Length + i]))]),
                Expression.Catch(caught, Expression.Block(typeof(void), Expression.Assign(refusal, caught)))),
            result,
        ];
        var construct = Expression.Lambda<Construction<T>>(Expression.Block([sources, result, .. values], steps), source, refusal).Compile();
        return new ObjectStrategy<T>(construct, check, Array.Exists(parts, part => part.MayRecurse));
    }

    // With the strategy's own sealed type, the call is direct and can be inlined.
    private static MethodCallExpression Generate(IStrategy part, Expression source) => Expression.Call(
        Expression.Constant(part),
        part.GetType().GetMethod(nameof(Strategy<>.Generate), BindingFlags.Instance | BindingFlags.NonPublic)!,
        source);
}
