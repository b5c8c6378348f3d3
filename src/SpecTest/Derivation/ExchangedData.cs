using System.Net;
using System.Net.Mail;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using SpecTest.Choices;
using SpecTest.Strategies;

namespace SpecTest.Derivation;

/// <summary>The types of .NET with which programs exchange data: streams, JSON, and the addresses it goes to.</summary>
internal static class ExchangedData
{
    /// <summary>Null for any other type. Its namespace is asked first, so that no assembly loads for nothing.</summary>
    public static IStrategy? For(Slot slot) => slot.Format == ChoiceFormat.First ? null : slot.Type.Type.Namespace switch
    {
        "System.IO" => Streams(slot.Type.Type),
        "System.Net" or "System.Net.Mail" => Destinations(slot.Type.Type),
        "System.Text.Json" or "System.Text.Json.Nodes" => Json(slot.Type.Type),
        _ => null,
    };

    private static IStrategy? Streams(Type type)
    {
        if (type != typeof(Stream) && type != typeof(MemoryStream))
        {
            return null;
        }

        // Most streams are read as text, and random bytes are seldom valid UTF-8.
        var bytes = Strategy.Arrays(Strategy.Integers<byte>());
        var text = Strategy.Text().Select(Encoding.UTF8.GetBytes);
        return Typed.For(type).Cast(Strategy.OneOf(bytes, text).Select(Holding));
    }

    // A stream that is made from an array could not grow.
    private static MemoryStream Holding(byte[] content)
    {
        var stream = new MemoryStream(content.Length);
        stream.Write(content);
        stream.Position = 0;
        return stream;
    }

    private static IStrategy? Destinations(Type type) =>
        type == typeof(IPEndPoint) ? Addresses.EndPoints()
        : type == typeof(MailAddress) ? Addresses.MailAddresses()
        : null;

    // JSON's null is no node, so only a nullable JsonNode has it.
    private static IStrategy? Json(Type type) =>
        type == typeof(JsonNode) ? Nodes(JsonTexts.Any())
        : type == typeof(JsonValue) ? Nodes(JsonTexts.Scalars()).Select(static node => node.AsValue())
        : type == typeof(JsonArray) ? Nodes(JsonTexts.Arrays(JsonTexts.Any())).Select(static node => node.AsArray())
        : type == typeof(JsonObject) ? Nodes(JsonTexts.Objects(JsonTexts.Any())).Select(static node => node.AsObject())
        : type == typeof(JsonDocument) ? Parsed(JsonTexts.Any(), static text => JsonDocument.Parse(text))
        : type == typeof(JsonElement) ? Parsed(JsonTexts.Any(), ToElement)
        : null;

    private static Strategy<JsonNode> Nodes(Strategy<string> texts) =>
        Parsed(texts.Where(static text => text != JsonTexts.Null), static text => JsonNode.Parse(text)!);

    private static JsonElement ToElement(string text)
    {
        using var document = JsonDocument.Parse(text);
        return document.RootElement.Clone();
    }

    private static Strategy<T> Parsed<T>(Strategy<string> texts, Func<string, T> parse) => texts.Select(text =>
    {
        try
        {
            return parse(text);
        }
        catch (JsonException)
        {
            // Random values stay shallow, but the fuzzer can graft one onto another.
            throw new DiscardException("JSON that nests too deeply to be read", isTooLarge: true);
        }
    });
}
