using System.Linq.Expressions;
using System.Reflection;

namespace SpecTest.Derivation;

/// <summary>
/// A span cannot be kept as an example. So a parameter that is one gets an array, or a string for read-only
/// characters, which becomes the span only in the call.
/// </summary>
internal static class Spans
{
    public static bool IsSpan(Type type) => type.Referent() is { IsByRefLike: true, IsGenericType: true } generic
        && generic.GetGenericTypeDefinition() is var definition
        && (definition == typeof(Span<>) || definition == typeof(ReadOnlySpan<>));

    /// <summary>The type that is generated for a parameter's type. For any but a span, that type itself.</summary>
    public static Type StoredAs(Type type) =>
        !IsSpan(type) ? type
        : type.Referent() == typeof(ReadOnlySpan<char>) ? typeof(string)
        : type.Referent().GenericTypeArguments[0].MakeArrayType();

    public static Slot AsStored(Slot slot)
    {
        if (!IsSpan(slot.Type.Type))
        {
            return slot;
        }

        // The default of an optional span cannot be kept either.
        var stored = StoredAs(slot.Type.Type);
        return slot with { Type = new(stored, false, stored.IsArray ? slot.Type.Arguments : []), Parameter = null };
    }

    /// <summary>
    /// Calls a method or a constructor that takes a span, given its target and its arguments as they are stored. Null
    /// for any other, which reflection can call.
    /// </summary>
    public static Func<object?, object?[], object?>? Caller(MethodBase method)
    {
        var parameters = method.GetParameters();
        if (!Array.Exists(parameters, parameter => IsSpan(parameter.ParameterType)))
        {
            return null;
        }

        // It is compiled at the first call, after whatever cannot be generated has been reported.
        var compiled = new Lazy<Func<object?, object?[], object?>>(() => Compile(method, parameters));
        return (target, arguments) => compiled.Value(target, arguments);
    }

    private static Func<object?, object?[], object?> Compile(MethodBase method, ParameterInfo[] parameters)
    {
        var target = Expression.Parameter(typeof(object));
        var arguments = Expression.Parameter(typeof(object[]));
        var values = parameters.Select(parameter => Argument(parameter, arguments));
        var owner = method is MethodInfo { IsStatic: false } ? Expression.Convert(target, method.DeclaringType!) : null;
        Expression call = method is ConstructorInfo constructor
            ? Expression.New(constructor, values)
            : Expression.Call(owner, (MethodInfo)method, values);
        Expression result = call.Type != typeof(void) && call.Type.IsStorable()
            ? Expression.Convert(call, typeof(object))
            : Expression.Block(call, Expression.Constant(null));
        return Expression.Lambda<Func<object?, object?[], object?>>(result, target, arguments).Compile();
    }

    private static Expression Argument(ParameterInfo parameter, ParameterExpression arguments)
    {
        var type = parameter.ParameterType.Referent();
        if (parameter.IsOut)
        {
            return Expression.Default(type);
        }

        var given = Expression.ArrayIndex(arguments, Expression.Constant(parameter.Position));
        var stored = Expression.Convert(given, StoredAs(type));
        return IsSpan(type) ? Expression.Convert(stored, type) : stored;
    }
}
