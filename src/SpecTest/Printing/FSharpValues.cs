using System.Collections;

namespace SpecTest.Printing;

/// <summary>F#'s collections and unions, as C# would make them.</summary>
internal static class FSharpValues
{
    /// <summary>Null for a value of any other type.</summary>
    public static Code? Print(ValuePrinter printer, object value)
    {
        var type = value.GetType();
        var arguments = type.GenericTypeArguments;
        return FSharpTypes.NameOf(type) switch
        {
            FSharpTypes.List => Code.Call($"ListModule.OfSeq<{TypeNames.Of(arguments[0])}>", Items(Element)),
            FSharpTypes.Set => Code.Call("new " + TypeNames.Of(type), Items(Element)),
            FSharpTypes.Map => Code.Call("new " + TypeNames.Of(type), Items(Entry)),
            _ => FSharpTypes.CaseOf(value) is { } found ? PrintCase(printer, found, value) : null,
        };

        Code Items(Func<object?, Code> print) => Code.Brackets(printer.PrintEach((IEnumerable)value, print));

        Code Element(object? item) => printer.Print(item, arguments[0]);

        Code Entry(object? pair) => Code.Call(
            "new", printer.Print(Read(pair!, "Key"), arguments[0]), printer.Print(Read(pair!, "Value"), arguments[1]));
    }

    private static object? Read(object owner, string property) =>
        owner.GetType().GetProperty(property)!.GetValue(owner);

    private static Code PrintCase(ValuePrinter printer, UnionCase found, object value)
    {
        var maker = found.Maker;
        var union = TypeNames.Of(maker.DeclaringType!);
        var parameters = maker.GetParameters();
        if (parameters.Length == 0)
        {
            return $"{union}.{Identifiers.Escape(maker.Name["get_".Length..])}";
        }

        var fields = found.FieldsOf(value).Zip(parameters, (field, place) => printer.Print(field, place.ParameterType));
        return Code.Call($"{union}.{maker.Name}", [.. fields]);
    }
}
