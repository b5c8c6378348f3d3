using System.Buffers;
using System.Collections;
using System.Collections.Concurrent;
using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Json;
using SpecTest.Printing;

namespace SpecTest.Observing;

/// <summary>
/// Any value as strict JSON. It reads fields rather than properties, so that watching a test runs none of the user's
/// getters; what JSON has no form for becomes text.
/// </summary>
internal sealed class JsonValues(Utf8JsonWriter json)
{
    // Readers refuse documents nested deeper than 64.
    private const int MostDepth = 40;
    private const int MostValues = 200_000;

    private static readonly ConcurrentDictionary<Type, ObjectMember[]> s_fields = new();

    private readonly HashSet<object> _open = new(ReferenceEqualityComparer.Instance);
    private int _written;

    public static byte[] Of(object? value)
    {
        var buffer = new ArrayBufferWriter<byte>();
        try
        {
            using var json = ObservationSink.WriterOn(buffer);
            new JsonValues(json).Write(value);
        }
        catch (Exception error)
        {
            // A collection of the user's can throw as it is read.
            return Of($"(reading it threw {error.GetType().Name})");
        }

        return buffer.WrittenSpan.ToArray();
    }

    /// <summary>A string's length or a collection's count, where that is known without running a query.</summary>
    public static int? SizeOf(object? value)
    {
        try
        {
            return value is string text ? text.Length : value is IEnumerable items && CollectionPrinter.IsCounted(value.GetType()) ? items.Cast<object>().Count() : null;
        }
        catch (Exception)
        {
            return null;
        }
    }

    /// <summary>The text with any lone surrogate replaced, as JSON in UTF-8 cannot hold one.</summary>
    public static string Valid(string text) => text.AsSpan().ContainsAnyInRange('\uD800', '\uDFFF') ? Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(text)) : text;

    private static string? AsText(object value) => value switch
    {
        string or char or Rune or Enum or Uri or Version or Guid or System.Net.IPAddress => value.ToString(),
        DateTime or DateTimeOffset or DateOnly or TimeOnly => ((IFormattable)value).ToString("O", CultureInfo.InvariantCulture),
        TimeSpan or double or float or Half => Convert.ToString(value, CultureInfo.InvariantCulture),
        _ => null,
    };

    private static string? AsNumber(object value) => value switch
    {
        double or float or Half when value is double.NaN or float.NaN || Convert.ToString(value, CultureInfo.InvariantCulture) is [.., not (>= '0' and <= '9')] => null,
        sbyte or byte or short or ushort or int or uint or long or ulong or nint or nuint or Int128 or UInt128 or BigInteger or decimal or double or float or Half =>
            Convert.ToString(value, CultureInfo.InvariantCulture),
        _ => null,
    };

    private void Write(object? value)
    {
        if (value is null or bool)
        {
            json.WriteRawValue(value is null ? "null" : value is true ? "true" : "false");
        }
        else if (AsNumber(value) is { } number)
        {
            json.WriteRawValue(number);
        }
        else if (AsText(value) is { } text)
        {
            json.WriteStringValue(Valid(text));
        }
        else if (json.CurrentDepth >= MostDepth || ++_written > MostValues || !_open.Add(value))
        {
            json.WriteStringValue("...");
        }
        else
        {
            WriteParts(value, value.GetType());
            _open.Remove(value);
        }
    }

    private void WriteParts(object value, Type type)
    {
        if (value is IDictionary map && map.Keys.Cast<object>().All(key => key is string text && text == Valid(text)))
        {
            WriteObject(map.Keys.Cast<string>().Select(key => (key, map[key])));
        }
        else if (value is ITuple tuple)
        {
            WriteArray(Enumerable.Range(0, tuple.Length).Select(index => tuple[index]));
        }
        else if (value is IEnumerable items && CollectionPrinter.IsCounted(type))
        {
            WriteArray(items.Cast<object?>());
        }
        else if (TypeFacts.IsMadeFrom(type, typeof(KeyValuePair<,>)))
        {
            WriteArray([type.GetProperty("Key")!.GetValue(value), type.GetProperty("Value")!.GetValue(value)]);
        }
        else if (TypeFacts.IsFramework(type) || value is Delegate || (value is IEnumerable && type.Name.StartsWith('<')))
        {
            json.WriteStringValue(CSharpPrinter.Print(value, type));
        }
        else
        {
            var fields = s_fields.GetOrAdd(type, static type => [.. ObjectMember.AllOf(type).Where(member => member.IsField).DistinctBy(member => member.Name)]);
            WriteObject(fields.Select(field => (field.Name, field.Read(value))));
        }
    }

    private void WriteArray(IEnumerable<object?> items)
    {
        json.WriteStartArray();
        foreach (var item in items)
        {
            Write(item);
        }

        json.WriteEndArray();
    }

    private void WriteObject(IEnumerable<(string Name, object? Value)> members)
    {
        json.WriteStartObject();
        foreach (var (name, value) in members)
        {
            json.WritePropertyName(name);
            Write(value);
        }

        json.WriteEndObject();
    }
}
