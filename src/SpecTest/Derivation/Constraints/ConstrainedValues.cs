using System.Globalization;
using SpecTest.Choices;
using SpecTest.Strategies;

namespace SpecTest.Derivation;

/// <summary>Builds the values of a type without parts so that they meet its constraints.</summary>
internal static class ConstrainedValues
{
    private const int EmptyTextOneIn = 8;

    /// <summary>The values that satisfy every constraint, when there are few enough candidates to try them all.</summary>
    public static object?[]? Listed(Slot slot, Constraints constraints)
    {
        var type = slot.Type.Type;
        var candidates = constraints.Allowed ?? EnumValues(slot, constraints);
        if (candidates is null && constraints.Denied.Count + constraints.Validators.Count > 0)
        {
            candidates = type == typeof(bool) ? [false, true] : (constraints.Bounds ?? Bounds.For(type))?.Few();
        }

        return candidates?.Where(value => value is not null && constraints.Accepts(value)).ToArray();
    }

    /// <summary>The values, or null when the constraints have no say in how they are built.</summary>
    public static IStrategy? Built(Slot slot, Constraints constraints)
    {
        var type = slot.Type.Type;
        var lengths = constraints.Lengths;
        IStrategy? values;
        try
        {
            values = type == typeof(string) ? Text(slot, constraints, lengths)
                : constraints.Validators.Exists(validator => validator is WebUriAttribute) ? Addresses.WebUris()
                : constraints.Bounds is { } bounds ? bounds.Values()
                : constraints.EnumType is { } flags && type.IsPrimitive ? FlagsAsNumbers(flags, type)
                : null;
        }
        catch (Exception impossible) when (impossible is ConfigurationException or FormatException)
        {
            throw slot.Misconfigured($"{constraints} cannot be met. {impossible.Message}", impossible);
        }

        return values ?? (constraints.Bounds is null ? null : throw constraints.Contradiction());
    }

    private static Strategy<string> Text(Slot slot, Constraints constraints, LongRange lengths)
    {
        if (TextFormats.For(constraints.Validators, lengths, slot.Format) is { } formatted)
        {
            return OwesEmptyText(slot, constraints)
                ? Strategy.Weighted((1, Strategy.Just("")), (EmptyTextOneIn - 1, formatted))
                : formatted;
        }

        var text = Strategy.Text(Alphabet.Unicode, lengths);
        return constraints.RefusesBlank ? text.Select(static value => string.IsNullOrWhiteSpace(value) ? "a" + value[1..] : value) : text;
    }

    /// <summary>
    /// Several attributes leave "" for <c>[Required]</c> to refuse, so a valid object can hold it. On a test's own
    /// parameter nothing is validated: there the attribute says which strings the author wants.
    /// </summary>
    private static bool OwesEmptyText(Slot slot, Constraints constraints)
    {
        try
        {
            return slot.Format != ChoiceFormat.First && slot.IsReadBack && constraints.Accepts("");
        }
        catch (ConfigurationException)
        {
            // A validator threw, so Validator would not accept it.
            return false;
        }
    }

    /// <summary>
    /// The values of an <c>[EnumDataType]</c> as another type, or null when they are too many to list.
    /// </summary>
    private static IEnumerable<object?>? EnumValues(Slot slot, Constraints constraints)
    {
        var type = slot.Type.Type;
        if (constraints.EnumType is not { } enumType || Enums.All(enumType) is not { } values)
        {
            return null;
        }

        if (type == typeof(string))
        {
            var names = Enum.GetNames(enumType).Union(values.Select(value => $"{value}"));
            return OwesEmptyText(slot, constraints) ? names.Prepend("") : names;
        }

        return type.IsEnum ? null : values.Select(value => AsNumber(value, type == typeof(object) ? enumType : type));
    }

    private static IStrategy FlagsAsNumbers(Type flags, Type type)
    {
        var numbers = Typed.Boxed(Enums.For(flags)!).Select(value => AsNumber(value!, type));
        return Typed.For(type).Cast(numbers.Where(number => number is not null));
    }

    /// <summary>Null when the type is too narrow for it.</summary>
    private static object? AsNumber(object value, Type type)
    {
        try
        {
            return Convert.ChangeType(value, type, CultureInfo.InvariantCulture);
        }
        catch (OverflowException)
        {
            return null;
        }
    }
}
