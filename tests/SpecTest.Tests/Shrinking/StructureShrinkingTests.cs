using SpecTest.Tests.Support;
using static SpecTest.Tests.Support.Runs;

namespace SpecTest.Tests.Shrinking;

[Spec("HYP-030")]
public class StructureShrinkingTests
{
    private static Strategy<List<int>> Lists => Strategy.Lists(Strategy.Integers());

    private static Strategy<(int, int)> Pairs => Strategy.Tuples(Strategy.Integers(0), Strategy.Integers(0));

    [Fact]
    public void A_list_keeps_only_the_element_that_matters() => Assert.Equal(["[1000]"], Smallest(Lists, list => list.Exists(x => x >= 1000)));

    [Fact]
    public void A_list_that_must_be_unsorted_has_two_elements() => Assert.Equal(["[0, -1]"], Smallest(Lists, list => !list.SequenceEqual(list.Order())));

    [Fact]
    public void Elements_whose_order_does_not_matter_are_sorted() =>
        Assert.Equal(["[-5, 100]"], Smallest(Lists, list => list.Exists(x => x >= 100) && list.Exists(x => x <= -5)));

    [Fact]
    public void A_set_shrinks_to_the_simplest_distinct_values() =>
        Assert.Equal(["[0, 1, -1, 2]"], Smallest(Strategy.Lists(Strategy.Integers(), unique: true), list => list.Count >= 4));

    [Fact]
    public void Equal_values_shrink_together() => Assert.Equal(["(501, 501)"], Smallest(Pairs, pair => pair.Item1 == pair.Item2 && pair.Item1 > 500));

    [Fact]
    public void Equal_strings_shrink_together() =>
        Assert.Equal(["(\"aa\", \"aa\")"], Smallest(Strategy.Tuples(Strategy.Text(), Strategy.Text()), pair => pair.Item1 == pair.Item2 && pair.Item1.Length > 1));

    [Fact]
    public void Characters_that_two_strings_share_shrink_together() => Assert.Equal(["(\"A\", \"a\")"], Smallest(
        Strategy.Tuples(Strategy.Text(alphabet: "abcxyzABCXYZ"), Strategy.Text(alphabet: "abcxyzABCXYZ")),
        pair => string.CompareOrdinal(pair.Item1, pair.Item2) < 0 && pair.Item1.Equals(pair.Item2, StringComparison.OrdinalIgnoreCase)));

    [Fact]
    public void Values_at_a_distance_shrink_together() => Assert.Equal(["(101, 104)"], Smallest(Pairs, pair => pair.Item2 - pair.Item1 == 3 && pair.Item1 > 100));

    [Fact]
    public void Values_in_a_ratio_shrink_together() => Assert.Equal(["(21, 42)"], Smallest(Pairs, pair => pair.Item1 > 20 && pair.Item2 == 2L * pair.Item1));

    [Fact]
    public void A_total_moves_into_one_element() => Assert.Equal(["[50, 100, 100]"], Smallest(Strategy.Lists(Strategy.Integers(0, 100)), list => list.Sum() >= 250));

    [Fact]
    public void An_overflow_shrinks_to_one_and_the_limit() => Assert.Equal(["(1, int.MaxValue)"], Smallest(Pairs, pair => pair.Item1 + pair.Item2 < 0));

    [Fact]
    public void Nested_lists_join() => Assert.Equal(["[[0, 0, 0, 0]]"], Smallest(Strategy.Lists(Lists), lists => lists.Sum(list => list.Count) >= 4));

    [Fact]
    public void A_length_drawn_first_shrinks_with_the_lists_that_share_it()
    {
        var columns = from n in Strategy.Integers(1, 30)
                      from left in Strategy.Arrays(Strategy.Integers(0, 99), n, n)
                      from right in Strategy.Arrays(Strategy.Integers(0, 99), n, n)
                      select (left, right);

        Assert.Equal(["([60], [80])"], Smallest(columns, pair => pair.left.Zip(pair.right).Any(row => row is ( >= 60, >= 80))));
    }

    [Fact]
    public void An_index_follows_its_element() => Assert.Equal(
        ["([7], 0)"], Smallest(Strategy.Tuples(Lists, Strategy.Integers(0, 20)), input => input.Item2 < input.Item1.Count && input.Item1[input.Item2] >= 7));

    [Fact]
    public void Draws_made_in_a_counted_loop_are_deleted()
    {
        var lists = Strategy.Composite(draw => Enumerable.Range(0, draw.From(Strategy.Integers(0, 20))).Select(_ => draw.From(Strategy.Integers())).ToList());

        Assert.Equal(["[900]"], Smallest(lists, list => list.Exists(x => x >= 900)));
    }

    [Fact]
    public void OneOf_shrinks_to_its_first_option_even_if_a_later_one_is_a_constant()
    {
        var strategy = Strategy.Tuples(Strategy.OneOf(Lists.Select(list => list.Count), Strategy.Just(99)), Strategy.Integers());

        Assert.Equal(["(0, 10)"], Smallest(strategy, pair => pair.Item2 >= 10, seeds: 10));
    }

    [Fact]
    public void A_tree_shrinks_to_the_subtree_that_matters()
    {
        var trees = Strategy.Recursive(Strategy.Integers(0, 9).Select(leaf => $"{leaf}"), tree => Strategy.Tuples(tree, tree).Select(pair => $"({pair.Item1} {pair.Item2})"));

        Assert.Equal(["\"(0 7)\""], Smallest(trees, tree => tree.Contains(" 7)", StringComparison.Ordinal)));
    }

    [Fact]
    public void A_list_of_a_hundred_thousand_shrinks_to_one_element_that_matters()
    {
        var result = Property.Run(Strategy.Lists(Strategy.Integers(), 100_000), list => list.Max() < 1000, Seeded with { ReportMultipleFailures = false });

        Assert.Equal([.. new int[99_999], 1000], result.Failures[0].Value);
    }

    [Fact]
    public void No_input_is_tried_twice_while_shrinking()
    {
        var tried = new List<string>();

        var result = Property.Run(Lists, list =>
        {
            tried.Add(string.Join(',', list));
            return list.Distinct().Count() < 4;
        }, Runs.Seeded with { ReportMultipleFailures = false, Phases = Phases.Generate | Phases.Shrink });

        // The first failure is run again to see that it is real, and the last to report it.
        var shrinking = tried[(result.ExamplesRun + 1)..^1];
        Assert.Equal(shrinking.Distinct(), shrinking);
    }
}
