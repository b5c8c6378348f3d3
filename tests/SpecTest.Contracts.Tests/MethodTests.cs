using SpecTest.Contracts.Tests.Support;

namespace SpecTest.Contracts.Tests;

[Spec("CON-001")]
public partial class MethodTests
{
    [Fact, Spec("HYP-020")]
    public void A_call_that_meets_its_conditions_returns_its_result() => Assert.Equal([2L, 2L], Subject.Split(4, 2));

    [Fact, Spec("HYP-020")]
    public void A_precondition_is_checked_before_the_body() => Violation.AssertIs("parts > 0", () => Subject.Split(4, 0));

    [Fact, Spec("HYP-020")]
    public void A_postcondition_is_checked_after_the_body() => Violation.AssertIs("result.Sum() == cents", () => Subject.Split(1, 2));

    [Fact]
    public void A_call_through_a_delegate_is_checked()
    {
        Func<long, int, long[]> split = Subject.Split;

        Violation.AssertIs("parts > 0", () => split(4, 0));
    }

    [Fact]
    public void A_recursive_call_is_checked() => Assert.Equal(-1, Violation.Of(() => Subject.Descend(5)).Arguments["n"]);

    [Fact]
    public void An_overload_has_its_own_conditions() => Violation.AssertIs("text.Length > 1", () => Subject.Descend("a"));

    [Fact]
    public void A_generic_method_of_a_generic_type_is_checked() => Violation.AssertIs("key.CompareTo(default) > 0", () => new Box<string>("a").Pair(0));

    [Fact]
    public void A_generic_method_keeps_its_result() => Assert.Equal((1, "a"), new Box<string>("a").Pair(1));

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Every_return_is_checked(int way) => Assert.Equal(-way, Violation.Of(() => Subject.Leave(way, [])).Result);

    [Fact]
    public void A_finally_block_runs_before_the_postcondition() => Assert.Equal(4, Subject.Leave(4, []));

    [Fact]
    public void A_method_that_throws_keeps_its_exception() => Assert.Throws<FormatException>(Subject.Fail);

    [Fact]
    public void A_ref_parameter_has_its_final_value()
    {
        var count = int.MaxValue;

        Assert.Equal(int.MinValue, Violation.Of(() => Subject.Increment(ref count, 1)).Arguments["count"]);
    }

    [Fact]
    public void A_ref_parameter_still_reaches_the_caller()
    {
        var count = 1;

        Subject.Increment(ref count, 2);

        Assert.Equal(3, count);
    }

    [Fact]
    public void An_out_parameter_named_result_is_told_from_the_result() =>
        Assert.EndsWith("(text = \"-1\", @result = -1, result = true)", Violation.Of(() => _ = Subject.TryParse("-1", out _)).Message);

    [Fact]
    public void Spans_are_checked_and_shown() => Assert.EndsWith("(items = [1], result = [])", Violation.Of(() => Subject.Tail([1])).Message);

    [Fact]
    public void A_returned_reference_still_refers()
    {
        int[] items = [1];

        Subject.First(items) = 7;

        Assert.Equal([7], items);
    }

    [Fact]
    public void The_precondition_of_an_iterator_is_checked_at_the_call() => Violation.AssertIs("count >= 0", () => Subject.Repeat(-1));

    private static partial class Subject
    {
        [Requires("parts > 0")]
        [Ensures("result.Sum() == cents")]
        public static long[] Split(long cents, int parts) => [.. Enumerable.Repeat(cents / parts, parts)];

        [Requires("n >= 0")]
        public static int Descend(int n) => n == 0 ? 0 : Descend(n - 2);

        [Requires("text.Length > 1")]
        public static int Descend(string text) => text.Length;

        [Ensures("result > 0")]
        [Ensures("log.Count == 1")]
        public static int Leave(int way, List<int> log)
        {
            try
            {
                switch (way)
                {
                    case 0:
                        return 0;
                    case 1:
                        return -1;
                    case 2:
                        throw new FormatException();
                    case 4:
                        return 4;
                }
            }
            catch (FormatException)
            {
                return -2;
            }
            finally
            {
                log.Add(way);
            }

            return -3;
        }

        [Ensures("false")]
        public static void Fail() => throw new FormatException();

        [Ensures("count > old(count)")]
        public static void Increment(ref int count, in int step) => count += step;

        [Ensures("!result || @result >= 0")]
        public static bool TryParse(string text, out int result) => int.TryParse(text, out result);

        [Requires("!items.IsEmpty")]
        [Ensures("result.Length > 0")]
        public static ReadOnlySpan<int> Tail(ReadOnlySpan<int> items) => items[1..];

        [Ensures("result == items[0]")]
        public static ref int First(int[] items) => ref items[0];

        [Requires("count >= 0")]
        public static IEnumerable<int> Repeat(int count)
        {
            yield return count;
        }
    }

    private sealed partial class Box<T>(T content)
    {
        [Requires("key.CompareTo(default) > 0")]
        [Ensures("result.Key.Equals(old(key)) && Equals(result.Content, content)")]
        public (TKey Key, T Content) Pair<TKey>(TKey key)
            where TKey : struct, IComparable<TKey> => (key, content);
    }
}
