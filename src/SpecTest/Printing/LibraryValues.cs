using System.Net.Mail;
using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Unicode;

namespace SpecTest.Printing;

/// <summary>Values of libraries' types that neither a literal nor their members can rebuild.</summary>
internal static class LibraryValues
{
    private static JsonSerializerOptions Readable =>
        field ??= new(JsonSerializerOptions.Default) { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    /// <summary>Null for a value of any other type.</summary>
    public static Code? Print(ValuePrinter printer, object value, Type target)
    {
        var type = value.GetType();
        if (!TypeFacts.IsFramework(type))
        {
            return FSharpValues.Print(printer, value);
        }

        // The namespace is asked first, so that no assembly loads for nothing.
        return type.Namespace switch
        {
            _ when value is ITuple tuple => printer.PrintTuple(tuple, target),
            "System.IO" when type == typeof(MemoryStream) => PrintStream(printer, (MemoryStream)value),
            "System.Net.Mail" => PrintMail(value),
            "System.Text.Json" or "System.Text.Json.Nodes" => PrintJson(value, target),
            _ => null,
        };
    }

    // Copying the content neither moves the stream nor needs it to be open.
    private static Code PrintStream(ValuePrinter printer, MemoryStream stream)
    {
        var content = stream.ToArray();
        Code[] arguments = content.Length == 0 ? [] : [PrintBytes(printer, content)];
        Code[] position = stream is { CanSeek: true, Position: > 0 }
            ? [$"Position = {NumberLiterals.Digits(stream.Position)}"]
            : [];
        return Code.New(nameof(MemoryStream), arguments, position);
    }

    private static Code PrintBytes(ValuePrinter printer, byte[] bytes) =>
        Utf8.IsValid(bytes) && !Array.Exists(bytes, unit => unit < '\t')
            ? Code.Join(Quote(Encoding.UTF8.GetString(bytes)), "u8.ToArray()")
            : printer.Print(bytes, typeof(byte[]));

    private static Code? PrintMail(object value) => value switch
    {
        MailAddress { DisplayName: "" } mail => Code.Call("new MailAddress", Quote(mail.Address)),
        MailAddress mail => Code.Call("new MailAddress", Quote(mail.Address), Quote(mail.DisplayName)),
        _ => null,
    };

    private static Code? PrintJson(object value, Type target) => value switch
    {
        JsonNode node =>
            Code.Join(Code.Call("JsonNode.Parse", Quote(node.ToJsonString(Readable))), "!", As(node, target)),
        JsonDocument document => PrintDocument(document.RootElement),
        JsonElement { ValueKind: JsonValueKind.Undefined } => "default(JsonElement)",
        JsonElement element => Code.Join(PrintDocument(element), ".RootElement"),
        _ => null,
    };

    private static Code PrintDocument(JsonElement root) => Code.Call("JsonDocument.Parse", Quote(root.GetRawText()));

    private static string As(JsonNode node, Type target) => node switch
    {
        _ when target == typeof(JsonNode) => "",
        JsonObject => ".AsObject()",
        JsonArray => ".AsArray()",
        _ => ".AsValue()",
    };

    private static Code Quote(string text) => TextLiterals.Quote(text);
}
