namespace SpecTest.Contracts.Tests;

public partial class UnderPropertyTests
{
    private static PropertySettings Seeded => new() { Seed = 1, Database = ExampleDatabase.None, Verbosity = Verbosity.Quiet };

    public static TheoryData<string> DeferringMethods =>
        ["Query", "Stream", "Fetch", "Open", "Rows", "Pair", "Paged", "Keyed"];

    [Fact, Spec("HYP-021", "HYP-022", "HYP-062")]
    public void A_violation_is_a_shrunk_counterexample_of_kind_contract()
    {
        var failure = Assert.Single(Property.Run(Strategy.Integers(0), x => { Halves(x); }, Seeded).Failures);

        Assert.Equal((FailureKind.Contract, 1), (failure.Kind, failure.Value));
    }

    [Fact, Spec("HYP-021")]
    public void A_plain_precondition_fails_the_property() =>
        Assert.Equal(FailureKind.Contract, Assert.Single(Property.Run(Strategy.Integers(), x => { Root(x); }, Seeded).Failures).Kind);

    [Fact, Spec("HYP-024")]
    public void An_assumed_precondition_discards_the_example()
    {
        var result = Property.Run(Strategy.Integers(), x => Doubled(x) >= 0, Seeded);

        Assert.Equal((true, true), (result.Passed, result.Discarded > 0));
    }

    [Fact, Spec("HYP-024")]
    public void An_assumed_precondition_throws_outside_a_property() => Assert.Throws<ContractException>(() => Doubled(-1));

    [Fact, Spec("CON-051")]
    public void An_assumed_precondition_that_production_code_breaks_fails_the_property() => Assert.Equal(
        FailureKind.Contract,
        Assert.Single(Property.Run(Strategy.Integers(1, 99), guests => Catering.PerTable(guests) > 0, Seeded).Failures).Kind);

    [Fact, Spec("CON-051")]
    public void So_does_one_that_the_member_breaks_in_its_own_recursion() =>
        Assert.False(Property.Run(Strategy.Integers(1, 99), parts => Catering.Halved(parts) >= 0, Seeded).Passed);

    [Fact, Spec("CON-051")]
    public void So_does_one_in_a_query_of_productions_that_the_test_reads() => Assert.False(Property.Run(
        Strategy.Integers(1, 9), n => Catering.Refill(n) <= Catering.Refills(n - 1).Sum(), Seeded).Passed);

    [Fact, Spec("CON-051")]
    public void The_method_that_makes_such_a_call_is_never_inlined() => Assert.Equal(
        System.Reflection.MethodImplAttributes.NoInlining,
        typeof(Catering).GetMethod(nameof(Catering.PerTable))!.MethodImplementationFlags);

    [Fact, Spec("CON-052")]
    public void CheckContract_judges_a_result_that_an_initializer_built() => Assert.Contains(
        "invariant Low <= High",
        Assert.Throws<PropertyFailedException>(() => Property.CheckContract(UpToTen, Seeded)).Message);

    [Fact, Spec("CON-051")]
    public void A_helper_of_the_test_class_counts_as_the_test() =>
        Assert.True(Property.Run(Strategy.Integers(-9, 9), parts => ShareOfAHundred(parts) > 0, Seeded).Passed);

    [Fact, Spec("CON-051")]
    public async Task So_does_an_asynchronous_body() => Assert.Null(await Record.ExceptionAsync(() => Property.CheckAsync(
        Strategy.Integers(-9, 9),
        async parts =>
        {
            await Task.Yield();
            Assert.True(Catering.Share(100, parts) > 0);
        },
        Seeded)));

    [Fact, Spec("CON-051")]
    public void So_does_a_rule_of_a_machine() =>
        Assert.Null(Record.Exception(() => Property.CheckMachine<Waiter>(Seeded with { MaxSteps = 2 })));

    [Theory, Spec("CON-052"), MemberData(nameof(DeferringMethods))]
    public void CheckContract_reads_a_deferred_result(string name)
    {
        var method = typeof(Deferring).GetMethod(name)!;
        var call = method.CreateDelegate(typeof(Func<,>).MakeGenericType(typeof(int), method.ReturnType));

        var error = Assert.Throws<PropertyFailedException>(() => Property.CheckContract(call, Seeded));

        Assert.Contains(nameof(DivideByZeroException), error.Message);
    }

    [Fact, Spec("CON-052")]
    public void CheckContract_reads_only_the_start_of_an_endless_sequence() =>
        Assert.Null(Record.Exception(() => Property.CheckContract(Repeated, Seeded)));

    [Fact, Spec("HYP-010")]
    public void A_constructors_precondition_refuses_generated_arguments() => Assert.True(Property.Run(Strategy.For<Even>(), even => even.Value % 2 == 0, Seeded).Passed);

    [Fact, Spec("ENG-050")]
    public void CheckContract_reports_the_smallest_call_that_breaks_a_postcondition() => Assert.Contains(
        "UnderPropertyTests.Halves(\n        whole: 1)", Assert.Throws<PropertyFailedException>(() => Property.CheckContract(Halves, Seeded)).Message, StringComparison.Ordinal);

    [Fact, Spec("ENG-050", "ENG-051")]
    public void CheckContract_meets_bounds_too_narrow_to_filter_for()
    {
        var window = new Window();

        Property.CheckContract(window.Note, Seeded);

        Assert.Equal(100, window.Calls);
    }

