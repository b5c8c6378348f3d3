using System.Collections;
using System.Globalization;
using System.Numerics;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text;
using SpecTest.Printing;

namespace SpecTest.Derivation;

/// <summary>Turns the few constants that an attribute can hold into the values that they stand for, never losing part of one.</summary>
internal static class Conversion
{
    private static CultureInfo Invariant => CultureInfo.InvariantCulture;

    /// <summary>A new value of the type.</summary>
    /// <exception cref="FormatException">The constant does not fit. The message says why.</exception>
    public static object? To(AnnotatedType target, object? constant)
    {
        var type = target.Type;
        try
        {
            return constant switch
            {
                null => target.IsNullable ? null : throw new FormatException($"null is not a value of {target}; declare it as {target}? to allow null"),
                Array items when FromItems(target, [.. items.Cast<object?>()]) is { } collection => collection,
                Array items when type.IsInstanceOfType(items) => items.Clone(),
                _ when type.IsInstanceOfType(constant) => constant,
                string text when type == typeof(char[]) => text.ToCharArray(),
                string text when Parse(type, text) is { } parsed => parsed,
                char letter when type == typeof(Rune) => new Rune(letter),
                not (bool or char) when constant.GetType().IsPrimitive && FromNumber(type, constant) is { } number => number,
                _ => throw new FormatException($"{Show(constant)} ({TypeNames.Of(constant.GetType())}) cannot be converted to {target}"),
            };
        }
        catch (Exception refusal) when (refusal is OverflowException or ArgumentException)
        {
            throw new FormatException($"{Show(constant)} is not a value of {target}: {refusal.Message.TrimEnd('.')}", refusal);
        }
    }

    public static double AsDouble(object number) => number is Half half ? (double)half : Convert.ToDouble(number, Invariant);

    public static string Show(object? constant) => constant switch
    {
        null => "null",
        string text => $"\"{text}\"",
        bool truth => truth ? "true" : "false",
        Array items => $"[{string.Join(", ", items.Cast<object?>().Select(Show))}]",
        _ => Convert.ToString(constant, Invariant)!,
    };

    private static object? FromNumber(Type type, object number)
    {
        var text = Convert.ToString(number, Invariant)!;
        if (type.IsEnum)
        {
            return number is float or double ? null : Enum.Parse(type, text);
        }

        if (type == typeof(char) || type.Implemented(typeof(INumber<>)) is null)
        {
            return null;
        }

        // Through text, 0.1 becomes 0.1m rather than the binary fraction nearest to it.
        var converted = number is float single && type == typeof(double) ? (double)single : Parse(type, text);
        var isExact = converted switch
        {
            double or float or Half when number is not (float or double) => new BigInteger(AsDouble(converted)) == BigInteger.Parse(text, Invariant),
            float or Half => Convert.ToString(converted, Invariant) == text || AsDouble(converted).Equals(AsDouble(number)),
            decimal exact => exact != 0 || AsDouble(number) == 0,
            _ => true,
        };
        return isExact ? converted : throw new OverflowException("it would be rounded");
    }

    // No reading may depend on the machine's culture or time zone.
    private static object? Parse(Type type, string text)
    {
        try
        {
            return type.IsEnum ? Enum.Parse(type, text)
                : type == typeof(DateTime) ? DateTime.Parse(text, Invariant, DateTimeStyles.AdjustToUniversal)
                : type == typeof(DateTimeOffset) ? DateTimeOffset.Parse(text, Invariant, DateTimeStyles.AssumeUniversal)
                : type == typeof(Uri) ? new Uri(text, text.StartsWith('/') ? UriKind.Relative : UriKind.RelativeOrAbsolute)
                : type == typeof(Rune) ? text.EnumerateRunes().ToArray() is [var rune] ? rune : throw new FormatException("It is not one character.")
                : Call(type, text, NumberStyles.Float, Invariant) ?? CallParsable(type, text) ?? Call(type, text, Invariant) ?? Call(type, text);
        }
        catch (FormatException refusal)
        {
            throw new ArgumentException(refusal.Message, refusal);
        }
    }

    private static object? Call(Type type, params object[] arguments) =>
        type.GetMethod("Parse", BindingFlags.Public | BindingFlags.Static, Type.GetTypeArray(arguments)) is { } parse && parse.ReturnType == type
            ? Invoke(parse, arguments)
            : null;

    private static object? CallParsable(Type type, string text) =>
        type.Implemented(typeof(IParsable<>))?.GenericTypeArguments[0] != type
            ? null
            : Invoke(typeof(Conversion).GetMethod(nameof(ParseAs), BindingFlags.NonPublic | BindingFlags.Static)!.MakeGenericMethod(type), text);

    private static T ParseAs<T>(string text)
        where T : IParsable<T> => T.Parse(text, Invariant);

    private static object? FromItems(AnnotatedType target, object?[] items)
    {
        var (type, arguments) = (target.Type, target.Arguments);
        if (type.IsSZArray)
        {
            var array = Array.CreateInstance(arguments[0].Declared, items.Length);
            for (var i = 0; i < items.Length; i++)
            {
                array.SetValue(To(arguments[0], items[i]), i);
            }

            return array;
        }

        if (CollectionMakers.Find(type) is { } maker)
        {
            var element = arguments.Length == 1
                ? arguments[0]
                : new AnnotatedType(typeof(KeyValuePair<,>).MakeGenericType(type.GenericTypeArguments), false, arguments);
            var elements = FromItems(new AnnotatedType(element.Declared.MakeArrayType(), false, [element]), items);
            var source = maker.GetParameters()[0].ParameterType.GetConstructor([typeof(IEnumerable<>).MakeGenericType(element.Declared)])!;
            return Invoke(maker, Invoke(source, (IEnumerable)elements!));
        }

        var isTuple = type.IsAssignableTo(typeof(ITuple)) || target.Definition == typeof(KeyValuePair<,>);
        return isTuple && arguments.Length == items.Length && type.GetConstructor(type.GenericTypeArguments) is { } constructor
            ? Invoke(constructor, [.. arguments.Zip(items, To)])
            : null;
    }

    private static object? Invoke(MethodBase method, params object?[] arguments) => method is ConstructorInfo constructor
        ? constructor.Invoke(BindingFlags.DoNotWrapExceptions, null, arguments, null)
        : method.Invoke(null, BindingFlags.DoNotWrapExceptions, null, arguments, null);
}
