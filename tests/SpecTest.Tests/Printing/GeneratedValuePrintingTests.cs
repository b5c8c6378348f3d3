using System.Collections.Immutable;
using System.Net;
using System.Numerics;
using System.Text;
using SpecTest.Tests.Printing.Support;

namespace SpecTest.Tests.Printing;

[Spec("HYP-031")]
public class GeneratedValuePrintingTests
{
    [Fact]
    public void Generated_numbers_paste_as_themselves() => Assert.Empty(Pasting.MismatchesAs(
        [.. Some<(sbyte, ushort, int, ulong, nint)>(), .. Some<(Int128, UInt128, BigInteger)>(), .. Some<(Half, float, double, decimal)>()]));

    [Fact]
    public void Generated_text_pastes_as_itself() => Assert.Empty(Pasting.MismatchesAs(
        [.. Some<(char, Rune, string)>(), .. Strategy.Text(allowLoneSurrogates: true).Sample(200, seed: 1).Select(Pasting.As)]));

    [Fact]
    public void Generated_framework_values_paste_as_themselves() => Assert.Empty(Pasting.MismatchesAs(
        [.. Some<(DateTime, DateTimeOffset, DateOnly, TimeOnly, TimeSpan)>(), .. Some<(Guid, Uri, Version, IPAddress, StringSplitOptions)>()]));

    [Fact]
    public void Generated_collections_paste_as_themselves() => Assert.Empty(Pasting.MismatchesAs(
        [.. Some<Dictionary<string, int?[]>>(20), .. Some<(ImmutableArray<long>, Stack<bool>, SortedSet<byte>)>(20)]));

    private static IEnumerable<(Type Type, object? Value)> Some<T>(int count = 100) => Strategy.For<T>().Sample(count, seed: 1).Select(Pasting.As);
}
