using SpecTest.Printing;
using SpecTest.Tests.Printing.Support;

namespace SpecTest.Tests.Printing;

[Spec("PRINT-014")]
public class TypeNamesTests
{
    [Theory]
    [InlineData(typeof(List<int?>), "List<int?>")]
    [InlineData(typeof(Dictionary<,>), "Dictionary<TKey, TValue>")]
    [InlineData(typeof(nint[][,]), "nint[][,]")]
    [InlineData(typeof((int, string)?), "(int, string)?")]
    [InlineData(typeof((int, int, int, int, int, int, int, long)), "(int, int, int, int, int, int, int, long)")]
    [InlineData(typeof(ValueTuple<int>), "ValueTuple<int>")]
    [InlineData(typeof(Outer<int>.Inner<Color>), "Outer<int>.Inner<Color>")]
    [InlineData(typeof(Outer<int>.Plain), "Outer<int>.Plain")]
    [InlineData(typeof(Environment.SpecialFolder), "Environment.SpecialFolder")]
    public void A_type_is_named_as_in_source_code(Type type, string expected)
    {
        var name = TypeNames.Of(type);

        Assert.Equal(expected, name);
    }

    [Fact]
    public void A_file_local_type_has_the_name_it_was_given()
    {
        var name = TypeNames.Of(typeof(Local<int>));

        Assert.Equal("Local<int>", name);
    }
}

file sealed class Local<T>;
