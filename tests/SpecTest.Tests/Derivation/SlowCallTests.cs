using System.ComponentModel.DataAnnotations;
using System.Runtime.CompilerServices;
using SpecTest.Derivation;
using SpecTest.Tests.Derivation.Support;
using static SpecTest.Tests.Support.Runs;

namespace SpecTest.Tests.Derivation;

/// <summary>
/// Each costly type caps its own cost and keeps no memory, so that a broken guard cannot harm the host.
/// </summary>
public class SlowCallTests
{
    private const int BytesPerPage = 64 * 1024;

    [Fact, Spec("LIMIT-001")]
    public void A_slow_constructor_is_named_with_its_arguments_and_a_constraint() => Assert.Matches(
        @"(?s)TooSlow.*new SlowCallTests\.Kiln\(.*minutes: (\d+|long\.MaxValue).*put \[Range\(0, \d+\)\] on minutes\.",
        HealthFailureOf(Strategy.For<Kiln>()));

    [Fact, Spec("LIMIT-001")]
    public void A_huge_constructor_is_named_and_only_the_guilty_argument_is_blamed() => Assert.Matches(
        @"(?s)allocated \d+ MB.*new SlowCallTests\.Album\(.*given: put \[Range\(0, \d+\)\] on pages\. ",
        HealthFailureOf(Strategy.For<Album>()));

    [Fact, Spec("LIMIT-001")]
    public void A_factory_is_named_with_the_member_of_its_argument() => Assert.Matches(
        @"(?s)SlowCallTests\.Print\.Of\(.*on Order\.Copies\.", HealthFailureOf(Strategy.For<Print>()));

    [Fact, Spec("LIMIT-001")]
    public void A_span_of_dates_gets_a_bound_at_each_end()
    {
        var message = HealthFailureOf(Strategy.For<Diary>());

        Assert.Contains(""", Le("2022-12-31")] on first""", message);
        Assert.Contains(""", Le("2022-12-31")] on last""", message);
    }

    [Fact, Spec("LIMIT-001")]
    public void A_deep_recursion_is_named_before_it_overflows_the_stack() => Assert.Matches(
        @"(?s)recursed through much of the stack.*new SlowCallTests\.Doll\(", HealthFailureOf(Strategy.For<Doll>()));

    [Fact, Spec("LIMIT-001")]
    public void A_call_that_does_not_end_is_given_up_on()
    {
        var callee = new Callee(typeof(Chores).GetMethod(nameof(Chores.Wait))!);
        var limits = CallLimits.Brief with { Patience = TimeSpan.FromMilliseconds(100) };
        callee.Invoke(new(null, [0]));

        var outcome = CallThread.Make(new WatchedCall(callee, new(null, [20])), limits);

        Assert.Equal(Exhausted.Patience, outcome.Cost.Exhausted);
    }

    [Fact, Spec("LIMIT-002")]
    public void A_constructor_that_runs_out_of_memory_is_not_flaky() => Assert.Matches(
        @"(?s)ran out of memory.*new SlowCallTests\.Pool\(.*on capacity", HealthFailureOf(Strategy.For<Pool>()));

    [Fact, Spec("LIMIT-002")]
    public void A_strategy_that_runs_out_of_memory_once_is_not_flaky()
    {
        var calls = 0;
        var strategy = Strategy.Integers()
            .Select(number => ++calls == 5 ? throw new InsufficientMemoryException() : number);

        Assert.Contains("Bound the sizes that it is given", HealthFailureOf(strategy));
    }

    [Fact, Spec("LIMIT-002")]
    public void A_test_that_runs_out_of_memory_fails_as_for_any_exception()
    {
        var result = Property.Run(Strategy.Integers(), number => _ = new Pool(number), Seeded);

        Assert.Equal(FailureKind.Exception, Assert.Single(result.Failures).Kind);
    }

    [Fact, Spec("LIMIT-003")]
    public void Suppressing_the_check_leaves_such_inputs_out()
    {
        var result = Property.Run(
            Strategy.For<Pool>(), pool =>
                pool.Capacity <= Pool.Most, Seeded with { SuppressHealthCheck = HealthCheck.TooSlow });

        Assert.True(result.Passed, result.ToString());
        Assert.NotEqual(0, result.Discarded);
    }

    [Theory, Spec("LIMIT-004")]
    [InlineData(typeof(BoundedAlbum)), InlineData(typeof(RefusingAlbum)), InlineData(typeof(ClampingAlbum))]
    [InlineData(typeof(Digits)), InlineData(typeof(Fraction))]
    public void A_constructor_that_is_always_quick_passes(Type type) =>
        Property.Check(Trials.For(type), value => Assert.IsType(type, value), Seeded);

    [Fact, Spec("LIMIT-004")]
    public void Large_arguments_still_reach_a_quick_constructor() =>
        Assert.Contains(Inputs(Strategy.For<Digits>(), Seeded), digits => digits.Count > 15);

