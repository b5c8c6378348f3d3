using SpecTest.Choices;
using SpecTest.Printing;
using SpecTest.Shrinking;
using SpecTest.Shrinking.Passes;
using SpecTest.Tests.Support;

namespace SpecTest.Tests.Shrinking;

/// <summary>
/// The example in each pass's comment. Each result shows where the plainer passes are stuck, and after the arrow where
/// the pass gets to. A collection's choices are its length and then its elements.
/// </summary>
[Spec("ENG-016")]
public class WorkedExampleTests
{
    [Flags]
    public enum Access
    {
        Read = 1,
        Write = 2,
        Delete = 4,
    }

    private static Strategy<int> Number => Strategy.Integers();

    private static Strategy<(int A, int B)> Two => Strategy.Tuples(Number, Number);

    private static Strategy<(int A, int B, int C)> Three => Strategy.Tuples(Number, Number, Number);

    private static Strategy<List<int>> List => Strategy.Lists(Number);

    private static Strategy<(string Kind, int Size)> Shape =>
        Strategy.OneOf(Number.Select(size => ("Circle", size)), Number.Select(size => ("Square", size)));

    [Fact]
    public void A_length_is_lowered_with_the_list_that_it_binds()
    {
        var lists = Strategy.Integers(1, 10).SelectMany(length => Strategy.Lists(Number, length, length));

        var failure = Failing(lists, list => list.Contains(7), 3, 3, 0, 0, 7);

        Assert.Equal("[0, 0, 7] -> [7]", failure.FreedBy(BoundLengthPass.Run));
    }

    [Fact]
    public void An_earlier_option_takes_the_choices_of_a_later_one() => Assert.Equal(
        """("Square", 10) -> ("Circle", 10)""",
        Failing(Shape, shape => shape.Size >= 10, 1, 10).FreedBy(BranchPass.Run));

    [Fact]
    public void An_earlier_option_takes_random_choices()
    {
        var failure = Failing(Shape, shape => shape.Kind == "Square" || int.IsOddInteger(shape.Size), 1, 0);

        var outcome = failure.FreedBy(BranchPass.RunWithFreshValues, after: BranchPass.Run);

        Assert.StartsWith("""("Square", 0) -> ("Circle", """, outcome, StringComparison.Ordinal);
    }

    [Fact]
    public void Needless_elements_are_deleted() => Assert.Equal(
        "[0, 7, 0] -> [7]",
        Failing(List, list => list.Contains(7), 3, 0, 7, 0).Trace(ValuePass.Run, DeletionPass.Run));

    [Fact]
    public void An_operand_takes_the_place_of_its_expression()
    {
        Strategy<string> terms = null!;
        terms = Strategy.Deferred(() => Strategy.OneOf(
            Strategy.Just("x"), terms.Select(term => $"-{term}"), terms.Select(term => $"sqrt({term})")));

        var failure = Failing(terms, term => term.Contains("sqrt", StringComparison.Ordinal), 1, 2, 0);

        Assert.Equal("\"-sqrt(x)\" -> \"sqrt(x)\"", failure.FreedBy(DescendantPass.Run));
    }

    [Fact]
    public void A_high_flag_is_traded_for_a_lower_one()
    {
        var names = Strategy.For<Access>().Select(access => access.ToString());

        var failure = Failing(names, name => name is not ("0" or "Read"), 0, 0, 1);

        Assert.Equal("\"Delete\" -> \"Write\"", failure.FreedBy(FlagsPass.Run));
    }

    [Fact]
    public void An_index_follows_its_element()
    {
        var lookups = Strategy.Tuples(List, Number);

        var failure = Failing(lookups, lookup => lookup.Item1.ElementAtOrDefault(lookup.Item2) == 7, 3, 0, 0, 7, 2);

        Assert.Equal("([0, 0, 7], 2) -> ([7], 0)", failure.FreedBy(IndexPass.Run));
    }

    [Fact]
    public void Two_lists_are_joined() => Assert.Equal(
        "[[0], [0, 0]] -> [[0, 0, 0]]",
        Failing(Strategy.Lists(List), all => all.Sum(one => one.Count) == 3, 2, 1, 0, 2, 0, 0).FreedBy(JoinPass.Join));

    [Fact]
    public void Sets_that_may_not_be_empty_are_joined_too()
    {
        var sets = Strategy.Lists(Strategy.Sets(Number, 1));

        var failure = Failing(sets, all => all.SelectMany(set => set).Distinct().Count() == 2, 2, 1, 0, 1, 1);

        Assert.Equal("[[0], [1]] -> [[0, 1]]", failure.FreedBy(JoinPass.Join));
    }

