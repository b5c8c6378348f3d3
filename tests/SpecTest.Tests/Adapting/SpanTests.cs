using System.ComponentModel.DataAnnotations;
using SpecTest.Adapting;
using SpecTest.Tests.Support;

namespace SpecTest.Tests.Adapting;

[Spec("BUILT-006")]
public class SpanTests
{
    private static PropertySettings Settings => Runs.Seeded;

    [Theory]
    [InlineData(nameof(Samples.Short), "bytes: new byte[] { 0, 0 }")]
    [InlineData(nameof(Samples.Short), "[Example(new byte[] { 0, 0 })]")]
    [InlineData(nameof(Samples.Blank), "text: \"a\"")]
    [InlineData(nameof(Samples.Overwrites), "numbers: new int[] { 1 }")]
    [InlineData(nameof(Samples.Listed), "text: \"needle\"")]
    [InlineData(nameof(Samples.Throws), "FormatException")]
    public void A_failure_shows_what_the_span_held(string test, string shown) =>
        Assert.Contains(shown, Run(test)?.Message);

    [Fact]
    public void Constraints_hold_of_a_span() => Assert.Null(Run(nameof(Samples.Constrained)));

    [Fact]
    public void A_span_of_what_cannot_be_generated_is_named() =>
        Assert.Contains("needed for SpanTests.Samples.Impossible(files)[]", Run(nameof(Samples.Impossible))?.Message);

    [Fact]
    public void A_framework_that_cannot_pass_a_span_says_what_to_declare() => Assert.Contains(
        "Reflector cannot pass a span to a test. Declare text as string",
        Assert.Throws<ConfigurationException>(() => PropertyOf(nameof(Samples.Blank)).RefuseSpans("Reflector")).Message);

    private static PropertyMethod PropertyOf(string test) =>
        new(typeof(Samples), typeof(Samples).GetMethod(test)!, new([], new(), nameof(Settings)));

    private static Exception? Run(string test)
    {
        var property = PropertyOf(test);
        return property.Run(new Host(property));
    }

    private sealed class Samples
    {
        private readonly int _limit = 2;

        public bool Short(ReadOnlySpan<byte> bytes) => bytes.Length < _limit;

        public static Task<bool> Blank(ReadOnlySpan<char> text) => Task.FromResult(text.IsEmpty);

        public static bool Overwrites(Span<int> numbers)
        {
            var hadOther = numbers.ContainsAnyExcept(0);
            numbers.Clear();
            return !hadOther;
        }

#pragma warning disable STM004 // This class stands in for a framework's, so it has no [PropertyTest].
        [Example("needle", "ab", new[] { 7 })]
#pragma warning restore STM004
        public static bool Listed(ReadOnlySpan<char> text, Span<char> letters, in ReadOnlySpan<long> numbers) =>
            !(text.Length == 6 && letters is ['a', 'b'] && numbers is [7]);

        public static void Throws(ReadOnlySpan<char> text) => Guid.Parse(text);

        public static bool Constrained(
            [Length(4, 4)] Span<byte> key, [RegularExpression("[0-9]+")] ReadOnlySpan<char> digits = default) =>
            key.Length == 4 && !digits.IsEmpty && !digits.ContainsAnyExceptInRange('0', '9');

        public static bool Impossible(ReadOnlySpan<FileStream> files) => files.IsEmpty;
    }

    private sealed class Host(PropertyMethod property) : IExampleHost
    {
        public bool Run(object?[] arguments) => property.Invoke(new Samples(), arguments);

        public void Write(string line)
        {
        }

        public void BeginReport()
        {
        }
    }
}
