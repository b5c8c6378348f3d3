using System.Collections;

namespace SpecTest.Printing;

/// <summary>Arrays, .NET's collections, and any other sequence.</summary>
internal static class CollectionPrinter
{
    /// <summary>What reading a lazy sequence counts for against the limit of size: it takes a thread.</summary>
    private const int LazySequenceSize = 5000;

    /// <summary>Null when the value is neither an array nor one of .NET's generic collections.</summary>
    public static Code? Print(ValuePrinter printer, object value, Type target) => value switch
    {
        Array array when array.GetType().IsSZArray => PrintVector(printer, array, array.GetType().GetElementType()!, target),
        Array array => PrintGrid(printer, array),
        Stack stack => Code.Call("new Stack", PrintVector(printer, stack.Cast<object?>().Reverse(), typeof(object), typeof(object))),
        BitArray bits => Code.Call("new BitArray", PrintVector(printer, bits, typeof(bool), typeof(object))),
        _ => CollectionForm.Of(value.GetType()) is var (form, type) ? PrintKnown(printer, value, form, type, target) : null,
    };

    /// <summary>A sequence whose own type cannot be built, as an array of its items.</summary>
    public static Code PrintSequence(ValuePrinter printer, IEnumerable sequence, Type target)
    {
        var element = TypeFacts.ElementOf(sequence.GetType());
        string? unfinished = null;
        if (!IsCounted(sequence.GetType()))
        {
            printer.Spend(LazySequenceSize);
            (sequence, unfinished) = printer.LazySequences.Read(sequence);
        }

        var items = PrintVector(printer, sequence, element, target);
        var code = unfinished is null ? items : new Code.Joined([items, Code.Comment(unfinished)]) { IsUntyped = items.IsUntyped };
        return target.IsAssignableFrom(element.MakeArrayType()) ? code : Code.Placeholder($"a {TypeNames.Of(target)} of {Layout.OneLine(code)}");
    }

    /// <summary>Whether a sequence holds its items already, so that enumerating it ends.</summary>
    public static bool IsCounted(Type type) => typeof(ICollection).IsAssignableFrom(type)
        || TypeFacts.ArgumentsOf(type, typeof(ICollection<>)) is not null
        || TypeFacts.ArgumentsOf(type, typeof(IReadOnlyCollection<>)) is not null;

    /// <summary>The types of a dictionary's keys and values. Null for any other type.</summary>
    public static Type[]? KeyAndValue(Type type) => TypeFacts.ArgumentsOf(type, typeof(IDictionary<,>))
        ?? (typeof(IDictionary).IsAssignableFrom(type) ? [typeof(object), typeof(object)] : null);

    /// <summary>What stands between the braces of the initializer of a <paramref name="type"/>.</summary>
    public static List<Code> PrintInitializer(ValuePrinter printer, IEnumerable items, Type type)
    {
        if (KeyAndValue(type) is [var key, var value])
        {
            return printer.PrintEach(items, entry =>
                Code.Join("[", printer.Print(Read(entry!, "Key"), key), "] = ", printer.Print(Read(entry!, "Value"), value)));
        }

        // Here the compiler would take [1, 2] for an index.
        var element = TypeFacts.ElementOf(type);
        return printer.PrintEach(items, item => printer.Print(item, element) switch
        {
            { IsUntyped: true } untyped when TypeFacts.HasName(element) => Code.Cast(TypeNames.Of(element), untyped),
            var typed => typed,
        });
    }

