using System.Globalization;
using System.Reflection;
using System.Runtime.CompilerServices;
using SpecTest.Choices;

namespace SpecTest.Running;

/// <summary>
/// A number that is equal for values with equal contents. It reads fields, so it runs none of the user's code: no
/// getter, no <c>Equals</c> and no lazy sequence. It gives up on a large value, so its cost is bounded.
/// </summary>
internal sealed class ValueDigest
{
    /// <summary>The digest of a value that is too large to read. It counts as equal to no other.</summary>
    public const ulong Unknown = 0;

    public const ulong OfNull = 1;

    private const int MostValuesRead = 200;
    private const BindingFlags OwnFields =
        BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    private int _valuesLeft = MostValuesRead;
    private ulong _hash;
    private bool _holdsSample;

    private ValueDigest(object? value) => Read(value);

    private bool GaveUp => _valuesLeft < 0;

    public static ulong Of(object? value) =>
        value is null ? OfNull : new ValueDigest(value) is { GaveUp: false } read ? read._hash : Unknown;

    /// <summary>
    /// Whether it may hold a culture, a time zone, a token or a function. Only a few of each are generated.
    /// </summary>
    public static bool MayHoldSample(object? value) =>
        new ValueDigest(value) is { _holdsSample: true } or { GaveUp: true };

    private void Read(object? value)
    {
        _valuesLeft--;
        if (GaveUp)
        {
            return;
        }

        var type = value?.GetType();
        Add((ulong)RuntimeHelpers.GetHashCode(type));
        if (value is long number)
        {
            // Its own hash code is the same for 0 and -1.
            Add((ulong)number);
        }
        else if (value is string or Enum || type is { IsPrimitive: true })
        {
            Add((ulong)value!.GetHashCode());
        }
        else if (value is not null)
        {
            ReadContents(value);
        }
    }

    private void ReadContents(object value)
    {
        _holdsSample |= value is CultureInfo or TimeZoneInfo or CancellationToken or Delegate;
        if (value is CultureInfo or TimeZoneInfo or MemberInfo)
        {
            // These are shared, and their fields are caches.
            Add((ulong)RuntimeHelpers.GetHashCode(value));
        }
        else if (value is Array array)
        {
            ReadElements(array);
        }
        else
        {
            ReadFields(value);
        }
    }

    private void ReadElements(Array array)
    {
        Add((ulong)array.LongLength);
        if (array.LongLength > _valuesLeft || array.GetType().GetElementType()!.IsPointer)
        {
            _valuesLeft = -1;
            return;
        }

        foreach (var element in array)
        {
            Read(element);
        }
    }

    private void ReadFields(object value)
    {
        for (var type = value.GetType(); type is not null && !GaveUp; type = type.BaseType)
        {
            foreach (var field in type.GetFields(OwnFields))
            {
                try
                {
                    Read(field.GetValue(value));
                }
                catch (Exception)
                {
                    // A field's type may fail to load, or its class to initialize. That is for the test to find.
                    _valuesLeft = -1;
                }
            }
        }
    }

    private void Add(ulong part) => _hash = Prng.Mix(_hash, part);
}
