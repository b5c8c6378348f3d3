namespace SpecTest.Printing;

/// <summary>A value, or a delegate's target, that knows its own C#.</summary>
internal interface IPrintsAsCSharp
{
    /// <summary>An expression for the value. Lines end in "\n", and the printer indents those after the first.</summary>
    string ToCSharp();
}
