using System.Globalization;
using System.Numerics;
using System.Reflection;

namespace SpecTest.Derivation;

/// <summary>A number, a date or a duration among a call's arguments, or inside one of them.</summary>
/// <param name="Name">The parameter or the member that holds it.</param>
/// <param name="Type">Its type.</param>
/// <param name="Size">As <see cref="Quantities.SizeOf"/> gives it.</param>
/// <param name="IsElement">Whether it is in a collection or a tuple, where no attribute can reach it.</param>
internal readonly record struct Quantity(string Name, Type Type, double Size, bool IsElement);

/// <summary>The values that take little room themselves, and can still ask for any amount of work.</summary>
internal static class Quantities
{
    /// <summary>Dates are measured from here, so that smaller ones are nearer to each other.</summary>
    private static readonly DateTime s_origin = new(2000, 1, 1);

    private static readonly HashSet<Type> s_types =
    [
        typeof(sbyte), typeof(byte), typeof(short), typeof(ushort), typeof(int), typeof(uint), typeof(long),
        typeof(ulong), typeof(Int128), typeof(UInt128), typeof(BigInteger), typeof(float), typeof(double),
        typeof(decimal), typeof(TimeSpan), typeof(DateTime), typeof(DateTimeOffset), typeof(DateOnly),
    ];

    public static bool Includes(Type type) => s_types.Contains(type);

    public static bool IsDate(Type type) =>
        type == typeof(DateTime) || type == typeof(DateTimeOffset) || type == typeof(DateOnly);

    /// <summary>Whether an argument could be one, or have one inside.</summary>
    public static bool AreTakenBy(MethodBase method) =>
        Array.Exists(method.GetParameters(), parameter => !parameter.IsOut && MayBeIn(parameter.ParameterType.Referent(), []));

    /// <summary>A finite number with the value's sign. Time is in seconds.</summary>
    public static double SizeOf(object value)
    {
        var size = value switch
        {
            TimeSpan span => span.TotalSeconds,
            DateTime date => (date - s_origin).TotalSeconds,
            DateTimeOffset date => (date.UtcDateTime - s_origin).TotalSeconds,
            DateOnly date => (date.ToDateTime(TimeOnly.MinValue) - s_origin).TotalSeconds,
            BigInteger number => (double)number,
            Int128 number => (double)number,
            UInt128 number => (double)number,
            _ => Convert.ToDouble(value, CultureInfo.InvariantCulture),
        };
        return double.IsNaN(size) ? 0 : Math.Clamp(size, double.MinValue, double.MaxValue);
    }

    /// <summary>A value of the same type, with about that size, which must be nearer to zero than its own.</summary>
    public static object Resize(object value, double size)
    {
        var whole = Math.Truncate(size);
        return value switch
        {
            TimeSpan => TimeSpan.FromSeconds(whole),
            DateTime date => DateTime.SpecifyKind(DateAt(whole, like: date), date.Kind),
            DateTimeOffset date => new DateTimeOffset(DateAt(whole, like: date.DateTime), TimeSpan.Zero),
            DateOnly => DateOnly.FromDateTime(s_origin.AddSeconds(whole)),
            BigInteger => new BigInteger(whole),
            Int128 => (Int128)whole,
            UInt128 => (UInt128)whole,
            _ => Convert.ChangeType(whole, value.GetType(), CultureInfo.InvariantCulture),
        };
    }

    /// <summary>A date at midnight stays there, for a loop that adds days until it meets another.</summary>
    private static DateTime DateAt(double seconds, DateTime like)
    {
        var date = s_origin.AddSeconds(seconds);
        return like.TimeOfDay == TimeSpan.Zero ? date.Date : date;
    }

    private static bool MayBeIn(Type type, HashSet<Type> seen)
    {
        if (Includes(type))
        {
            return true;
        }

        if (type.IsEnum || type == typeof(byte[]) || !seen.Add(type))
        {
            return false;
        }

        if (type.HasElementType)
        {
            return MayBeIn(type.GetElementType()!, seen);
        }

        return type.IsFramework()
            ? Array.Exists(type.GenericTypeArguments, argument => MayBeIn(argument, seen))
            : type.IsAbstract || InputCopier.FieldsOf(type).Any(field => MayBeIn(field.FieldType, seen));
    }
}