    [Fact, Spec("LIMIT-004")]
    public void Trial_calls_leave_the_real_arguments_alone()
    {
        List<int> sizes = [5_000_000];

        GuardedCall.Invoke(typeof(Chores).GetMethod(nameof(Chores.AppendDigits))!, null, [sizes]);

        Assert.Equal([5_000_000, 7], sizes);
    }

    [Theory, Spec("LIMIT-004")]
    [InlineData(typeof(Order), false), InlineData(typeof(Total), false), InlineData(typeof(Digits), true)]
    public void Only_a_constructor_whose_work_a_number_can_decide_is_guarded(Type type, bool isGuarded) =>
        Assert.Equal(isGuarded, GuardedCall.IsNeeded(type.GetConstructors()[0]));

    [Fact, Spec("LIMIT-001")]
    public void A_slow_setter_is_named_with_its_value() => Assert.Matches(
        @"(?s)SlowCallTests\.Binder\.Pages = .*put \[Range\(0, \d+\)\] on Pages\.",
        HealthFailureOf(Strategy.For<Binder>()));

    [Fact, Spec("LIMIT-005")]
    public void A_method_that_is_slow_for_large_arguments_is_called_with_small_ones()
    {
        var turns = Inputs(Strategy.For<Winder>(), Seeded).Select(winder => winder.Turns).ToList();

        Assert.Equal(100, turns.Count);
        Assert.Contains(turns, count => count > 0);
    }

    private static string HealthFailureOf<T>(Strategy<T> strategy)
    {
        var failure = Assert.Single(Property.Run(strategy, _ => true, Seeded).Failures);
        Assert.Equal(FailureKind.HealthCheck, failure.Kind);
        return failure.Exception.Message;
    }

    /// <summary>Allocates garbage, of 300 MB at most.</summary>
    private static void Fill(long pages)
    {
        for (var page = 0; page < Math.Min(pages, 4800); page++)
        {
            GC.KeepAlive(new byte[BytesPerPage]);
        }
    }

    public static class Chores
    {
        public static void Wait(int seconds)
        {
            for (var tick = 0; tick < 100 * seconds; tick++)
            {
                Thread.Sleep(10);
            }
        }

        public static void AppendDigits(List<int> sizes) => sizes.Add(new Digits(sizes[0]).Count);
    }

    public sealed class Binder
    {
        public long Pages
        {
            get;
            set => Fill(field = value);
        }
    }

    public sealed class Winder(string name)
    {
        public string Name => name;

        public long Turns { get; private set; }

        public void Wind(long turns)
        {
            for (var turn = 0L; turn < turns; turn++)
            {
                Turns++;
            }
        }
    }

    public sealed class Kiln
    {
        public Kiln(long minutes) => Thread.Sleep((int)Math.Clamp(minutes - 100_000, 0, 600));
    }

    public sealed class Album
    {
        public Album([Range(100_000, 200_000)] int serial, int pages)
        {
            Serial = serial;
            Fill(pages);
        }

        public int Serial { get; }
    }

    public sealed record Order(string Title, int Copies);

    public sealed class Print
    {
        private Print()
        {
        }

        public static Print Of(Order order)
        {
            Fill(order.Copies);
            return new();
        }
    }

    public sealed class Diary
    {
        public Diary(DateOnly first, DateOnly last) => Fill(last.DayNumber - first.DayNumber);
    }

    public sealed class Doll
    {
        public Doll(int layers)
        {
            RuntimeHelpers.EnsureSufficientExecutionStack();
            Inner = layers > 0 ? new Doll(layers - 1) : null;
        }

        public Doll? Inner { get; }
    }

    public sealed class Pool
    {
        public const int Most = 5000;

        public Pool(int capacity) => Capacity = capacity > Most
            ? throw new InsufficientMemoryException()
            : new byte[Math.Max(capacity, 0)].Length;

        public int Capacity { get; }
    }

    public sealed class BoundedAlbum
    {
        public BoundedAlbum([Range(0, 40)] int pages) => Fill(pages);
    }

    public sealed class RefusingAlbum
    {
        public RefusingAlbum(int pages)
        {
            ArgumentOutOfRangeException.ThrowIfGreaterThan(pages, 40);
            Fill(pages);
        }
    }

    public sealed class ClampingAlbum
    {
        public ClampingAlbum(long pages) => Fill(Math.Min(pages, 4));
    }

    public sealed class Digits
    {
        public Digits(long number)
        {
            for (; number != 0; number /= 10)
            {
                Count++;
            }
        }

        public int Count { get; }
    }

    public sealed class Fraction(uint above, uint below)
    {
        public uint Divisor { get; } = DivisorOf(above, below);

        private static uint DivisorOf(uint one, uint other) => other == 0 ? one : DivisorOf(other, one % other);
    }

    public sealed class Total
    {
        public Total(List<int> prices)
        {
            foreach (var price in prices)
            {
                Sum += price;
            }
        }

        public long Sum { get; }
    }
}