    [Fact, Spec("ENG-050")]
    public void CheckContract_blames_the_method_for_a_precondition_further_down() =>
        Assert.Contains("Doubled", Assert.Throws<PropertyFailedException>(() => Property.CheckContract(CallsCarelessly, Seeded)).Message, StringComparison.Ordinal);

    [Fact, Spec("ENG-050")]
    public void CheckContract_blames_the_method_for_its_own_recursive_call() => Assert.Throws<PropertyFailedException>(() => Property.CheckContract(CountsDown, Seeded));

    [Fact, Spec("ENG-050")]
    public void CheckContract_waits_for_a_task() =>
        Assert.Contains("x: 10)", Assert.Throws<PropertyFailedException>(() => Property.CheckContract(EchoLater, Seeded)).Message, StringComparison.Ordinal);

    [Fact, Spec("ENG-050")]
    public void CheckContract_leaves_out_parameters_to_the_method() =>
        Assert.Contains("x: 10)", Assert.Throws<PropertyFailedException>(() => Property.CheckContract(EchoOut, Seeded)).Message, StringComparison.Ordinal);

    [Fact, Spec("ENG-050")]
    public void CheckContract_reads_an_iterator_and_names_its_requirement() => Assert.StartsWith(
        "ENG-050 is falsified by CheckContract(UnderPropertyTests.Shares)",
        Assert.Throws<PropertyFailedException>(() => Property.CheckContract(Shares, Seeded)).Message,
        StringComparison.Ordinal);

    [Fact, Spec("ENG-052")]
    public void CheckContract_refuses_a_lambda() => Assert.Throws<ConfigurationException>(() => Property.CheckContract((int x) => Halves(x), Seeded));

    [Requires("low >= 0")]
    private static Bounds UpToTen(int low) => new() { Low = low, High = 10 };

    private static int ShareOfAHundred(int parts) => Catering.Share(100, parts);

    [Requires("n >= 0")]
    private static IEnumerable<int> Repeated(int n)
    {
        while (true)
        {
            yield return n;
        }
    }

    [Requires("whole >= 0")]
    [Ensures("result.Sum() == whole")]
    private static int[] Halves(int whole) => [whole / 2, whole / 2];

    [Requires("x >= 0")]
    private static double Root(int x) => Math.Sqrt(x);

    [Requires("x >= 0", Assume = true)]
    private static long Doubled(int x) => 2L * x;

    [Requires("x != 3")]
    private static long CallsCarelessly(int x) => Doubled(x);

    [Requires("n >= 0 && n < 50")]
    private static int CountsDown(int n) => n == 0 ? 0 : CountsDown(n - 2);

    [Ensures("result < 10")]
    private static async ValueTask<int> EchoLater(int x)
    {
        await Task.Yield();
        return x;
    }

    [Contract("ENG-050"), Requires("parts >= 0")]
    private static IEnumerable<int> Shares(int parts)
    {
        yield return 100 / parts;
    }

    [Ensures("copy < 10")]
    private static void EchoOut(int x, out int copy) => copy = x;

    public sealed record Page(IEnumerable<int> Items);

    public static partial class Deferring
    {
        [Requires("n >= 0")]
        public static IEnumerable<int> Query(int n) => Enumerable.Repeat(n, 1).Select(part => 100 / part);

        [Requires("n >= 0")]
        public static async IAsyncEnumerable<int> Stream(int n)
        {
            await Task.Yield();
            yield return 100 / n;
        }

        [Requires("n >= 0")]
        public static Task<IEnumerable<int>> Fetch(int n) => Task.FromResult(Query(n));

        [Requires("n >= 0")]
        public static ValueTask<IAsyncEnumerable<int>> Open(int n) => new(Stream(n));

        [Requires("n >= 0")]
        public static List<IEnumerable<int>> Rows(int n) => [Query(n)];

        [Requires("n >= 0")]
        public static (int Count, Lazy<int> Share) Pair(int n) => (n, new(() => 100 / n));

        [Requires("n >= 0")]
        public static Dictionary<int, Page> Keyed(int n) => new() { [n] = Paged(n) };

        [Requires("n >= 0")]
        public static Page Paged(int n) => new(Query(n));
    }

    private static partial class Catering
    {
        [Requires("parts > 0", Assume = true)]
        public static int Share(int total, int parts) => total / parts;

        [Requires("parts > 0", Assume = true)]
        public static int Halved(int parts) => parts == 7 ? 0 : Halved(parts / 2);

        [Requires("cups > 0", Assume = true)]
        public static int Refill(int cups) => 100 / cups;

        public static IEnumerable<int> Refills(int cups) => Enumerable.Repeat(cups, 1).Select(Refill);

        public static int PerTable(int guests) => Share(100, guests / 10);
    }

    [Invariant("Low <= High")]
    private sealed partial class Bounds
    {
        public int Low { get; init; }

        public int High { get; init; }
    }

    private sealed class Waiter
    {
        private int _served;

        [Rule]
        public int Serve(sbyte guests) => _served += Catering.Share(100, guests);
    }

    private sealed partial class Even
    {
        [Requires("value % 2 == 0")]
        public Even(int value) => Value = value;

        public int Value { get; }
    }

    private sealed partial class Window
    {
        public int Calls { get; private set; }

        [Requires("low >= 1_000_000 && low < 1_000_100 && high is > 7000 and <= 7100")]
        [Requires("low % 2 == 0")]
        public void Note(long low, long high) => Calls++;
    }
}
