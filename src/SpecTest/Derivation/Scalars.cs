using System.Net;
using System.Numerics;
using System.Text;
using SpecTest.Choices;
using SpecTest.Strategies;

namespace SpecTest.Derivation;

/// <summary>The default strategies of the types that have no parts. Each covers its type's whole range.</summary>
internal static class Scalars
{
    // The commonest types come first and apart, so that they do not wait for the others' assemblies to load.
    public static IStrategy? For(Type type) =>
        type == typeof(int) ? Strategy.Integers()
        : type == typeof(bool) ? Strategy.Booleans()
        : type == typeof(string) ? Strategy.Text()
        : type == typeof(double) ? Strategy.Floats()
        : type.IsPrimitive ? Primitive(type)
        : type.IsEnum ? Enums.For(type)
        : type.IsGenericType || type.IsArray || type.Namespace is not ("System" or "System.Numerics" or "System.Text" or "System.Net") ? null
        : Other(type);

    public static IStrategy Narrow(Strategy<double> floats, FloatWidth width) => width switch
    {
        FloatWidth.Single => floats.Select(static value => (float)value),
        FloatWidth.Half => floats.Select(static value => (Half)value),
        _ => floats,
    };

    private static IStrategy Primitive(Type type) => Type.GetTypeCode(type) switch
    {
        TypeCode.Int64 => new Int64Strategy<long>(new LongRange(long.MinValue, long.MaxValue)),
        TypeCode.UInt64 => new Int64Strategy<ulong>(LongRange.Unsigned(0, ulong.MaxValue)),
        TypeCode.UInt32 => new Int64Strategy<uint>(new LongRange(0, uint.MaxValue)),
        TypeCode.Int16 => new Int64Strategy<short>(new LongRange(short.MinValue, short.MaxValue)),
        TypeCode.UInt16 => new Int64Strategy<ushort>(new LongRange(0, ushort.MaxValue)),
        TypeCode.SByte => new Int64Strategy<sbyte>(new LongRange(sbyte.MinValue, sbyte.MaxValue)),
        TypeCode.Byte => new Int64Strategy<byte>(new LongRange(0, byte.MaxValue)),
        TypeCode.Char => Strategy.Characters(),
        TypeCode.Single => AnyFloat(FloatWidth.Single),
        _ => type == typeof(nint) ? Strategy.Integers<nint>() : Strategy.Integers<nuint>(),
    };

    private static IStrategy? Other(Type type) =>
        type == typeof(decimal) ? Strategy.Decimals()
        : type == typeof(DateTime) ? Strategy.DateTimes()
        : type == typeof(DateTimeOffset) ? Strategy.DateTimeOffsets()
        : type == typeof(DateOnly) ? Strategy.Dates()
        : type == typeof(TimeOnly) ? Strategy.Times()
        : type == typeof(TimeSpan) ? Strategy.TimeSpans()
        : type == typeof(Half) ? AnyFloat(FloatWidth.Half)
        : type == typeof(Int128) ? Strategy.Integers<Int128>()
        : type == typeof(UInt128) ? Strategy.Integers<UInt128>()
        : type == typeof(BigInteger) ? Strategy.Integers<BigInteger>()
        : type == typeof(Rune) ? new CodePointStrategy<Rune>(Alphabet.Unicode, static point => new Rune(point))
        : type == typeof(Guid) ? new GuidStrategy()
        : type == typeof(Uri) ? Addresses.Uris()
        : type == typeof(Version) ? Addresses.Versions()
        : type == typeof(IPAddress) ? Addresses.IPAddresses()
        : type == typeof(StringBuilder) ? Strategy.Text().Select(static text => new StringBuilder(text))
        : type == typeof(object) ? Typed.For(type).OneOf([Strategy.Integers(), Strategy.Booleans(), Strategy.Text(), Strategy.Floats()])
        : null;

    private static IStrategy AnyFloat(FloatWidth width) => Narrow(Strategy.Floats(width, null, null, null, null), width);
}
