using System.Collections;
using System.Collections.Concurrent;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text;
using SpecTest.Choices;

namespace SpecTest.Inspection;

/// <summary>
/// A digest of all that an object holds, to tell whether it has changed or equals another. It reads fields, so it runs
/// none of the user's code. It differs between processes, so it is never stored.
/// </summary>
internal sealed class Contents
{
    private const int Deepest = 400;

    private static readonly ConcurrentDictionary<Type, FieldInfo[]> s_fields = new();

    private HashSet<object>? _seen;
    private ulong _digest;

    public static ulong DigestOf(object? value)
    {
        var contents = new Contents();
        contents.Add(value, depth: 0);
        return contents._digest;
    }

    public static bool AreSame(object? one, object? other) =>
        ReferenceEquals(one, other) || DigestOf(one) == DigestOf(other);

    /// <summary>Whether a field only saves working a value out again, so that reading the object may fill it.</summary>
    public static bool IsCache(FieldInfo field) => !field.IsInitOnly && !field.IsPublic && !field.Name.StartsWith('<')
        && (field.Name.Contains("hashcode", StringComparison.OrdinalIgnoreCase)
            || field.Name.Contains("cached", StringComparison.OrdinalIgnoreCase));

    private static ulong? BitsOf(object value) => value switch
    {
        string text => Prng.HashOf(text),
        StringBuilder text => Prng.HashOf(text.ToString()),
        double number => BitConverter.DoubleToUInt64Bits(number),
        float number => BitConverter.SingleToUInt32Bits(number),
        long number => (ulong)number,
        ulong number => number,
        char letter => letter,
        sbyte number => (byte)number,
        Enum member => BitsOf(Convert.ChangeType(member, member.GetTypeCode(), provider: null)),
        _ => value.GetType().IsPrimitive ? (ulong)value.GetHashCode() : null,
    };

    private static FieldInfo[] FieldsOf(Type type) => s_fields.GetOrAdd(type, static known =>
        [.. known.StateFields().Where(field => !IsCache(field) && !field.FieldType.IsPointer)]);

    /// <summary>Whether it is a collection of .NET that holds its items, so that reading them runs no query.</summary>
    public static bool HoldsItems(Type type) => type.IsArray || type.Lineage().Any(ancestor =>
        ancestor.IsFramework()
        && ancestor.Namespace?.StartsWith("System.Collections", StringComparison.Ordinal) == true
        && ancestor.IsAssignableTo(typeof(IEnumerable)));

    private void Mix(ulong bits) => _digest = Prng.Mix(_digest, bits);

    private void Add(object? value, int depth)
    {
        if (value is null)
        {
            Mix(0);
            return;
        }

        var type = value.GetType();
        Mix((ulong)type.TypeHandle.Value);
        if (BitsOf(value) is { } bits)
        {
            Mix(bits);
            return;
        }

        var isNew = type.IsValueType || (_seen ??= new(ReferenceEqualityComparer.Instance)).Add(value);
        if (isNew && depth < Deepest && RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            AddParts(value, type, depth + 1);
        }
    }

    private void AddParts(object value, Type type, int depth)
    {
        var holdsItems = !type.IsValueType && HoldsItems(type);
        if (holdsItems)
        {
            foreach (var item in (IEnumerable)value)
            {
                Add(item, depth);
            }
        }

        if (type.IsValueType || (!type.IsArray && !type.IsFramework()) || value is ITuple)
        {
            foreach (var field in FieldsOf(type))
            {
                Add(field.GetValue(value), depth);
            }
        }
        else if (value is Uri or Version or System.Net.IPAddress or MemberInfo or TimeZoneInfo or IFormatProvider)
        {
            // The fields of other classes of .NET change as they are read, so only these are told apart.
            Mix((ulong)value.GetHashCode());
        }
    }
}
