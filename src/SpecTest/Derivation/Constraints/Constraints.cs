using System.Collections;
using System.ComponentModel.DataAnnotations;
using SpecTest.Choices;
using SpecTest.Printing;

namespace SpecTest.Derivation;

/// <summary>What the constraint attributes on one slot say, taken together.</summary>
internal sealed class Constraints
{
    private readonly Slot _slot;
    private readonly List<string> _names = [];
    private int _minLength;
    private int _maxLength = int.MaxValue;
    private bool _refusesNull;

    private Constraints(Slot slot) => _slot = slot;

    /// <summary>Whether the slot is an F# option, and they are on the value in its <c>Some</c>.</summary>
    public bool AreOnContent { get; private init; }

    public Bounds? Bounds { get; private set; }

    public bool HasLengths => _minLength > 0 || _maxLength < int.MaxValue;

    public LongRange Lengths => _minLength <= _maxLength ? LongRange.Lengths(_minLength, _maxLength) : throw Contradiction();

    /// <summary>Whether a string must hold more than white space.</summary>
    public bool RefusesBlank { get; private set; }

    public List<object?>? Allowed { get; private set; }

    /// <summary>The enum whose names or numbers the values must be.</summary>
    public Type? EnumType { get; private set; }

    public List<object?> Denied { get; } = [];

    /// <summary>The attributes that only their own <c>IsValid</c> can judge. Some of them also guide generation.</summary>
    public List<ValidationAttribute> Validators { get; } = [];

    /// <summary>The attributes that may look at the object around the value, so that they are judged once it is built.</summary>
    public List<ValidationAttribute> ObjectValidators { get; } = [];

    private Type Type => _slot.Type.Type;

    /// <summary>The slot's constraints, or null when it has none.</summary>
    public static Constraints? Of(Slot slot)
    {
        var content = FSharpRecipes.ConstrainedContent(slot);
        var constraints = new Constraints(content ?? slot) { AreOnContent = content is not null };
        foreach (var attribute in slot.Attributes)
        {
            var name = $"[{attribute.GetType().Name.Replace(nameof(Attribute), "", StringComparison.Ordinal)}{ArgumentsOf(attribute)}]";
            try
            {
                if (constraints.Add(attribute))
                {
                    constraints._names.Add(name);
                }
            }
            catch (Exception misuse) when (misuse is FormatException or InvalidOperationException or ArgumentException)
            {
                throw slot.Misconfigured($"{name} cannot apply: {misuse.Message.TrimEnd('.')}.", misuse);
            }
        }

        return constraints._names.Count > 0 ? constraints : null;
    }

    /// <summary>Judges a value that was not built to fit.</summary>
    public bool Accepts(object? value)
    {
        value = AreOnContent ? FSharpRecipes.ContentOf(value) : value;
        if (!AcceptsUnbuilt(value) || Allowed?.Contains(value) is false)
        {
            return false;
        }

        return value is null
            ? !_refusesNull
            : (Bounds?.Contains(value) ?? true)
                && (!HasLengths || Lengths.Contains(LengthOf(value)))
                && !(RefusesBlank && string.IsNullOrWhiteSpace((string)value));
    }

    /// <summary>Judges a value by those constraints alone that generation cannot meet by construction.</summary>
    public bool AcceptsUnbuilt(object? value) => !Denied.Contains(value) && Validators.TrueForAll(validator => validator.Accepts(value, _slot.Path));

    public ConfigurationException Contradiction() => _slot.Misconfigured($"no value satisfies {this}. Loosen or remove a constraint.");

    public override string ToString() => string.Join(" and ", _names.Distinct());

    private static string ArgumentsOf(Attribute attribute) => attribute switch
    {
        GtAttribute gt => Show(gt.Bound),
        GeAttribute ge => Show(ge.Bound),
        LtAttribute lt => Show(lt.Bound),
        LeAttribute le => Show(le.Bound),
        MultipleOfAttribute multiple => Show(multiple.Step),
        RangeAttribute range => Show(range.Minimum, range.Maximum),
        LengthAttribute length => Show(length.MinimumLength, length.MaximumLength),
        MinLengthAttribute length => Show(length.Length),
        MaxLengthAttribute length => Show(length.Length),
        StringLengthAttribute length => $"({length.MaximumLength}{(length.MinimumLength == 0 ? "" : $", MinimumLength = {length.MinimumLength}")})",
        RegularExpressionAttribute regex => Show(regex.Pattern),
        AllowedValuesAttribute allowed => Show(allowed.Values),
        DeniedValuesAttribute denied => Show(denied.Values),
        EnumDataTypeAttribute { EnumType: { } type } => $"(typeof({TypeNames.Of(type)}))",
        FileExtensionsAttribute files => $"(Extensions = {Conversion.Show(files.Extensions)})",
        CompareAttribute compare => Show(compare.OtherProperty),
        _ => "",
    };

    private static string Show(params object?[] arguments) => $"({string.Join(", ", arguments.Select(Conversion.Show))})";

    private static int LengthOf(object value) => value switch
    {
        string text => text.Length,
        IEnumerable items => items.Cast<object>().Count(),
        _ => (int)(value.GetType().GetProperty("Count") ?? value.GetType().GetProperty("Length"))!.GetValue(value)!,
    };