    private static Code PrintKnown(ValuePrinter printer, object value, CollectionForm form, Type type, Type target)
    {
        var name = TypeNames.Of(type);
        if (Read(value, "IsDefault") is true || (TypeFacts.IsMadeFrom(type, typeof(ArraySegment<>)) && Read(value, "Array") is null))
        {
            return $"default({name})";
        }

        var items = value as IEnumerable ?? (IEnumerable)(Read(value, "UnorderedItems") ?? type.GetMethod("ToArray")!.Invoke(value, null)!);
        var element = TypeFacts.ElementOf(items.GetType());
        items = form.IsStack ? items.Cast<object?>().Reverse() : items;
        var comparer = PrintComparer(printer, value, type);
        var isList = TypeFacts.IsMadeFrom(type, typeof(List<>));
        if ((form.TakesBrackets && target == type && comparer.Length == 0) || (isList && IsInterfaceOf(target, element.MakeArrayType())))
        {
            return PrintBrackets(printer, items, element);
        }

        var typeArguments = $"<{string.Join(", ", type.GenericTypeArguments.Select(TypeNames.Of))}>";
        var building = TypeFacts.HasName(element) || KeyAndValue(type) is not null ? form.Building : Building.Conversion;
        return building switch
        {
            Building.Initializer => Code.New(name, comparer, PrintInitializer(printer, items, type)),
            Building.Constructor => Code.Call("new " + name, [PrintBrackets(printer, items, element), .. comparer]),
            Building.CreateRange => Code.Call($"{TypeNames.Bare(type)}.CreateRange{typeArguments}", PrintBrackets(printer, items, element)),
            Building.Wrapper => Code.Call("new " + name, Code.New(form.Inner + typeArguments, [], PrintInitializer(printer, items, type))),
            _ => Code.Join(
                KeyAndValue(type) is null
                    ? PrintVector(printer, items, element, typeof(object))
                    : Code.New("Dictionary" + typeArguments, [], PrintInitializer(printer, items, type)),
                Code.Call(".To" + TypeNames.Bare(type), comparer)),
        };
    }

    /// <summary>The argument that gives a set or dictionary its comparer; none for the default one.</summary>
    private static Code[] PrintComparer(ValuePrinter printer, object collection, Type type)
    {
        if ((type.GetProperty("Comparer") ?? type.GetProperty("KeyComparer")) is not { } property)
        {
            return [];
        }

        var comparer = property.GetValue(collection);
        var family = TypeFacts.IsMadeFrom(property.PropertyType, typeof(IComparer<>)) ? typeof(Comparer<>) : typeof(EqualityComparer<>);
        var standard = family.MakeGenericType(property.PropertyType.GenericTypeArguments).GetProperty("Default")!.GetValue(null);
        if (comparer is null || comparer.Equals(standard))
        {
            return [];
        }

        var code = printer.Print(comparer, property.PropertyType);
        return [code.IsUntyped ? Code.Cast(TypeNames.Of(property.PropertyType), code) : code];
    }

    private static Code PrintVector(ValuePrinter printer, IEnumerable items, Type element, Type target)
    {
        // Brackets would make a list, which can grow, for an interface that can add.
        var array = element.MakeArrayType();
        if (target == array || (IsInterfaceOf(target, array) && TypeFacts.ArgumentsOf(target, typeof(ICollection<>)) is null))
        {
            return PrintBrackets(printer, items, element);
        }

        return TypeFacts.HasName(element)
            ? Code.Braces("new " + TypeNames.Of(array), printer.PrintEach(items, item => printer.Print(item, element)))
            : Code.Braces("new[]", printer.PrintEach(items, item => printer.PrintTyped(item, element)));
    }

    private static Code PrintGrid(ValuePrinter printer, Array array)
    {
        var type = array.GetType();
        int[] dimensions = [.. Enumerable.Range(0, array.Rank)];
        if (array.Length == 0)
        {
            return "new " + TypeNames.OfArray(type, string.Join(", ", dimensions.Select(dimension => NumberLiterals.Digits(array.GetLength(dimension)))));
        }

        var rows = printer.PrintEach(array, item => printer.Print(item, type.GetElementType()!));
        for (var dimension = array.Rank - 1; dimension > 0; dimension--)
        {
            rows = [.. rows.Chunk(array.GetLength(dimension)).Select(row => Code.Braces("", row))];
        }

        var grid = Code.Braces("new " + TypeNames.Of(type), rows);
        return dimensions.All(dimension => array.GetLowerBound(dimension) == 0) ? grid : Code.Join(grid, Code.Comment("its indexes do not start at 0"));
    }

    private static Code PrintBrackets(ValuePrinter printer, IEnumerable items, Type element) =>
        Code.Brackets(printer.PrintEach(items, item => printer.Print(item, element)));

    /// <summary>Whether <paramref name="target"/> is one of an array's generic interfaces, all of which brackets convert to.</summary>
    private static bool IsInterfaceOf(Type target, Type array) =>
        target is { IsInterface: true, GenericTypeArguments: [var element] } && element == array.GetElementType() && target.IsAssignableFrom(array);

    private static object? Read(object owner, string property) => owner.GetType().GetProperty(property)?.GetValue(owner);
}
