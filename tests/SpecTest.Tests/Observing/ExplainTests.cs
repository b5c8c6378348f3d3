using SpecTest.Adapting;
using static SpecTest.Tests.Support.Runs;

namespace SpecTest.Tests.Observing;

[Spec("OBS-020")]
public class ExplainTests
{
    private static PropertySettings Settings => Seeded;

    [Fact]
    public void Only_the_arguments_that_make_no_difference_are_marked() => Assert.Contains(
        "    Sample(\n        note: \"\", // or any other value\n        divisor: 0,\n        cents: 10,\n        rush: false // or any other value\n    )\n",
        new PropertyMethod(typeof(ExplainTests), ((Delegate)Sample).Method, new([], new(), nameof(Settings))).Run(new Host())?.Message,
        StringComparison.Ordinal);

    [Fact]
    public void A_tuples_free_item_is_named() => Assert.Contains(
        "pair = (0, 10); // or any other value for Item1\n",
        Property.Run(Strategy.Tuples(Strategy.Integers(), Strategy.Integers()), pair => pair.Item2 < 10, Seeded).ToString(),
        StringComparison.Ordinal);

    [Fact]
    public void A_part_whose_other_values_are_all_discarded_is_not_marked() => Assert.DoesNotContain(
        "any other value",
        Property.Run(Strategy.Tuples(Strategy.Integers(0, 9), Strategy.Integers(0, 9)), pair =>
        {
            Property.Assume(pair.Item1 == pair.Item2);
            return pair.Item1 < 5;
        }, Seeded).ToString(),
        StringComparison.Ordinal);

    [Fact]
    public void Nothing_is_marked_without_the_explain_phase() => Assert.DoesNotContain(
        "any other value", Property.Run(Strategy.Integers(), _ => false, Seeded with { Phases = Phases.All & ~Phases.Explain }).ToString(), StringComparison.Ordinal);

    private static bool Sample(string note, int divisor, int cents, bool rush) => divisor != 0 || cents < 10;

    private sealed class Host : IExampleHost
    {
        public bool Run(object?[] arguments) => Sample((string)arguments[0]!, (int)arguments[1]!, (int)arguments[2]!, (bool)arguments[3]!);

        public void Write(string line)
        {
        }

        public void BeginReport()
        {
        }
    }
}
