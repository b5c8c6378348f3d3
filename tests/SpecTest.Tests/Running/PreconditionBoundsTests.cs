using System.ComponentModel.DataAnnotations;
using SpecTest.Contracts;

namespace SpecTest.Tests.Running;

[Spec("ENG-051")]
public class PreconditionBoundsTests
{
    private const int Most = 50;

    [Theory]
    [InlineData("x >= 0 && x < 100", "x", ">= 0, < 100")]
    [InlineData("(0 < x && (x <= Most))", "x", "> 0, <= 50")]
    [InlineData("x is >= -1_000 and < 0x10", "x", ">= -1000, < 16")]
    [InlineData("x > int.MinValue && x % 2 == 0", "x", "> -2147483648")]
    [InlineData("ratio > 1e-3 && ratio <= 0.5f", "ratio", "> 0.001, <= 0.5")]
    [InlineData("items.Length > 2 && items.Length <= 9", "items", "length 3.., length 0..9")]
    [InlineData("!string.IsNullOrEmpty(name)", "name", "length 1..")]
    public void A_simple_bound_narrows_its_parameter(string condition, string parameter, string expected) => Assert.Equal(expected, Bounds(condition, parameter));

    [Theory]
    [InlineData("x > 0 || x < -5")]
    [InlineData("x > 0 && ratio > 0 || name == null")]
    [InlineData("!(x > 0)")]
    [InlineData("!(x > 0 && x < 9)")]
    [InlineData("(x > 0) == (x < 9)")]
    [InlineData("x > 0 ? ratio > 0 : true")]
    [InlineData("x + 1 > 5")]
    [InlineData("x > 5 - items.Length")]
    [InlineData("x < items.Length")]
    [InlineData("x < ratio")]
    [InlineData("x is < 0 or > 5")]
    [InlineData("items.All(x => x > 0 && x < 9)")]
    [InlineData("name != \"a && x > 0 && b\"")]
    public void Anything_else_rules_no_value_out(string condition) => Assert.Equal("", Bounds(condition, "x"));

    private static bool Sample(int x, double ratio, int[] items, string name) => x + ratio + items.Length + name.Length < Most;

    private static string Bounds(string condition, string name)
    {
        var parameter = ((Delegate)Sample).Method.GetParameters().Single(parameter => parameter.Name == name);
        return string.Join(", ", PreconditionBounds.Of(condition, parameter, parameter.ParameterType).Where(bound => bound is not RequiredAttribute).Select(Show));
    }

    private static string Show(Attribute bound) => FormattableString.Invariant(bound switch
    {
        GtAttribute gt => $"> {gt.Bound}",
        GeAttribute ge => $">= {ge.Bound}",
        LtAttribute lt => $"< {lt.Bound}",
        LeAttribute le => $"<= {le.Bound}",
        MinLengthAttribute least => $"length {least.Length}..",
        LengthAttribute length => $"length {length.MinimumLength}..{length.MaximumLength}",
        _ => (FormattableString)$"{bound}",
    });
}
