namespace SpecTest.Printing;

/// <summary>Values of libraries' types that neither a literal nor their members can rebuild.</summary>
internal static class LibraryValues
{
    /// <summary>Null for a value of any other type.</summary>
    public static Code? Print(ValuePrinter printer, object value, Type target) =>
        value is System.Runtime.CompilerServices.ITuple tuple && TypeFacts.IsFramework(value.GetType()) ? printer.PrintTuple(tuple, target) : null;
}
