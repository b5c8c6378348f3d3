using System.Globalization;
using System.Net;
using System.Numerics;
using System.Text;
using System.Text.RegularExpressions;
using SpecTest.Printing;
using SpecTest.Tests.Printing.Support;
using static SpecTest.Tests.Printing.Support.Pasting;

namespace SpecTest.Tests.Printing;

public class LiteralPrintingTests
{
    [Fact, Spec("PRINT-001")]
    public void The_edges_of_every_numeric_type_paste_as_themselves()
    {
        object[] numbers =
        [
            .. Edges<byte>(), .. Edges<sbyte>(), .. Edges<short>(), .. Edges<ushort>(), .. Edges<int>(), .. Edges<uint>(), .. Edges<long>(),
            .. Edges<ulong>(), .. Edges<nint>(), .. Edges<nuint>(), .. Edges<Int128>(), .. Edges<UInt128>(), .. Edges<decimal>(),
            .. FloatEdges<double>(), .. FloatEdges<float>(), .. FloatEdges<Half>(), 1.500m, 0.00m, decimal.Negate(0.0m), 1e-28m, 1e22, 1e15f,
            BigInteger.Zero, new BigInteger(long.MinValue), new BigInteger(ulong.MaxValue), -BigInteger.Pow(10, 40), new Complex(1, -2),
        ];

        var mismatches = Mismatches(numbers);

        Assert.Empty(mismatches);
    }

    [Fact, Spec("PRINT-001")]
    public void Numbers_of_random_bits_paste_as_themselves()
    {
        var numbers = Randomly(random => new object[]
        {
            BitConverter.Int64BitsToDouble(random.NextInt64(long.MinValue, long.MaxValue)),
            BitConverter.Int32BitsToSingle(random.Next(int.MinValue, int.MaxValue)),
            BitConverter.UInt16BitsToHalf((ushort)random.Next()),
            new decimal(random.Next(), random.Next(), random.Next(), random.Next(2) == 0, (byte)random.Next(29)),
        });

        var mismatches = Mismatches(numbers);

        Assert.Empty(mismatches);
    }

    [Theory, Spec("PRINT-001", "PRINT-004")]
    [InlineData(1L, "1L")]
    [InlineData(int.MinValue, "int.MinValue")]
    [InlineData(0U, "0U")]
    [InlineData((short)-1, "(short)(-1)")]
    [InlineData(2.0, "2.0")]
    [InlineData(-0.0, "-0.0")]
    [InlineData(float.NaN, "float.NaN")]
    [InlineData(Access.Read | Access.Write, "Access.Read | Access.Write")]
    public void A_constant_prints_as_a_person_would_write_it(object value, string expected)
    {
        var printed = CSharpPrinter.Print(value, typeof(object));

        Assert.Equal(expected, printed);
    }

    [Fact, Spec("PRINT-002")]
    public void Every_code_unit_and_astral_text_pastes_as_itself()
    {
        var everyUnit = new string([.. Enumerable.Range(0, 0x10000).Select(unit => (char)unit)]);

        var mismatches = Mismatches(everyUnit, "", "\01", "😀\U000E0001\U0010FFFF", "\uDE00\uD83D", '\'', '"', '\\', '\uD800', '\u2028', 'é');

        Assert.Empty(mismatches);
    }