    private bool Add(Attribute attribute)
    {
        switch (attribute)
        {
            case GtAttribute gt:
                Ordered().Limit(gt.Bound, isUpper: false, isExclusive: true);
                return true;
            case GeAttribute ge:
                Ordered().Limit(ge.Bound, isUpper: false, isExclusive: false);
                return true;
            case LtAttribute lt:
                Ordered().Limit(lt.Bound, isUpper: true, isExclusive: true);
                return true;
            case LeAttribute le:
                Ordered().Limit(le.Bound, isUpper: true, isExclusive: false);
                return true;
            case MultipleOfAttribute multiple:
                Ordered().MultipleOf(multiple.Step);
                return true;
            case FiniteAttribute:
                ((Bounds ??= Bounds.For(Type)) as FloatBounds ?? throw Misplaced("double, float and Half")).Finite();
                return true;
            case ValidationAttribute validator when validator.IsStandard() && AddStandard(validator):
                return true;
            case ValidationAttribute validator:
                (_slot.IsReadBack && validator.MayNeedObject() ? ObjectValidators : Validators).Add(validator);
                return true;
            default:
                return false;
        }
    }

    /// <summary>Returns whether nothing is left for the attribute's own <c>IsValid</c> to judge.</summary>
    private bool AddStandard(ValidationAttribute attribute)
    {
        switch (attribute)
        {
            case RequiredAttribute required:
                _refusesNull = true;
                RefusesBlank |= Type == typeof(string) && !required.AllowEmptyStrings;
                _minLength = Math.Max(_minLength, RefusesBlank ? 1 : 0);
                return true;
            case RangeAttribute range:
                return AddRange(range);
            case StringLengthAttribute length:
                return Type == typeof(string) ? AddLengths(length.MinimumLength, length.MaximumLength) : throw Misplaced("strings; use [Length] on a collection");
            case LengthAttribute length:
                return AddLengths(length.MinimumLength, length.MaximumLength);
            case MinLengthAttribute length:
                return AddLengths(length.Length, int.MaxValue);
            case MaxLengthAttribute length:
                return AddLengths(0, length.Length == -1 ? int.MaxValue : length.Length);
            case AllowedValuesAttribute allowed:
                Allowed = [.. Convert(allowed.Values).Where(value => Allowed?.Contains(value) ?? true).Distinct()];
                return true;
            case DeniedValuesAttribute denied:
                Denied.AddRange(Convert(denied.Values));
                return true;
            case RegularExpressionAttribute regex:
                // This makes the attribute check its pattern.
                regex.IsValid(null);
                return false;
            case EnumDataTypeAttribute values when _slot.Format != ChoiceFormat.First:
                // This makes the attribute check that it names an enum.
                values.IsValid(null);
                EnumType = CanHoldValuesOf(values.EnumType)
                    ? values.EnumType
                    : throw Misplaced($"{TypeNames.Of(values.EnumType)}, strings and integers");
                return false;
            case FileExtensionsAttribute when Type != typeof(string) && _slot.Format != ChoiceFormat.First:
                throw Misplaced("strings");
            case UrlAttribute when Type == typeof(Uri):
                Validators.Add(new WebUriAttribute());
                return true;
            case EmailAddressAttribute or UrlAttribute or PhoneAttribute or CreditCardAttribute or Base64StringAttribute when Type != typeof(string):
                throw Misplaced("strings");
            default:
                return attribute.GetType() == typeof(DataTypeAttribute);
        }
    }

    private bool CanHoldValuesOf(Type enumType) => Type.IsEnum
        ? Type == enumType
        : Type == typeof(object)
            || Type.GetTypeCode(Type) is TypeCode.String or (>= TypeCode.SByte and <= TypeCode.UInt64);

    private bool AddRange(RangeAttribute range)
    {
        // This makes the attribute check its limits, and parse them as it will for Validator.
        range.IsValid(null);
        if (Type == typeof(string) || (range.OperandType == Type && Bounds.For(Type) is null))
        {
            return false;
        }

        // Validator converts a value to the limits' type, and so rounds it onto an exclusive limit from just inside.
        var roundsToInt = range.OperandType == typeof(int) && Ordered() is FloatBounds or DecimalBounds;
        Ordered().Limit(roundsToInt && range.MinimumIsExclusive ? (int)range.Minimum + 0.5 : range.Minimum, isUpper: false, range.MinimumIsExclusive);
        Ordered().Limit(roundsToInt && range.MaximumIsExclusive ? (int)range.Maximum - 0.5 : range.Maximum, isUpper: true, range.MaximumIsExclusive);
        return range.OperandType != typeof(double) || !(Type == typeof(decimal) || Type == typeof(long) || Type == typeof(ulong));
    }

    private bool AddLengths(int min, int max)
    {
        if (!Type.IsAssignableTo(typeof(IEnumerable)) && CollectionMakers.Find(Type) is null && Type.GetProperty("Count")?.PropertyType != typeof(int))
        {
            throw Misplaced("strings and collections");
        }

        (_minLength, _maxLength) = min >= 0 && max >= 0
            ? (Math.Max(_minLength, min), Math.Min(_maxLength, max))
            : throw new FormatException("a length cannot be negative");
        return true;
    }

    private IEnumerable<object?> Convert(object?[] values) => values.Select(value => value is null ? null : Conversion.To(_slot.Type, value));

    private Bounds Ordered() => (Bounds ??= Bounds.For(Type)) ?? throw Misplaced(
        Type == typeof(string) || !Type.IsAssignableTo(typeof(IEnumerable))
            ? "numbers, characters, enums, dates and times"
            : "single values; to constrain a collection's elements, use [From]");

    private FormatException Misplaced(string subjects) => new($"it is not for {TypeNames.Of(Type)} but for {subjects}");
}
