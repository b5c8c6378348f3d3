using System.ComponentModel.DataAnnotations;
using System.Net;
using System.Text.Json.Nodes;
using Microsoft.FSharp.Core;
using SpecTest.Tests.Derivation.Support;
using SpecTest.Tests.Support;

namespace SpecTest.Tests.Storage;

/// <summary>Tokens of format 1, for types that format 2 generates in another way. Never regenerate them.</summary>
[Spec("ENG-033")]
public class Format1BuiltInTypeTests
{
    [Theory]
    [InlineData(
        typeof(Patterned),
        "AQMCRkMAAQcDEzczMDUzMjU5NDM3MzI1NzA5NTkAAQJzRbt-",
        "Patterned { Code = FC, Month = 7, Card = 7305325943732570952, Mode = 2 }")]
    [InlineData(
        typeof(Patterned),
        "AQMCQ0YAAQoDETMwMzE0NDc5MDAxMDc4MTIwAAEGFk6bjA",
        "Patterned { Code = CF, Month = 10, Card = 30314479001078124, Mode = 6 }")]
    [InlineData(typeof(Repeated), "AQABAQABAQABNKlLTRk", "Repeated { Choice = True, Again = True, Last = 52 }")]
    [InlineData(typeof(Repeated), "AQABAQABAQABGseNTUM", "Repeated { Choice = True, Again = True, Last = 26 }")]
    [InlineData(typeof(Described), "AQACDgO1u0_I", "Described { Size = 782 }")]
    [InlineData(typeof(Described), "AQABBCEqbB0", "Described { Size = 4 }")]
    [InlineData(typeof(Optional), "AQAAAAAAAAABCSJSxgQ", "Optional { Content = , Peer = , Extra = , Last = 9 }")]
    [InlineData(
        typeof(Timed),
        "AQABBQAC8gcAAQcAAQYAAQYAARYAAQEAA0_vVQABAQAFAGjEYQgAA5yJBAABAwABNbSyATM",
        "America/St_Johns 2034-07-06T06:22:01 01:00 2008-06-24T15:00:00 03:00 00:53:00")]
    [InlineData(
        typeof(Timed),
        "AQABBwACiSUAAQwAAQ4AARIAAQEAAQkAAzaSPwABAgABBQACAfgAAQYABb4jvLYCVsDZcg",
        "Africa/Casablanca 9609-12-14T18:01:09 00:00 1999-12-10T16:15:00 06:00 8094248.11:42:00")]
    [InlineData(typeof(Functional), "AQABAgABAgABAQABYwAAAAKvABVJ6eA", "Some(2) 1 0 175 False")]
    [InlineData(typeof(Functional), "AQABAgABDAABAQAAAAEBAAEBnh0oOg", "Some(12) 1 1 0 True")]
    public void A_token_gives_the_value_that_it_stood_for(Type type, string token, string value) =>
        Assert.Equal(value, Runs.Inputs(Trials.For(type), Runs.Seeded with { Replay = token })[0]?.ToString());

    private sealed record Patterned(
        [property: RegularExpression("[A-F]{2}")] string Code,
        [property: Range(1, 12)] string Month,
        [property: CreditCard] string Card,
        [property: EnumDataType(typeof(FileMode))] int Mode);

    private sealed record Repeated(bool Choice, [property: Compare("Choice")] bool Again, byte Last);

    [MetadataType(typeof(DescribedRules))]
    private sealed record Described(short Size);

    private sealed class DescribedRules
    {
        [Range(7, 9)]
        public object? Size { get; set; }
    }

    private sealed record Optional(
        Stream? Content = null, IPEndPoint? Peer = null, JsonNode? Extra = null, byte Last = 0);

    private sealed record Timed(
        TimeZoneInfo Zone,
        DateTime Time,
        TimeOnly OfDay,
        [MultipleOf("00:15:00")] DateTime Quarter,
        [MultipleOf("01:00:00")] TimeOnly Hour,
        [MultipleOf("00:01:00")] TimeSpan Minutes)
    {
        public override string ToString() =>
            FormattableString.Invariant($"{Zone.Id} {Time:s} {OfDay} {Quarter:s} {Hour} {Minutes}");
    }

    private sealed record Functional(
        FSharpOption<byte> Option, FSharpChoice<bool, byte> Choice, FSharpResult<byte, bool> Result)
    {
        public override string ToString() =>
            $"{Option} {Choice.Tag} {Result.Tag} {Result.ResultValue} {Result.ErrorValue}";
    }
}
