using System.Buffers.Binary;
using System.Net;
using System.Net.Mail;
using SpecTest.Choices;
using SpecTest.Sampling;
using SpecTest.Strategies.Patterns;

namespace SpecTest.Strategies;

/// <summary>Values that name something. Host names are those reserved for examples, so code under test reaches nobody's server by them.</summary>
internal static class Addresses
{
    private const string Domain = @"([a-z0-9]{1,12}(-[a-z0-9]{1,6})?\.){0,2}[a-z][a-z0-9]*\.(test|example|invalid|example\.com)";
    private const string Host = @"([a-z][a-z0-9]{0,12}\.){1,3}(test|example|invalid|example\.com)|bücher\.example|192\.0\.2\.[1-9][0-9]?|\[2001:db8::[0-9a-f]{1,4}\]";
    private const string Escaped = @"([a-zA-Z0-9._~-]+|[!$&'()*+,;=:@]|%[2-7][0-9A-F]|[é中]|😀)";
    private const string Web = $@"(http|https|ftp)://([a-z]{{1,8}}(:[a-z0-9]{{1,8}})?@)?({Host})(:([1-9][0-9]{{0,3}}|65535))?(/{Escaped}{{0,3}})*"
        + $@"(\?[a-z]{{1,8}}={Escaped}?(&[a-z]{{1,8}}={Escaped}?){{0,3}})?(#{Escaped}?)?";

    public static Pattern Emails => field ??= new($@"[a-zA-Z0-9]{{1,20}}([._+'-][a-zA-Z0-9]{{1,10}}){{0,3}}@{Domain}");

    public static Pattern Urls => field ??= new(Web);

    public static Strategy<Uri> WebUris() => ToUris(Urls);

    public static Strategy<Uri> Uris() =>
        ToUris(new($"{Web}|{Web}|file://(/[a-zA-Z0-9_-]{{1,12}}){{1,4}}|mailto:[a-z]{{1,8}}@example\\.com|urn:example:[a-z0-9]{{1,12}}"));

    public static Strategy<IPAddress> IPAddresses()
    {
        var octets = Strategy.Integers<byte>();
        var mapped = Strategy.Arrays(octets, 4, 4).Select(static bytes => new IPAddress(bytes).MapToIPv6());
        return Strategy.OneOf(Of(4), Of(16), Strategy.OneOf(Of(4), mapped));

        Strategy<IPAddress> Of(int length) => Strategy.Arrays(octets, length, length).Select(static bytes => new IPAddress(bytes));
    }

    /// <summary>Only in the ranges that are reserved for documentation (RFC 5737 and RFC 3849).</summary>
    public static Strategy<IPEndPoint> EndPoints()
    {
        var octets = Strategy.Integers<byte>();
        var networks = Strategy.SampledFrom<byte[]>([192, 0, 2], [198, 51, 100], [203, 0, 113]);
        var version4 = Strategy.Tuples(networks, octets)
            .Select(static parts => new IPAddress([.. parts.Item1, parts.Item2]));
        var version6 = Strategy.Arrays(octets, 12, 12)
            .Select(static host => new IPAddress([0x20, 0x01, 0x0D, 0xB8, .. host]));
        var mapped = version4.Select(static address => address.MapToIPv6());
        var addresses = Strategy.Weighted((3, version4), (2, version6), (1, mapped));
        var ports = Strategy.Integers(IPEndPoint.MinPort, IPEndPoint.MaxPort);
        return Strategy.Tuples(addresses, ports).Select(static parts => new IPEndPoint(parts.Item1, parts.Item2));
    }

    public static Strategy<MailAddress> MailAddresses()
    {
        var anyLength = LongRange.Lengths(0, null);
        var quoted = new Pattern($"\"[a-z]{{1,8}}[ @,.][a-z]{{1,8}}\"@{Domain}");
        var addresses = Strategy.Weighted((7, Emails.Strings(anyLength)), (1, quoted.Strings(anyLength)));
        var names = new Pattern("([a-zA-Zé中]{1,12}((,? |['.-])[a-zA-Z]{1,12}){0,2})?").Strings(anyLength);
        return Strategy.Tuples(addresses, names).Select(static parts => new MailAddress(parts.Item1, parts.Item2));
    }

    public static Strategy<Version> Versions() => Strategy.Arrays(Strategy.Integers(min: 0), 2, 4).Select(static parts => parts.Length switch
    {
        2 => new Version(parts[0], parts[1]),
        3 => new Version(parts[0], parts[1], parts[2]),
        _ => new Version(parts[0], parts[1], parts[2], parts[3]),
    });

    private static Strategy<Uri> ToUris(Pattern pattern) => pattern.Strings(LongRange.Lengths(0, 2000)).Select(static text => new Uri(text));
}

/// <summary>Mostly uniform, unlike integers, because code takes two new Guids to differ.</summary>
internal sealed class GuidStrategy : Strategy<Guid>
{
    private readonly LongRange _half = LongRange.Unsigned(0, ulong.MaxValue);

    internal override Guid Generate(ChoiceSource source)
    {
        ref var random = ref source.Sampler.Random;
        var (high, low) = random.Below(64) switch { < 3 => (0L, 0L), 3 => (-1L, -1L), _ => ((long)random.Next(), (long)random.Next()) };
        Span<byte> bytes = stackalloc byte[16];
        source.Open(GroupKind.Product, this);
        BinaryPrimitives.WriteInt64BigEndian(bytes, source.Choose(_half, high));
        BinaryPrimitives.WriteInt64BigEndian(bytes[8..], source.Choose(_half, low));
        source.Close();
        return new Guid(bytes, bigEndian: true);
    }
}
