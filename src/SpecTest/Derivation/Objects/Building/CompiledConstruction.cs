using System.Linq.Expressions;
using System.Reflection;
using SpecTest.Sampling;
using SpecTest.Strategies;

namespace SpecTest.Derivation;

/// <summary>Draws the parts and builds an object of them, unless its own code refuses one.</summary>
internal delegate T Construction<T>(ChoiceSource source, out Exception? refusal);

/// <summary>
/// Compiles the usual kind of <see cref="ObjectBuilder"/>, so that no value pays for reflection or boxing.
/// </summary>
internal static class CompiledConstruction
{
    /// <summary>Null when the builder does more than call a creator and assign members.</summary>
    public static Construction<T>? Of<T>(ObjectBuilder builder)
    {
        if (builder.PlainMembers is not { } members)
        {
            return null;
        }

        var source = Expression.Parameter(typeof(ChoiceSource));
        var refusal = Expression.Parameter(typeof(Exception).MakeByRefType());
        var sources = Expression.Variable(typeof(Parts));
        var result = Expression.Variable(typeof(T));
        var values = Array.ConvertAll(builder.Parts, part => Expression.Variable(part.ValueType));
        var arguments = values[..^members.Count];
        Expression create = builder.Way.Creator switch
        {
            ConstructorInfo constructor => Expression.New(constructor, arguments),
            MethodInfo factory => Expression.Call(factory, arguments),
            _ => Expression.New(typeof(T)),
        };
        var assignments = members.Select((member, i) =>
            Expression.Assign(Expression.MakeMemberAccess(result, member), values[arguments.Length + i]));
        var build = Expression.Block(typeof(void), [Expression.Assign(result, create), .. assignments]);

        // Drawing stays outside the try, as it does in the builder.
        Expression[] body =
        [
            Expression.Assign(refusal, Expression.Default(typeof(Exception))),
            Expression.Assign(sources, Expression.New(typeof(Parts).GetConstructors()[0], source)),
            .. builder.Parts.Select((part, i) => Expression.Assign(values[i], Generate(part, sources))),
            Expression.TryCatch(build, CatchRefusal(builder, refusal)),
            result,
        ];
        return Expression.Lambda<Construction<T>>(Expression.Block([sources, result, .. values], body), source, refusal)
            .Compile();
    }

    private static CatchBlock CatchRefusal(ObjectBuilder builder, Expression refusal)
    {
        var error = Expression.Variable(typeof(Exception));
        Func<Exception, bool> isRefusal = thrown => builder.Way.IsRefusal(thrown, builder.IsOnlyWay);
        return Expression.Catch(error, Expression.IfThenElse(
            Expression.Invoke(Expression.Constant(isRefusal), error), Expression.Assign(refusal, error), Expression.Rethrow()));
    }

    // With the strategy's own sealed type, the call is direct and can be inlined.
    private static MethodCallExpression Generate(IStrategy part, Expression sources) => Expression.Call(
        Expression.Constant(part),
        part.GetType().GetMethod(nameof(Strategy<>.Generate), BindingFlags.Instance | BindingFlags.NonPublic)!,
        Expression.Call(sources, nameof(Parts.Next), null));
}