    [Theory, Spec("PRINT-002")]
    [InlineData("café 日本語 😀 it's", "café 日本語 😀 it's")]
    [InlineData("Привет", "Привет")]
    [InlineData("p\u0430y", @"p\u0430y")]
    [InlineData("\u0441\u043E", @"\u0441\u043E")]
    [InlineData("e\u0301", @"e\u0301")]
    [InlineData("a\u00A0\u200B\u202E\u3164\u05D0", @"a\u00A0\u200B\u202E\u3164\u05D0")]
    [InlineData("\u001B[0m\r\n\"", @"\u001B[0m\r\n\""")]
    [InlineData("\U0001D400", @"\U0001D400")]
    public void Only_what_could_mislead_is_escaped(string text, string expected)
    {
        var printed = CSharpPrinter.Print(text, typeof(string));

        Assert.Equal($"\"{expected}\"", printed);
    }

    [Fact, Spec("PRINT-003")]
    public void Dates_and_times_paste_exact_to_the_tick()
    {
        object[] edges =
        [
            DateTime.MinValue, DateTime.MaxValue, DateTime.SpecifyKind(DateTime.MaxValue, DateTimeKind.Utc), new DateTime(0, DateTimeKind.Local),
            new DateTime(2024, 2, 29), DateTimeOffset.MinValue, DateTimeOffset.MaxValue, DateTimeOffset.MinValue.ToOffset(TimeSpan.FromHours(14)),
            TimeSpan.Zero, TimeSpan.MinValue, TimeSpan.MaxValue, TimeSpan.FromMilliseconds(-5), TimeSpan.FromDays(2), TimeSpan.FromMinutes(-90),
            DateOnly.MinValue, DateOnly.MaxValue, TimeOnly.MinValue, TimeOnly.MaxValue,
        ];
        var others = Randomly(random => new object[]
        {
            new DateTime(random.NextInt64(DateTime.MaxValue.Ticks), (DateTimeKind)random.Next(3)),
            new DateTimeOffset(random.NextInt64(TimeSpan.TicksPerDay, DateTime.UnixEpoch.Ticks), TimeSpan.FromMinutes(random.Next(-840, 841))),
            new TimeSpan(random.NextInt64(long.MinValue, long.MaxValue) / 100 * 100),
            DateOnly.FromDayNumber(random.Next(DateOnly.MaxValue.DayNumber)),
            new TimeOnly(random.NextInt64(TimeSpan.TicksPerDay)),
        });

        var mismatches = Mismatches([.. edges, .. others]);

        Assert.Empty(mismatches);
    }

    [Fact, Spec("PRINT-004")]
    public void Enums_and_the_small_types_of_the_framework_paste_as_themselves()
    {
        object[] values =
        [
            true, Color.Green, Color.@default, (Color)(-1), (Access)0, (Access)5, Access.Read | Access.Sign, new Rune('\''), new Rune(0x1F600),
            Guid.Empty, new Guid("0f8fad5b-d9cb-469f-a165-70867728950e"), new Uri("HTTP://example.com/a b?\"q\""), new Uri("/a", UriKind.Relative),
            new Version(1, 2), new Version(1, 2, 3, 4), new IPAddress(1), IPAddress.Parse("fe80::1%3"), new StringBuilder("a\n"),
            new Regex(@"\d+", RegexOptions.IgnoreCase | RegexOptions.Multiline), CultureInfo.InvariantCulture, TimeZoneInfo.Utc, ^1, 2..^3, new object(),
            new IPEndPoint(new IPAddress(1), 80), new Vector2(1, 2), DBNull.Value,
        ];

        var mismatches = Mismatches(values).Concat(MismatchesAs(As(typeof(int?[])), As(typeof(Dictionary<,>)), As(typeof(Outer<>.Inner<>))));

        Assert.Empty(mismatches);
    }

    [Fact, Spec("PRINT-008")]
    public void The_current_culture_changes_nothing()
    {
        var culture = new CultureInfo("") { NumberFormat = { NegativeSign = "~", NumberDecimalSeparator = "," } };
        object[] values = [-1, -1.5, -2.50m, (Color)(-1), TimeSpan.FromHours(-1), -BigInteger.Pow(10, 20)];

        var printed = InCulture(culture, () => values.Select(value => CSharpPrinter.Print(value, typeof(object))).ToList());

        Assert.Equal(["-1", "-1.5", "-2.50m", "(Color)(-1)", "new TimeSpan(-1, 0, 0)", "-BigInteger.Parse(\"100000000000000000000\")"], printed);
    }

    private static object[] Edges<T>()
        where T : INumber<T>, IMinMaxValue<T> => [T.MinValue, T.MinValue + T.One, T.Zero - T.One, T.Zero, T.One, T.MaxValue - T.One, T.MaxValue];

    private static object[] FloatEdges<T>()
        where T : IFloatingPointIeee754<T>, IMinMaxValue<T> =>
        [.. Edges<T>(), T.NaN, T.NegativeZero, T.PositiveInfinity, T.NegativeInfinity, T.Epsilon, -T.Epsilon, T.Pi];

    private static object[] Randomly(Func<Random, object[]> create)
    {
        var random = new Random(1);
        return [.. Enumerable.Range(0, 50).SelectMany(_ => create(random))];
    }

    private static T InCulture<T>(CultureInfo culture, Func<T> action)
    {
        var original = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = culture;
        try
        {
            return action();
        }
        finally
        {
            CultureInfo.CurrentCulture = original;
        }
    }
}
