using System.ComponentModel.DataAnnotations;
using System.Net;
using System.Net.Mail;
using System.Text.Json.Nodes;

namespace SpecTest.Tests.Storage.Workshop;

/// <summary>The built-in types that format 2 brought. Stored tokens stand for its values, so never change it.</summary>
public sealed record Delivery(
    MailAddress To,
    IPEndPoint Host,
    JsonNode Body,
    MemoryStream Content,
    TimeZoneInfo Zone,
    DateTime Time,
    [property: RegularExpression("[A-F]{2}")] string Code,
    [property: FileExtensions(Extensions = "png,txt")] string File,
    [property: EnumDataType(typeof(FileMode))] int Mode)
{
    public override string ToString() => Uri.EscapeDataString(FormattableString.Invariant(
        $"{To}|{Host}|{Body.ToJsonString()}|{Content.Length}|{Zone.Id}|{Time:s}|{Code}|{File}|{Mode}"));
}
