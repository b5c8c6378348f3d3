using System.Net;
using System.Net.Mail;
using System.Text.Json;
using System.Text.Json.Nodes;
using SpecTest.Printing;
using SpecTest.Tests.Derivation.Support;
using SpecTest.Tests.Printing.Support;
using SpecTest.Tests.Support;

namespace SpecTest.Tests.Derivation;

[Spec("BUILT-005")]
public class ExchangedDataTests
{
    public static TheoryData<Type> Types() =>
    [
        typeof(Stream), typeof(MemoryStream), typeof(MailAddress), typeof(IPEndPoint), typeof(JsonNode),
        typeof(JsonObject), typeof(JsonArray), typeof(JsonValue), typeof(JsonElement), typeof(JsonDocument),
    ];

    [Theory]
    [MemberData(nameof(Types))]
    public void Values_paste_as_themselves(Type type)
    {
        var values = Trials.For(type).Sample(60, seed: 1);

        var pasted = Pasting.Evaluate([.. values.Select(value => (type, CSharpPrinter.Print(value, type)))]);

        Assert.Equal(values.Select(Describe), pasted.Select(Describe));
    }

    [Theory]
    [InlineData(typeof(Stream), "new MemoryStream()")]
    [InlineData(typeof(MailAddress), "new MailAddress(\"a@a.test\")")]
    [InlineData(typeof(IPEndPoint), "new IPEndPoint(IPAddress.Parse(\"192.0.2.0\"), 0)")]
    [InlineData(typeof(JsonNode), "JsonNode.Parse(\"0\")!.AsValue()")]
    [InlineData(typeof(JsonObject), "JsonNode.Parse(\"{}\")!.AsObject()")]
    [InlineData(typeof(JsonElement), "JsonDocument.Parse(\"0\").RootElement")]
    public void Any_failure_shrinks_to_the_simplest_value(Type type, string simplest) =>
        Assert.Equal([simplest], Runs.Smallest(Trials.For(type), _ => true));

    [Fact]
    public void A_stream_prints_as_it_was_before_the_test_read_and_closed_it()
    {
        var smallest = Runs.Smallest(Strategy.For<Stream>(), stream =>
        {
            using var reader = new BinaryReader(stream);
            return reader.ReadBytes(100).Contains(byte.MaxValue);
        });

        Assert.Equal(["new MemoryStream([255])"], smallest);
    }

    [Fact]
    public void A_stream_of_the_tests_own_prints_with_its_position() => Assert.Equal(
        "new MemoryStream([1, 2]) { Position = 1 }",
        CSharpPrinter.Print(new MemoryStream([1, 2]) { Position = 1 }, typeof(Stream)));

    [Fact]
    public void A_stream_of_text_prints_as_text() => Assert.Equal(
        "new MemoryStream(\"a,b\"u8.ToArray())", CSharpPrinter.Print(
            new MemoryStream("a,b"u8.ToArray()), typeof(Stream)));

    [Fact]
    public void A_stream_can_grow() => Assert.All(Trials.Sample<Stream>(20), stream =>
    {
        stream.Write(new byte[5000]);
        Assert.Equal(5000, stream.Position);
    });

    [Fact]
    public void Json_shrinks_to_the_part_that_fails() => Assert.Equal(
        ["JsonNode.Parse(\"[null]\")!"],
        Runs.Smallest(Strategy.For<JsonNode>(), HasNullItem));

    [Fact]
    public void An_element_is_of_every_kind_that_JSON_has() => Assert.Equal(
        Enum.GetValues<JsonValueKind>().Where(kind => kind != JsonValueKind.Undefined),
        Trials.Sample<JsonElement>(1000).Select(element => element.ValueKind).Distinct().Order());

    [Fact]
    public void A_node_is_never_null() =>
        Assert.DoesNotContain(null, Trials.GeneratedAndShrunk(Strategy.For<JsonNode>()));

    [Fact]
    public void An_end_point_is_in_a_range_reserved_for_documentation()
    {
        string[] reserved = ["192.0.2.0/24", "198.51.100.0/24", "203.0.113.0/24", "2001:db8::/32"];

        var addresses = Trials.GeneratedAndShrunk(Strategy.For<IPEndPoint>())
            .Select(end => end.Address.IsIPv4MappedToIPv6 ? end.Address.MapToIPv4() : end.Address);

        Assert.All(addresses, address => Assert.Contains(reserved, range => IPNetwork.Parse(range).Contains(address)));
    }

    [Fact]
    public void A_mail_address_is_on_a_host_reserved_for_examples() => Assert.All(
        Trials.GeneratedAndShrunk(Strategy.For<MailAddress>()),
        address => Assert.Matches(@"\.(test|example|invalid|example\.com)$", address.Host));

    private static bool HasNullItem(JsonNode? node) => node switch
    {
        JsonArray items => items.Any(item => item is null || HasNullItem(item)),
        JsonObject members => members.Any(member => HasNullItem(member.Value)),
        _ => false,
    };

    private static string Describe(object? value) => $"{value!.GetType().Name} " + value switch
    {
        MemoryStream stream => $"{Convert.ToHexString(stream.ToArray())} at {stream.Position}",
        JsonNode node => node.ToJsonString(),
        JsonElement element => element.GetRawText(),
        JsonDocument document => document.RootElement.GetRawText(),
        _ => value.ToString(),
    };
}
