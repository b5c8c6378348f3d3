using System.Collections;
using System.Net;
using System.Numerics;
using System.Reflection;
using System.Text;
using SpecTest.Printing;

namespace SpecTest.Derivation;

/// <summary>
/// A number that stands for an argument's contents, and the C# that works it out. Unlike the hash code of a string or a
/// record, it is the same in every process.
/// </summary>
/// <param name="Of">The number for a value.</param>
/// <param name="Code">An <c>int</c> expression that needs no parentheses, given one for the value.</param>
internal sealed record ArgumentKey(Func<object?, int> Of, Func<string, string> Code)
{
    private const int Deepest = 4;

    private static readonly Type[] s_stableHashes =
    [
        typeof(double), typeof(float), typeof(Half), typeof(decimal), typeof(Guid), typeof(Rune), typeof(Version), typeof(long), typeof(ulong), typeof(nint),
        typeof(nuint), typeof(DateTime), typeof(DateTimeOffset), typeof(DateOnly), typeof(TimeOnly), typeof(TimeSpan),
    ];

    public static ArgumentKey For(AnnotatedType type, int depth = 0)
    {
        var key = NotNull(type, depth);
        return new(
            value => value is null ? 0 : key.Of(value),
            name => type.IsNullable ? $"({name} is null ? 0 : {key.Code(type.Type.IsValueType ? name + ".Value" : name)})" : key.Code(name));
    }

    public static int Mix(IEnumerable<int> keys) => keys.Select((key, i) => key * Weight(i)).Aggregate(0, (sum, term) => sum + term);

    public static string Mix(List<string> keys) =>
        keys is [var only] ? only : $"({string.Join(" + ", keys.Select((key, i) => i == 0 ? key : $"({Weight(i)} * {key})"))})";

    // Prime to 2 and 3, so that even the shortest tables depend on every part; and unequal, so that the order of the parts counts.
    private static int Weight(int position) => position == 0 ? 1 : (12 * position) - 1;

    private static ArgumentKey NotNull(AnnotatedType annotated, int depth)
    {
        var type = annotated.Type;
        return type == typeof(int) ? new(value => (int)value!, name => name)
            : type == typeof(bool) ? new(value => (bool)value! ? 1 : 0, name => $"({name} ? 1 : 0)")
            : s_stableHashes.Contains(type) ? new(value => value!.GetHashCode(), name => $"{name}.GetHashCode()")
            : type.IsPrimitive || type.IsEnum ? new(value => (int)(uint)(Fraction.Of(value)!.Value.Numerator & uint.MaxValue), name => $"(int){name}")
            : type == typeof(BigInteger) || type == typeof(Int128) || type == typeof(UInt128)
                ? new(value => (int)(Fraction.Of(value)!.Value.Numerator % 65521), name => $"(int)({name} % 65521)")
            : type == typeof(string) ? new(value => (int)((string)value!).Sum(letter => (long)letter), name => $"(int){name}.Sum(c => (long)c)")
            : type == typeof(Uri) || type == typeof(IPAddress) ? Part(value => value.ToString(), ".ToString()", AnnotatedType.Plain(typeof(string)), depth)
            : (depth < Deepest ? Items(annotated, depth) ?? Members(annotated, depth) : null)
                ?? new(value => value!.GetType().Name.Length, name => $"{name}.GetType().Name.Length");
    }

    // A sum, because equal sets need not list their items in one order.
    private static ArgumentKey? Items(AnnotatedType type, int depth)
    {
        if (type.Type.Implemented(typeof(IEnumerable<>))?.GenericTypeArguments[0] is not { } element)
        {
            return null;
        }

        var (key, item) = (For(type.Arguments is [var own] && own.Declared == element ? own : AnnotatedType.Plain(element), depth + 1), $"e{depth + 1}");
        return new(
            value => (int)((IEnumerable)value!).Cast<object?>().Sum(each => 1L + key.Of(each)),
            name => $"(int){name}.Sum({item} => 1L + {key.Code(item)})");
    }

    private static ArgumentKey? Members(AnnotatedType type, int depth)
    {
        var isPair = type.Definition == typeof(KeyValuePair<,>) || type.Type.IsAssignableTo(typeof(System.Runtime.CompilerServices.ITuple));
        var keys = type.Type.DataMembers()
            .Where(member => member is not PropertyInfo { GetMethod: var getter } || (getter is { IsPublic: true } && (isPair || getter.IsCompilerGenerated())))
            .Where(member => member.ValueType().IsStorable())
            .Select(member => Part(member.Read, "." + Identifiers.Escape(member.Name), AnnotatedType.Of(member, type), depth))
            .ToList();
        return keys.Count == 0 ? null : new(value => Mix(keys.Select(key => key.Of(value))), name => Mix(keys.ConvertAll(key => key.Code(name))));
    }

    private static ArgumentKey Part(Func<object, object?> read, string access, AnnotatedType type, int depth)
    {
        var key = For(type, depth + 1);
        return new(value => key.Of(read(value!)), name => key.Code(name + access));
    }
}
