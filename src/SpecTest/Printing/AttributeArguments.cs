using System.Buffers;
using System.Collections;
using System.Text;

namespace SpecTest.Printing;

/// <summary>Values as the arguments of an attribute that takes <c>params object?[]</c>, which only constants and their arrays can be.</summary>
internal static class AttributeArguments
{
    /// <summary>The arguments with commas between them, or null when one of them has no such form.</summary>
    public static string? Print(IReadOnlyList<(string Name, Type Type, object? Value)> arguments)
    {
        var printed = arguments.Select(argument => Print(argument.Value, TypeFacts.Target(argument.Type))).ToList();
        if (printed.Contains(null))
        {
            return null;
        }

        // Alone, either of these would be taken for the whole params array.
        var cast = arguments switch
        {
            [{ Value: null }] => "(object?)",
            [{ Value: IList list }] when !TypeFacts.ElementOf(list.GetType()).IsValueType => "(object)",
            _ => "",
        };
        return cast + string.Join(", ", printed);
    }

    // The engine converts a string to a decimal, and an array to a list, only when the parameter's type asks for that.
    private static string? Print(object? value, Type target) => value switch
    {
        decimal number when target == typeof(decimal) => $"\"{NumberLiterals.Digits(number)}\"",
        Array array when array.GetType().IsSZArray => PrintArray(array),
        IList list when TypeFacts.IsMadeFrom(list.GetType(), typeof(List<>)) && TypeFacts.ArgumentsOf(target, typeof(IEnumerable<>)) is not null => PrintArray(list),
        _ => PrintConstant(value, typeof(object)),
    };

    private static string? PrintArray(IList items)
    {
        var element = TypeFacts.ElementOf(items.GetType());
        var printed = items.Cast<object?>().Select(item => PrintConstant(item, element)).ToList();
        var name = TypeNames.Of(element) + (items.Contains(null) ? "?" : "");
        return (element == typeof(object) || IsConstant(element)) && !printed.Contains(null)
            ? Layout.OneLine(Code.Braces($"new {name}[]", [.. printed.Select(item => (Code)item!)]))
            : null;
    }

    private static string? PrintConstant(object? value, Type target) => value switch
    {
        null => "null",
        string text when !IsValidUnicode(text) => null,
        _ => IsConstant(value.GetType()) && Literals.Print(value, value.GetType() == target) is { } literal ? Layout.OneLine(literal) : null,
    };

    private static bool IsConstant(Type type) =>
        (type.IsPrimitive && type != typeof(nint) && type != typeof(nuint)) || type.IsEnum || type == typeof(string) || typeof(Type).IsAssignableFrom(type);

    // An attribute's strings are stored as UTF-8, which cannot hold a lone surrogate.
    private static bool IsValidUnicode(ReadOnlySpan<char> text)
    {
        while (Rune.DecodeFromUtf16(text, out _, out var length) == OperationStatus.Done)
        {
            text = text[length..];
        }

        return text.IsEmpty;
    }
}
