using System.Buffers.Binary;
using SpecTest.Storage;
using static SpecTest.Tests.Support.Runs;

namespace SpecTest.Tests.Storage;

public class CodecTests
{
    private static PropertySettings Thorough => Seeded with { MaxExamples = 3000 };

    private static Strategy<byte[]> Payloads => Strategy.Arrays(Strategy.OneOf(Strategy.Integers<byte>(0, 4), Strategy.Integers<byte>()));

    [PropertyTest("ENG-031", Settings = nameof(Thorough))]
    public void Arbitrary_bytes_are_not_an_entry(byte[] bytes) => Assert.Null(ExampleCodec.Decode(bytes));

    [PropertyTest("ENG-031", Settings = nameof(Thorough))]
    public void Any_payload_with_a_right_checksum_decodes_to_what_encodes_again([From(nameof(Payloads))] byte[] payload, bool deflated)
    {
        var choices = ExampleCodec.Decode(Sealed([deflated ? (byte)0x81 : (byte)1, .. payload])) ?? new([]);

        Assert.Equal(
            choices.Choices.Select(choice => choice.Hash),
            ExampleCodec.Decode(ExampleCodec.Encode(choices))?.Choices.Select(choice => choice.Hash));
    }

    [PropertyTest("ENG-020", Settings = nameof(Thorough))]
    public void Arbitrary_text_is_refused_as_a_token(string text) => Assert.Throws<ConfigurationException>(() => ReplayToken.Decode(text));

    [Fact, Spec("ENG-020")]
    public void A_token_of_a_later_format_says_to_update() => Assert.Contains(
        "later version", Assert.Throws<ConfigurationException>(() => ReplayToken.Decode(Convert.ToBase64String(Sealed([3, 9, 9])))).Message, StringComparison.Ordinal);

    private static byte[] Sealed(byte[] body)
    {
        byte[] bytes = [.. body, 0, 0, 0, 0];
        BinaryPrimitives.WriteUInt32LittleEndian(bytes.AsSpan(body.Length), ExampleCodec.Checksum(body));
        return bytes;
    }
}
