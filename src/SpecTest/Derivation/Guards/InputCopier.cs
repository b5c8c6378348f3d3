using System.Collections;
using System.Collections.Concurrent;
using System.Globalization;
using System.Reflection;
using System.Text;
using SpecTest.Foundation;

namespace SpecTest.Derivation;

/// <summary>
/// Copies a call's input, field by field, and changes the size of each quantity in it. A trial call may then do as it
/// likes with the copy: add itself to a parent, or empty a queue.
/// </summary>
/// <param name="resize">Gives the size that a quantity has in the copy.</param>
internal sealed class InputCopier(Func<Quantity, double> resize)
{
    private const int MostValues = 20_000;
    private const int MostDepth = 100;

    private const BindingFlags Declared =
        BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    /// <summary>The classes of .NET that a call does not change, so that a copy may share them.</summary>
    private static readonly Type[] s_unchanging =
    [
        typeof(string), typeof(Version), typeof(CultureInfo), typeof(TimeZoneInfo), typeof(MemberInfo),
        typeof(Encoding), typeof(Exception), typeof(IComparer), typeof(IEqualityComparer),
    ];

    /// <summary>More of them. Naming their types would load their assemblies.</summary>
    private static readonly string[] s_unchangingNames = ["Object", "Uri", "Regex", "IPAddress", "MailAddress"];

    private static readonly Func<object, object> s_clone =
        typeof(object).GetMethod(nameof(MemberwiseClone), Declared)!.CreateDelegate<Func<object, object>>();

    private static readonly ConcurrentDictionary<Type, Layout> s_layouts = [];

    private Dictionary<object, object>? _copies;
    private HashCode _contents;
    private int _values;

    private enum Treatment
    {
        Resize,
        Share,
        CopyElements,
        CopyFields,

        /// <summary>A stream, a delegate or the like, which has effects outside itself.</summary>
        Impossible,
    }

    /// <summary>Whether the copy shares nothing with the original that a call could change.</summary>
    public bool IsIsolated { get; private set; } = true;

    /// <summary>Equal for inputs that have the same contents.</summary>
    public int Fingerprint => _contents.ToHashCode();

    public static IEnumerable<FieldInfo> FieldsOf(Type type) =>
        type.Lineage().SelectMany(owner => owner.GetFields(Declared));

    public CallInput Copy(Callee callee, CallInput input)
    {
        var arguments = Array.ConvertAll(callee.Parameters, parameter =>
            Copy(
                input.Arguments[parameter.Position],
                new Place(callee.Property ?? parameter.Name ?? "_", Resizes: true),
                depth: 0));

        // A step's cost comes from its arguments. That of a builder's Build() comes from what the builder holds.
        return new(Copy(input.Target, new Place("", Resizes: !callee.IsStep), depth: 0), arguments);
    }

    private static Layout LayoutOf(Type type)
    {
        var treatment = TreatmentOf(type);
        return new(treatment, treatment == Treatment.CopyFields ? [.. FieldsOf(type).Select(Describe)] : []);
    }

    private static Treatment TreatmentOf(Type type)
    {
        if (Quantities.Includes(type))
        {
            return Treatment.Resize;
        }

        if (type.IsArray)
        {
            return type.IsSZArray || type.GetElementType()!.IsPrimitive ? Treatment.CopyElements : Treatment.Impossible;
        }

        if (type.IsEnum || Array.Exists(s_unchanging, type.IsAssignableTo))
        {
            return Treatment.Share;
        }

        var hasFinalizer = type.Lineage().SkipLast(1).Any(owner => owner.GetMethod("Finalize", Declared) is not null);
        if (hasFinalizer || type.IsSubclassOf(typeof(Delegate)))
        {
            return Treatment.Impossible;
        }

        var isCollection = type.Namespace?.StartsWith("System.Collections", StringComparison.Ordinal) is true;
        var isTuple = type.IsAssignableTo(typeof(System.Runtime.CompilerServices.ITuple));
        if (!type.IsFramework() || isCollection || isTuple || type is { IsValueType: true, IsGenericType: true })
        {
            return Treatment.CopyFields;
        }

        return type.IsValueType || s_unchangingNames.Contains(type.Name) ? Treatment.Share : Treatment.Impossible;
    }

    private static Field Describe(FieldInfo field)
    {
        var owner = field.DeclaringType!;
        if (!owner.IsFramework())
        {
            var name = SourceNames.MethodOf(field.Name).TrimStart('_');
            return new(field, $"{owner.Name.Split('`')[0]}.{name}", HoldsContents: true);
        }

        // A list's own count is no quantity of the user's, but its T[] holds some.
        var declared = owner.IsGenericType ? owner.GetGenericTypeDefinition().GetField(field.Name, Declared)! : field;
        return new(field, null, declared.FieldType.ContainsGenericParameters);
    }

    private object? Copy(object? value, Place place, int depth)
    {
        if (value is null)
        {
            return null;
        }

        var layout = s_layouts.GetOrAdd(value.GetType(), LayoutOf);
        if (layout.Treatment == Treatment.Impossible || ++_values > MostValues || depth > MostDepth)
        {
            IsIsolated = false;
            return value;
        }

        if (layout.Treatment is Treatment.Resize or Treatment.Share)
        {
            _contents.Add(value is string or ValueType ? value : null);
            return layout.Treatment == Treatment.Resize && place.Resizes ? Resized(value, place) : value;
        }

        _copies ??= new(ReferenceEqualityComparer.Instance);
        if (_copies.TryGetValue(value, out var known))
        {
            return known;
        }

        var copy = _copies[value] = s_clone(value);
        if (copy is Array elements)
        {
            CopyElements(elements, place with { IsElement = true }, depth + 1);
        }
        else
        {
            CopyFields(copy, layout.Fields, place, depth + 1);
        }

        return copy;
    }

    private void CopyElements(Array elements, Place place, int depth)
    {
        var isPlainData = elements.Rank > 1 || elements is byte[] or char[];
        for (var index = 0; !isPlainData && index < elements.Length && _values <= MostValues; index++)
        {
            elements.SetValue(Copy(elements.GetValue(index), place, depth), index);
        }
    }

    private void CopyFields(object copy, Field[] fields, Place place, int depth)
    {
        foreach (var field in fields)
        {
            var resizes = place.Resizes && field.HoldsContents;
            var inner = new Place(field.Name ?? place.Name, resizes, IsElement: field.Name is null);
            field.Info.SetValue(copy, Copy(field.Info.GetValue(copy), inner, depth));
        }
    }

    private object Resized(object value, Place place)
    {
        var size = Quantities.SizeOf(value);
        var wanted = resize(new Quantity(place.Name, value.GetType(), size, place.IsElement));

        // A double rounds, so a size that is all but the same could lie outside the type's range.
        return Math.Abs(wanted) < 0.999 * Math.Abs(size) ? Quantities.Resize(value, wanted) : value;
    }

    private readonly record struct Place(string Name, bool Resizes, bool IsElement = false);

    /// <param name="Info">The field.</param>
    /// <param name="Name">What the user calls it. Null for a field of .NET.</param>
    /// <param name="HoldsContents">False for a collection's own bookkeeping.</param>
    private sealed record Field(FieldInfo Info, string? Name, bool HoldsContents);

    private sealed record Layout(Treatment Treatment, Field[] Fields);
}
