namespace System.Diagnostics.CodeAnalysis;

/// <summary>The compiler knows this attribute by name. It is the only way for a library to raise an error that a build file can lift.</summary>
[AttributeUsage(AttributeTargets.Constructor)]
internal sealed class ExperimentalAttribute(string diagnosticId) : Attribute
{
    public string DiagnosticId { get; } = diagnosticId;

    public string? Message { get; set; }
}
