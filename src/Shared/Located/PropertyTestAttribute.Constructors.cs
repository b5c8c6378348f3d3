using System.Runtime.CompilerServices;

namespace SpecTest;

// For frameworks that learn where a test is from the compiler, which cannot fill in arguments after a params array.
// The line comes before the file so that no ID is ever taken for a file, by the compiler or by the tool.
#pragma warning disable RS0026 // The overloads differ in their count of IDs, so none is ambiguous.
public sealed partial class PropertyTestAttribute
{
    /// <summary>Declares a property that cites no requirement.</summary>
    /// <param name="line">Filled in by the compiler.</param>
    /// <param name="file">Filled in by the compiler.</param>
    public PropertyTestAttribute([CallerLineNumber] int line = -1, [CallerFilePath] string file = "")
        : base(file, line) => Ids = [];

    /// <summary>Declares a property, as evidence for a requirement.</summary>
    /// <param name="id">A requirement ID such as <c>PAY-001</c>.</param>
    /// <param name="line">Filled in by the compiler.</param>
    /// <param name="file">Filled in by the compiler.</param>
    public PropertyTestAttribute(string id, [CallerLineNumber] int line = -1, [CallerFilePath] string file = "")
        : base(file, line) => Ids = [id ?? ""];

    /// <summary>Declares a property, as evidence for two requirements.</summary>
    /// <param name="id">A requirement ID such as <c>PAY-001</c>.</param>
    /// <param name="secondId">Another.</param>
    /// <param name="line">Filled in by the compiler.</param>
    /// <param name="file">Filled in by the compiler.</param>
    public PropertyTestAttribute(string id, string secondId, [CallerLineNumber] int line = -1, [CallerFilePath] string file = "")
        : base(file, line) => Ids = [id ?? "", secondId ?? ""];

    /// <summary>Declares a property, as evidence for any number of requirements. The framework does not learn its source location.</summary>
    /// <param name="ids">Requirement IDs such as <c>PAY-001</c>.</param>
    public PropertyTestAttribute(params string[] ids)
        : base("", -1) => Ids = ids ?? [""];
}
