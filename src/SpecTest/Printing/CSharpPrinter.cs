namespace SpecTest.Printing;

/// <summary>
/// Prints values as C# that compiles when pasted and equals the original. It never throws for a value: a part that no
/// expression can rebuild prints as <c>default</c> with a comment that says why.
/// </summary>
internal static class CSharpPrinter
{
    /// <summary>An expression that compiles where a <paramref name="declaredType"/> is expected. Lines end in "\n".</summary>
    public static string Print(object? value, Type declaredType) => Layout.Wrapped(new ValuePrinter().Print(value, declaredType));

    /// <summary>A call with one named argument a line.</summary>
    public static string PrintCall(string methodName, IReadOnlyList<(string Name, Type Type, object? Value)> arguments)
    {
        // A printer each, so that one endless argument does not use up the room of the next.
        var lines = arguments.Select(argument => "\n" + Layout.Wrapped(
            Code.Join(Identifiers.Escape(argument.Name) + ": ", new ValuePrinter().Print(argument.Value, argument.Type)),
            indent: 1));
        return $"{methodName}({string.Join(",", lines)})";
    }

    /// <summary>An <c>[Example]</c> on one line, or null when a value cannot be an attribute's argument.</summary>
    public static string? PrintExampleAttribute(IReadOnlyList<(string Name, Type Type, object? Value)> arguments) =>
        AttributeArguments.Print(arguments) is { } printed ? $"[Example({printed})]" : null;
}
