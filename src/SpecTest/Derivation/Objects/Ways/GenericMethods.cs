using System.Reflection;

namespace SpecTest.Derivation;

/// <summary>Finds the type arguments with which a generic method or class gives a wanted type.</summary>
internal static class GenericMethods
{
    /// <summary>
    /// <c>Success&lt;int&gt;</c> for <c>Success&lt;T&gt;</c> and <c>Result&lt;int&gt;</c>. Null when the wanted type
    /// does not decide every argument. A method that is not generic is returned as it is.
    /// </summary>
    public static MethodInfo? Giving(MethodInfo method, Type wanted)
    {
        if (!method.IsGenericMethodDefinition)
        {
            return method;
        }

        // The wanted type may be what it returns, what that wraps, or an out parameter.
        var outputs = method.GetParameters()
            .Where(Invocation.IsOut)
            .Select(output => output.ParameterType.GetElementType()!);
        foreach (var pattern in outputs.Concat(method.ReturnType.GenericTypeArguments).Prepend(method.ReturnType))
        {
            var arguments = new Type?[method.GetGenericArguments().Length];
            if (!pattern.IsGenericParameter && Unify(pattern, wanted, arguments) && Array.IndexOf(arguments, null) < 0)
            {
                return WithinConstraints(() => method.MakeGenericMethod(arguments!));
            }
        }

        return null;
    }

    /// <summary>A class with the type arguments of another, if it is generic. Null when they do not fit.</summary>
    public static Type? WithArgumentsOf(Type definition, Type other) => definition.IsGenericTypeDefinition
        ? WithinConstraints(() => definition.MakeGenericType(other.GenericTypeArguments))
        : definition;

    private static T? WithinConstraints<T>(Func<T> close)
        where T : class
    {
        try
        {
            return close();
        }
        catch (ArgumentException)
        {
            return null;
        }
    }

    private static bool Unify(Type pattern, Type actual, Type?[] arguments)
    {
        if (pattern.IsGenericMethodParameter)
        {
            return (arguments[pattern.GenericParameterPosition] ??= actual) == actual;
        }

        if (!pattern.ContainsGenericParameters)
        {
            return pattern == actual;
        }

        return pattern.IsGenericType
            && actual.IsGenericType
            && pattern.GetGenericTypeDefinition() == actual.GetGenericTypeDefinition()
            && pattern.GetGenericArguments()
                .Zip(actual.GenericTypeArguments)
                .All(pair => Unify(pair.First, pair.Second, arguments));
    }
}
