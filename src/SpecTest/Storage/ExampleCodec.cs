using System.Buffers.Binary;
using System.IO.Compression;
using System.Numerics;
using SpecTest.Choices;

namespace SpecTest.Storage;

/// <summary>The bytes of a choice sequence, in database entries and replay tokens. docs/reproducing.md specifies the format.</summary>
internal static class ExampleCodec
{
    private const byte DeflatedFlag = 0x80;
    private const byte ClaimedFlag = 0x40;
    private const byte FormatBits = 0x3F;
    private const int ClaimLength = sizeof(ulong);
    private const int ChecksumLength = 4;
    private const int LargestInflated = 64 << 20;

    // A stored choice has only a value; the strategy that replays it supplies the range.
    private static readonly IntegerRange s_anyInteger = new(0, 0);
    private static readonly FloatRange s_anyFloat = new(double.NegativeInfinity, double.PositiveInfinity, allowNaN: true);
    private static readonly DecimalRange s_anyDecimal = new(decimal.MinValue, decimal.MaxValue);
    private static readonly TextRange s_anyText = new(Alphabet.WithSurrogates, LongRange.Lengths(0, null));

    public static byte[] Encode(ChoiceSequence example, bool compress = true)
    {
        using var plain = new MemoryStream();
        using var writer = new BinaryWriter(plain);
        foreach (var choice in example.Choices)
        {
            Write(writer, choice);
        }

        var payload = plain.ToArray();
        var deflated = compress && payload.Length > 48 ? Deflate(payload) : payload;
        var format = (int)example.Format;
        return deflated.Length < payload.Length ? Seal(format | DeflatedFlag, [], deflated) : Seal(format, [], payload);
    }

    /// <summary>
    /// The entry, marked with the run in which it failed. What is not an unclaimed entry of a known format stays as it
    /// is.
    /// </summary>
    public static byte[] Claim(byte[] entry, ulong variant)
    {
        Span<byte> claim = stackalloc byte[ClaimLength];
        BinaryPrimitives.WriteUInt64LittleEndian(claim, variant);
        return IsReadable(entry) && !IsClaimed(entry)
            ? Seal(entry[0] | ClaimedFlag, claim, entry.AsSpan(1..^ChecksumLength))
            : entry;
    }

    public static byte[] Unclaim(byte[] entry) =>
        entry.Length > ClaimLength + ChecksumLength && IsClaimed(entry) && IsReadable(entry)
            ? Seal(entry[0] & ~ClaimedFlag, [], entry.AsSpan((1 + ClaimLength)..^ChecksumLength))
            : entry;

    /// <summary>The choices, or null when the bytes are damaged or of a later format.</summary>
    public static ChoiceSequence? Decode(byte[] bytes)
    {
        bytes = Unclaim(bytes);
        if (!IsReadable(bytes) || IsClaimed(bytes))
        {
            return null;
        }

        try
        {
            using var stored = new MemoryStream(bytes, 1, bytes.Length - 1 - ChecksumLength);
            using var payload = (bytes[0] & DeflatedFlag) == 0 ? stored : Inflate(stored);
            using var reader = new BinaryReader(payload);
            var choices = new List<Choice>();
            while (payload.Position < payload.Length)
            {
                choices.Add(Read(reader));
            }

            return new(choices, FormatOf(bytes));
        }
        catch (Exception error) when (error is IOException or InvalidDataException or FormatException)
        {
            return null;
        }
    }

    public static bool IsOfLaterFormat(byte[] bytes) => IsIntact(bytes) && FormatOf(bytes) > ChoiceFormat.Latest;

    /// <summary>32-bit FNV-1a.</summary>
    public static uint Checksum(ReadOnlySpan<byte> bytes)
    {
        var hash = 2166136261;
        foreach (var value in bytes)
        {
            hash = (hash ^ value) * 16777619;
        }

        return hash;
    }

    private static ChoiceFormat FormatOf(byte[] entry) => (ChoiceFormat)(entry[0] & FormatBits);

    private static bool IsClaimed(byte[] entry) => (entry[0] & ClaimedFlag) != 0;

    private static bool IsReadable(byte[] bytes) =>
        IsIntact(bytes) && FormatOf(bytes) is >= ChoiceFormat.First and <= ChoiceFormat.Latest;

    private static byte[] Seal(int header, ReadOnlySpan<byte> claim, ReadOnlySpan<byte> payload)
    {
        byte[] bytes = [(byte)header, .. claim, .. payload, 0, 0, 0, 0];
        BinaryPrimitives.WriteUInt32LittleEndian(bytes.AsSpan(^ChecksumLength), Checksum(bytes.AsSpan(..^ChecksumLength)));
        return bytes;
    }

    private static bool IsIntact(byte[] bytes) => bytes.Length > ChecksumLength
        && Checksum(bytes.AsSpan(..^ChecksumLength)) == BinaryPrimitives.ReadUInt32LittleEndian(bytes.AsSpan(^ChecksumLength));

    private static void Write(BinaryWriter writer, Choice choice)
    {
        writer.Write((byte)choice.Kind);
        switch (choice)
        {
            case IntegerChoice integer:
                var bytes = integer.Value.IsZero ? [] : integer.Value.ToByteArray();
                writer.Write7BitEncodedInt(bytes.Length);
                writer.Write(bytes);
                break;
            case FloatChoice number:
                writer.Write(number.Value);
                break;
            case DecimalChoice number:
                writer.Write(number.Value);
                break;
            case TextChoice text:
                // Units rather than UTF-8, which cannot hold a lone surrogate.
                writer.Write7BitEncodedInt(text.Value.Length);
                foreach (var unit in text.Value)
                {
                    writer.Write7BitEncodedInt(unit);
                }

                break;
        }
    }

    private static Choice Read(BinaryReader reader) => (ChoiceKind)reader.ReadByte() switch
    {
        ChoiceKind.Integer => new IntegerChoice(s_anyInteger, new BigInteger(reader.ReadBytes(ReadLength(reader)))),
        ChoiceKind.Float => new FloatChoice(s_anyFloat, reader.ReadDouble()),
        ChoiceKind.Decimal => new DecimalChoice(s_anyDecimal, reader.ReadDecimal()),
        ChoiceKind.Text => new TextChoice(s_anyText, new string([.. Enumerable.Range(0, ReadLength(reader)).Select(_ => (char)reader.Read7BitEncodedInt())])),
        _ => throw new InvalidDataException("Unknown kind of choice."),
    };

    private static int ReadLength(BinaryReader reader) =>
        reader.Read7BitEncodedInt() is >= 0 and var length && length <= reader.BaseStream.Length - reader.BaseStream.Position
            ? length
            : throw new InvalidDataException("A length runs past the end.");

    private static byte[] Deflate(byte[] payload)
    {
        using var output = new MemoryStream();
        using (var deflate = new DeflateStream(output, CompressionLevel.Optimal))
        {
            deflate.Write(payload);
        }

        return output.ToArray();
    }

    private static MemoryStream Inflate(Stream stored)
    {
        using var inflate = new DeflateStream(stored, CompressionMode.Decompress);
        var (output, buffer) = (new MemoryStream(), new byte[16384]);
        while (inflate.Read(buffer) is > 0 and var count)
        {
            output.Write(buffer, 0, output.Length < LargestInflated ? count : throw new InvalidDataException("Too large."));
        }

        output.Position = 0;
        return output;
    }
}
