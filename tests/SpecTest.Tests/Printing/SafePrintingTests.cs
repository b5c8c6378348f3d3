using System.Collections.Concurrent;
using SpecTest.Printing;
using SpecTest.Tests.Printing.Support;

namespace SpecTest.Tests.Printing;

[Spec("PRINT-010")]
public class SafePrintingTests
{
    [Fact]
    public void A_cycle_is_marked()
    {
        var node = new Node();
        node.Left = node;

        var printed = CSharpPrinter.Print(node, typeof(Node));

        Assert.Equal("new Node { Left = default /* a cycle back to the enclosing Node */, Right = null }", printed);
    }

    [Fact]
    public void An_object_that_appears_twice_is_no_cycle()
    {
        var dot = new Dot();

        var printed = CSharpPrinter.Print(new[] { dot, dot }, typeof(Dot[]));

        Assert.Equal("[new Dot(), new Dot()]", printed);
    }

    [Fact]
    public void A_very_deep_graph_is_cut_short()
    {
        var chain = Enumerable.Range(0, 100_000).Aggregate(new Node(), (next, _) => new Node { Left = next });

        var printed = CSharpPrinter.Print(chain, typeof(Node));

        Assert.Contains("default /* too deep to print */", printed);
    }

    [Fact]
    public void A_small_graph_with_exponentially_many_paths_is_cut_short()
    {
        var ladder = Enumerable.Range(0, 100).Aggregate(new Node(), (next, _) => new Node { Left = next, Right = next });

        var printed = CSharpPrinter.Print(ladder, typeof(Node));

        Assert.Contains("default /* too large to print */", printed, StringComparison.Ordinal);
    }

    [Fact]
    public void A_collection_too_large_to_print_is_cut_short()
    {
        var printed = CSharpPrinter.Print(Enumerable.Repeat(new string('a', 1 << 16), int.MaxValue), typeof(IEnumerable<string>));

        Assert.EndsWith("/* and more: too large to print */,\n]", printed, StringComparison.Ordinal);
    }

    [Fact]
    public void An_endless_sequence_prints_its_start()
    {
        var printed = CSharpPrinter.Print(Enumerable.InfiniteSequence(0, 1), typeof(IEnumerable<int>));

        Assert.EndsWith(" 999,\n] /* and more: only the start of a lazy sequence is printed */", printed);
    }

    [Fact]
    public void A_sequence_that_stalls_is_abandoned()
    {
        using var queue = new BlockingCollection<int>();

        var printed = CSharpPrinter.Print(queue.GetConsumingEnumerable(), typeof(IEnumerable<int>));

        Assert.Equal("[] /* the next item did not come in time */", printed);
    }

    [Fact]
    public void A_sequence_that_throws_prints_what_came_before()
    {
        var printed = CSharpPrinter.Print(new[] { 1, 0 }.Select(divisor => 6 / divisor), typeof(IEnumerable<int>));

        Assert.Equal("[6] /* then enumerating threw DivideByZeroException */", printed);
    }

    [Fact]
    public void A_getter_that_throws_is_marked()
    {
        var printed = CSharpPrinter.Print(new Hostile(), typeof(Hostile));

        Assert.Equal("new Hostile { Message = default /* reading Message threw InvalidOperationException */ }", printed);
    }

    [Fact]
    public void Nothing_pending_is_computed_or_waited_for()
    {
        var pending = new TaskCompletionSource<int>().Task;
        object[] values = [new Lazy<int>(() => 1), pending, new ValueTask<int>(pending)];

        var printed = values.Select(value => CSharpPrinter.Print(value, typeof(object)));

        Assert.Equal(["default /* a Lazy<int> */", "default /* a Task<int> */", "default /* a ValueTask<int> */"], printed);
    }

    [Fact]
    public void What_is_left_out_still_compiles()
    {
        var cycle = new List<object>();
        cycle.Add(cycle);
        object[] values =
        [
            cycle, new Hostile(), (Currency.Parse("a"), 1), new { F = new Func<int>(() => 1) }, new List<Currency> { Currency.Parse("a") },
            new Box<IOrderedEnumerable<int>>(new[] { 1 }.Order()), new SortedSet<int>(Comparer<int>.Create((a, b) => b - a)), new Random(1),
            new InvalidOperationException("a"), Array.CreateInstance(typeof(int), [1], [5]), new Dictionary<int, int> { [1] = 2 }.Keys, new[] { 1 }.ToLookup(x => x),
        ];

        var pasted = Pasting.Evaluate([.. values.Select(value => (typeof(object), CSharpPrinter.Print(value, typeof(object))))]);

        Assert.Equal(values.Length, pasted.Length);
    }
}