    [Fact]
    public void Set_bits_move_down() => Assert.Equal(
        $"{0xFFFFF00} -> {0xFFFFF}",
        Failing(Number, number => int.PopCount(number) == 20, 0xFFFFF00).FreedBy(BitPass.Run));

    [Fact]
    public void Part_of_a_list_moves_to_the_next()
    {
        var failure = Failing(
            Strategy.Tuples(List, List), two => (two.Item1.Count, two.Item2.Count) is (1, 2) or (2, 1), 2, 0, 0, 1, 0);

        Assert.Equal("([0, 0], [0]) -> ([0], [0, 0])", failure.FreedBy(JoinPass.Split, after: JoinPass.Join));
    }

    [Fact]
    public void A_ratio_is_kept() => Assert.Equal(
        "(300, 100) -> (30, 10)",
        Failing(Two, two => two.A == 3 * two.B && two.B >= 10, 300, 100).FreedBy(MultiplePass.Scale));

    [Fact]
    public void A_remainder_is_kept()
    {
        var failure = Failing(Number, number => number % 97 == 50, 1020);
        failure.Literals = [97];

        Assert.Equal("1020 -> 50", failure.FreedBy(MultiplePass.Stride));
    }

    [Fact]
    public void Elements_that_undo_each_other_are_deleted_together()
    {
        var texts = Strategy.Lists(Strategy.SampledFrom("(", ")", "x")).Select(tokens => string.Join(' ', tokens));

        var failure = Failing(texts, text => text.Contains('x') && IsBalanced(text), 3, 0, 2, 1);

        Assert.Equal("\"( x )\" -> \"x\"", failure.FreedBy(PairPass.Run));
    }

    [Fact]
    public void A_total_is_packed_into_the_fewest_elements()
    {
        var failure = Failing(Strategy.Lists(Strategy.Integers(0, 100)), list => list.Sum() >= 200, 4, 50, 50, 50, 50);

        Assert.Equal("[50, 50, 50, 50] -> [100, 100]", failure.FreedBy(RedistributePass.Pack));
    }

    [Fact]
    public void An_element_is_added_to_the_next() => Assert.Equal(
        "[40, 60] -> [100]",
        Failing(List, list => list.Sum() >= 100, 2, 40, 60).FreedBy(RedistributePass.Gather));

    [Fact]
    public void A_sum_is_kept() => Assert.Equal(
        "(40, 60) -> (0, 100)",
        Failing(Two, two => two.A + two.B >= 100, 40, 60).FreedBy(RedistributePass.Run));

    [Fact]
    public void A_product_is_kept_by_borrowing()
    {
        var factors = Strategy.Tuples(Strategy.Integers(1, 50), Strategy.Integers(1, 50));

        var failure = Failing(factors, two => two.Item1 * two.Item2 >= 100, 10, 10);

        Assert.Equal("(10, 10) -> (2, 50)", failure.FreedBy(RedistributePass.Borrow, after: RedistributePass.Run));
    }

    [Fact]
    public void Numbers_are_replaced_by_their_ranks() => Assert.Equal(
        "(40, 500, 6000) -> (0, 1, 2)",
        Failing(Three, three => three.A < three.B && three.B < three.C, 40, 500, 6000).ChangedBy(RelabelPass.Run));

    [Fact]
    public void Siblings_are_sorted() =>
        Assert.Equal("(1, 0) -> (0, 1)", Failing(Two, two => two.A != two.B, 1, 0).FreedBy(ReorderPass.SortSiblings));

    [Fact]
    public void Groups_with_different_parents_are_swapped()
    {
        var searches = Strategy.Tuples(Two, Strategy.Lists(Two));
        var failure = Failing(searches, search => search.Item2.Exists(point => point != search.Item1), 0, 1, 1, 0, 0);

        var outcome = failure.FreedBy(ReorderPass.SwapLookalikes, after: ReorderPass.SortSiblings);

        Assert.Equal("((0, 1), [(0, 0)]) -> ((0, 0), [(0, 1)])", outcome);
    }

    [Fact]
    public void Turns_of_a_loop_are_deleted_with_their_count()
    {
        var lists = Strategy.Composite(draw =>
            Enumerable.Range(0, draw.From(Strategy.Integers(0, 10))).Select(_ => draw.From(Number)).ToList());

        var failure = Failing(lists, list => list.Contains(7), 3, 0, 0, 7);

        Assert.Equal("[0, 0, 7] -> [7]", failure.FreedBy(SequencePass.Run));
    }

