using SpecTest.Printing;
using SpecTest.Tests.Printing.Support;
using static SpecTest.Tests.Printing.Support.Pasting;

namespace SpecTest.Tests.Printing;

[Spec("PRINT-013")]
public class ExampleAttributePrintingTests
{
    [Fact]
    public void Constants_and_their_arrays_reach_the_attribute_unchanged()
    {
        object?[][] rows =
        [
            [], [null], [null, null], [new[] { "a", null }], [new object?[] { 1, null }], [new[] { 1 }], [Array.Empty<string>()], [new[] { typeof(int) }],
            [(byte)1, (sbyte)-1, long.MinValue, -0.0, float.NaN, '\uD800', "😀\0", true, Access.Read | Access.Write, (Color)9, typeof(List<>), new byte[] { 1 }],
        ];

        var received = ArgumentsOf([.. rows.Select(row => Print([.. row.Select(value => (typeof(object), value))]))]);

        Assert.Equal(rows.Select(Contents.Of), received.Select(Contents.Of));
    }

    [Fact]
    public void Lists_and_decimals_print_as_what_the_engine_converts_to_them()
    {
        var printed = Print(As(1L), As(new List<int> { 0, 1 }), As<decimal?>(-1.50m));

        Assert.Equal("[Example(1L, new int[] { 0, 1 }, \"-1.50\")]", printed);
    }

    [Fact]
    public void A_value_that_an_attribute_cannot_carry_gives_no_attribute()
    {
        (Type, object?)[] values =
        [
            As(new Point(1, 2)), As(Guid.Empty), As((nint)1), As((Half)1), As("\uD800"), As(new[] { "\uDC00" }), As(new int[1, 1]), As(Array.Empty<Point>()),
            As(new int?[] { 1 }), As(new HashSet<int> { 1 }), As<object>(1m), As<object>(new List<int>()), As(new object[] { Guid.Empty }),
        ];

        var printed = values.Select(value => Print(As(1), value));

        Assert.All(printed, Assert.Null);
    }

    private static string? Print(params (Type Type, object? Value)[] arguments) =>
        CSharpPrinter.PrintExampleAttribute([.. arguments.Select(argument => ("x", argument.Type, argument.Value))]);
}
