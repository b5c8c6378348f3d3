using SpecTest.Contracts.Tests.Support;

namespace SpecTest.Contracts.Tests;

public partial class ConditionTests
{
    [Fact, Spec("CON-003")]
    public void An_argument_keeps_the_value_that_was_passed() => Assert.Equal(3, Subject.CountDown(3));

    [Fact, Spec("CON-003")]
    public void Old_is_the_value_on_entry() => Violation.AssertIs("items.Count == old(items.Count) + 1", () => Subject.Add([1], 1));

    [Fact, Spec("CON-003")]
    public void Old_can_copy_a_collection() => Assert.Equal(2, Subject.Pop(new Stack<int>([1, 2])));

    [Fact, Spec("CON-003")]
    public void An_old_that_throws_does_not_hide_the_methods_own_exception() => Assert.Throws<InvalidOperationException>(() => Subject.Pop([]));

    [Fact, Spec("CON-003")]
    public void An_old_that_throws_is_harmless_until_it_is_read() => Assert.Equal(0, Subject.Length(null));

    [Fact, Spec("CON-008")]
    public void An_old_that_threw_violates_the_condition_that_reads_it() => Assert.IsType<NullReferenceException>(Violation.Of(() => Subject.Length(null, 0)).InnerException);

    [Fact, Spec("CON-008")]
    public void A_condition_that_reads_through_null_is_violated() => Assert.IsType<NullReferenceException>(Violation.Of(() => Subject.Divide(null!, 1)).InnerException);

    [Fact, Spec("CON-008")]
    public void A_condition_that_divides_by_zero_is_violated() => Assert.IsType<DivideByZeroException>(Violation.Of(() => Subject.Divide("a", 0)).InnerException);

    [Fact, Spec("CON-008")]
    public void A_condition_can_call_its_own_method() => Assert.Equal(2, Subject.Abs(-2));

    [Fact, Spec("CON-008")]
    public void Checks_go_on_after_a_condition_has_thrown()
    {
        _ = Record.Exception(() => Subject.Divide("a", 0));

        Violation.AssertIs("IsEven", () => Subject.Halve(1));
    }

    [Fact, Spec("CON-004")]
    public void A_predicate_gets_its_arguments_by_name() => Violation.AssertIs("IsOrdered", () => Subject.Width(high: 1, low: 2));

    [Fact, Spec("CON-004")]
    public void A_predicate_with_other_names_gets_its_arguments_in_order() => Violation.AssertIs("IsEven", () => Subject.Halve(1));

    [Fact, Spec("CON-004")]
    public void A_predicate_with_one_parameter_gets_the_result() => Assert.Equal(ContractKind.Postcondition, Violation.Of(() => Subject.Halve(2)).Kind);

    [Fact, Spec("CON-004")]
    public void A_predicate_can_belong_to_another_type() => Violation.AssertIs("IsFinite", () => Subject.Round(double.NaN));

    private static partial class Subject
    {
        [Ensures("result == n")]
        public static int CountDown(int n)
        {
            var steps = 0;
            while (n-- > 0)
            {
                steps++;
            }

            return steps;
        }

        [Ensures("items.Count == old(items.Count) + 1")]
        public static void Add(HashSet<int> items, int item) => items.Add(item);

        [Ensures("result == old(items.Peek()) && items.SequenceEqual(old(items.ToArray()).Skip(1))")]
        public static int Pop(Stack<int> items) => items.Pop();

        [Ensures("text == null || result == old(text.Length)")]
        public static int Length(string? text) => text?.Length ?? 0;

        [Ensures("result == old(text.Length)")]
        public static int Length(string? text, int otherwise) => text?.Length ?? otherwise;

        [Requires("text.Length > 0")]
        [Requires("1 / parts >= 0")]
        public static string Divide(string text, int parts) => text + parts;

        [Ensures("result == Abs(-n)")]
        public static int Abs(int n) => Math.Abs(n);

        [Requires(nameof(IsOrdered))]
        public static int Width(int high, int low) => high - low;

        [Requires(nameof(IsEven))]
        [Ensures(nameof(IsEven))]
        public static int Halve(int n) => n / 2;

        [Requires(nameof(double.IsFinite))]
        public static double Round(double amount) => Math.Round(amount);

        private static bool IsOrdered(int low, int high) => low <= high;

        private static bool IsEven(int number) => number % 2 == 0;
    }
}
