using System.Collections;
using System.Globalization;
using System.Net;
using System.Reflection;
using System.Text;
using System.Text.RegularExpressions;

namespace SpecTest.Tests.Printing.Support;

/// <summary>Spells out all that a value holds, private fields included, to compare more strictly than Equals does.</summary>
internal static class Contents
{
    public static string Of(object? value) => value is null ? "null" : $"{NameOf(value.GetType())}({Inside(value)})";

    private static string NameOf(Type type) => type switch
    {
        _ when type.Name.Contains("Anonymous", StringComparison.Ordinal) => "anonymous",
        { IsArray: true } => $"{NameOf(type.GetElementType()!)}[{type.GetArrayRank()}]",
        { IsNotPublic: true, BaseType.IsGenericType: true } => NameOf(type.BaseType),
        _ => $"{type.Name}<{string.Join(",", type.GenericTypeArguments.Select(NameOf))}>",
    };

    private static string Inside(object value) => value switch
    {
        string text => string.Join(" ", text.Select(unit => (int)unit)),
        decimal number => string.Join(" ", decimal.GetBits(number)),
        DateTime moment => $"{moment.Ticks} {moment.Kind}",
        Uri uri => $"{uri.OriginalString} {uri.IsAbsoluteUri}",
        Regex regex => $"{regex} {regex.Options}",
        IPAddress or Type or StringBuilder or CultureInfo or TimeZoneInfo or Enum or Half => value.ToString()!,
        _ when value.GetType().IsPrimitive => Convert.ToString(value, CultureInfo.InvariantCulture)!,
        _ when Property(value, "IsDefault") is true => "default",
        Array { Rank: > 1 } grid => $"{grid.GetLength(0)} by {grid.GetLength(1)}: {Items(grid)}",
        IEnumerable items when value.GetType().Namespace != typeof(Contents).Namespace || value is ICollection => Items(items),
        _ when Property(value, "UnorderedItems") is IEnumerable items => Items(items),
        _ when value.GetType().GetMethod("ToArray") is { } toArray => Of(toArray.Invoke(value, null)),
        _ => Fields(value, value.GetType()),
    };

    private static string Items(IEnumerable items)
    {
        var name = items.GetType().Name;
        var isUnordered = name.Contains("Frozen", StringComparison.Ordinal) || name is "ConcurrentBag`1" or "ConcurrentDictionary`2" or "Hashtable";
        var contents = items.Cast<object?>().Select(Of);
        var comparer = Property(items, "Comparer") ?? Property(items, "KeyComparer");
        return $"{comparer?.GetType().Name} {string.Join(", ", isUnordered ? contents.Order(StringComparer.Ordinal) : contents)}";
    }

    private static string Fields(object value, Type? type) => type is null ? "" : Fields(value, type.BaseType) + string.Concat(
        type.GetFields(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly)
            .Select(field => $"{field.Name}={Of(field.GetValue(value))};"));

    private static object? Property(object owner, string name) => owner.GetType().GetProperty(name)?.GetValue(owner);
}