    [Fact]
    public void A_character_is_simplified_in_every_string()
    {
        var word = Strategy.Text(alphabet: "abcdefghijklmnopqrstuvwxyz");

        var failure = Failing(Strategy.Tuples(word, word), two => IsProperPrefix(two.Item2, two.Item1), "xa", "x");

        Assert.Equal("""("xa", "x") -> ("aa", "a")""", failure.FreedBy(SharedTextPass.Run));
    }

    [Fact]
    public void Equal_numbers_are_lowered_together() => Assert.Equal(
        "(500, 500) -> (10, 10)",
        Failing(Two, two => two.A == two.B && two.A >= 10, 500, 500).FreedBy(TogetherPass.LowerEqual));

    [Fact]
    public void A_cluster_is_shifted() => Assert.Equal(
        "(500, 501) -> (10, 11)",
        Failing(Two, two => two.B == two.A + 1 && two.A >= 10, 500, 501).FreedBy(TogetherPass.LowerClusters));

    [Fact]
    public void A_distant_pair_is_shifted()
    {
        var failure = Failing(Two, two => two.B == two.A + 1000 && two.A >= 10, 300, 1300);

        var outcome = failure.FreedBy(TogetherPass.LowerPairs, after: TogetherPass.LowerClusters);

        Assert.Equal("(300, 1300) -> (10, 1010)", outcome);
    }

    [Fact]
    public void Signs_are_flipped_together() => Assert.Equal(
        "(-2, -3) -> (2, 3)",
        Failing(Two, two => two.A * two.B == 6, -2, -3).FreedBy(TogetherPass.FlipSigns));

    [Fact]
    public void A_value_is_lowered_to_its_threshold() =>
        Assert.Equal("5000 -> 100", Failing(Number, number => number >= 100, 5000).ChangedBy(ValuePass.Run));

    [Fact]
    public void A_scattered_failure_is_found_among_passing_values() =>
        Assert.Equal("1237 -> 7", Failing(Number, number => number % 10 == 7, 1237).FreedBy(ValuePass.RunThoroughly));

    [Fact]
    public void A_needless_group_is_made_its_simplest() => Assert.Equal(
        "((4, 8, 15), 9) -> ((0, 0, 0), 9)",
        Failing(Strategy.Tuples(Three, Number), input => input.Item2 == 9, 4, 8, 15, 9).ChangedBy(ZeroPass.Run));

    private static bool IsBalanced(string text) => text.Count(unit => unit == '(') == text.Count(unit => unit == ')');

    private static bool IsProperPrefix(string start, string text) =>
        start.Length > 0 && start != text && text.StartsWith(start, StringComparison.Ordinal);

    private static Failure<T> Failing<T>(Strategy<T> strategy, Func<T, bool> fails, params object[] choices) =>
        new(strategy, fails, Trees.Record(strategy, choices));

    private sealed class Failure<T>(Strategy<T> strategy, Func<T, bool> fails, ChoiceGroup start) : IShrinkTarget
    {
        private ulong _tries;

        public ChoiceGroup Best { get; private set; } = start;

        public IReadOnlyList<long> Literals { get; set; } = [];

        public ShrinkResult Try(ChoiceGroup candidate)
        {
            var (value, tree) = Trees.Replay(strategy, candidate, seed: ++_tries);
            if (Node.Compare(tree, Best) >= 0 || !fails(value))
            {
                return ShrinkResult.Rejected;
            }

            Best = tree;
            return ShrinkResult.Improved;
        }

        /// <summary>The example after deletion, lowering and <paramref name="after"/>, then after the pass.</summary>
        public string FreedBy(Action<Shrinker> pass, Action<Shrinker>? after = null) =>
            Trace((Action<Shrinker>)DeletionPass.Run + ValuePass.Run + after, pass);

        public string ChangedBy(Action<Shrinker> pass) => Trace(_ => { }, pass);

        public string Trace(Action<Shrinker> first, Action<Shrinker> second) => $"{After(first)} -> {After(second)}";

        private string After(Action<Shrinker> pass)
        {
            pass(new Shrinker(this));
            var value = Trees.Replay(strategy, Best).Value;
            return fails(value) ? CSharpPrinter.Print(value, typeof(T)) : "(passes)";
        }
    }
}
