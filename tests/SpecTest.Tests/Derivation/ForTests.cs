using SpecTest.Derivation;

namespace SpecTest.Tests.Derivation;

public class ForTests
{
    [Fact]
    public void Arguments_and_examples_have_the_parameters_types()
    {
        var arguments = MethodArguments.For(typeof(ForTests).GetMethod(nameof(Subject), (System.Reflection.BindingFlags)(-1))!, typeof(ForTests));

        Assert.Equal(50, arguments.Strategy.Sample(50, 1).Count);
        Assert.Equal([1L, 0.1m, new List<int> { 1 }, null, null], arguments.Examples[0]());
    }

    [Example(1, 0.1, new[] { 1 }, null, null)]
    private static void Subject(long a, decimal b, IReadOnlyList<int> c, (int?, DayOfWeek)? d, Row? e)
    {
    }

    private sealed record Row(string? Name, Dictionary<int, string> Tags);
}
