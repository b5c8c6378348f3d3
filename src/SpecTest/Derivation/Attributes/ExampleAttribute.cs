namespace SpecTest;

/// <summary>
/// Arguments that a property test always runs with, before any generated ones. Write a decimal, a date, a
/// <see cref="Guid"/> or any other parsable value as a string, and any collection or tuple as an array.
/// </summary>
/// <param name="arguments">One value for each parameter.</param>
[AttributeUsage(AttributeTargets.Method, AllowMultiple = true)]
public sealed class ExampleAttribute(params object?[]? arguments) : Attribute
{
    /// <summary>The values as they were written.</summary>
    public IReadOnlyList<object?> Arguments { get; } = arguments ?? [null];
}
