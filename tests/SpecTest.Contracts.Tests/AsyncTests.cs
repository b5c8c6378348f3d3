using SpecTest.Contracts.Tests.Support;

namespace SpecTest.Contracts.Tests;

[Spec("CON-006")]
public partial class AsyncTests
{
    [Fact]
    public async Task A_postcondition_is_checked_when_the_task_completes()
    {
        var source = new TaskCompletionSource<int>();
        var call = Subject.Await(source.Task);

        source.SetResult(-1);

        await Violation.AssertIsAsync("result > 0", () => call);
    }

    [Fact]
    public async Task A_task_that_meets_its_conditions_keeps_its_result() => Assert.Equal(1, await Subject.Await(Task.FromResult(1)));

    [Fact]
    public void A_precondition_throws_at_the_call() => Violation.AssertIs("task != null", () => _ = Subject.Await(null!));

    [Fact]
    public Task A_task_that_is_already_complete_is_checked() => Violation.AssertIsAsync("result > 0", () => Subject.Pass(Task.FromResult(0)));

    [Fact]
    public void A_faulted_task_keeps_all_its_exceptions()
    {
        var source = new TaskCompletionSource<int>();
        source.SetException([new FormatException(), new TimeoutException()]);

        Assert.Equal(2, Subject.Pass(source.Task).Exception!.InnerExceptions.Count);
    }

    [Fact]
    public void A_cancelled_task_stays_cancelled() => Assert.True(Subject.Pass(Task.FromCanceled<int>(new CancellationToken(true))).IsCanceled);

    [Fact]
    public Task A_value_task_with_a_result_is_checked() => Violation.AssertIsAsync("result != null", () => Subject.Echo<string?>(null).AsTask());

    [Fact]
    public async Task Old_is_compared_with_the_state_at_completion()
    {
        List<int> items = [];

        await Subject.Append(items, 1);

        Assert.Single(items);
    }

    [Fact]
    public Task A_value_task_with_no_result_is_checked() => Violation.AssertIsAsync("items.Count == old(items.Count) + 1", () => Subject.Append([], 2).AsTask());

    [Fact]
    public Task A_span_can_be_remembered_until_completion() => Violation.AssertIsAsync("result == old(text.Length)", () => Subject.Measure("a "));

    [Fact]
    public Task An_invariant_is_checked_at_completion() => Violation.AssertIsAsync("_count % 2 == 0", () => new Pairs().AddLater(1));

    [Fact]
    public async Task An_object_may_break_its_invariant_between_calls_to_itself_after_an_await() => Assert.Equal(2, await new Pairs().AddLater(2));

    [Fact]
    public Task A_caller_that_resumes_on_the_same_thread_is_outside_the_object() => Violation.AssertIsAsync("_count % 2 == 0", () => Task.Run(async () =>
    {
        var pairs = new Pairs();
        await pairs.AddLater(2);
        pairs.Add();
    }));

    [Fact]
    public async Task A_task_may_be_completed_in_the_middle_of_another_member()
    {
        var pairs = new Pairs();
        var signal = pairs.NextSignal();

        pairs.AddTwoAndSignal();

        Assert.Equal(1, await signal);
    }

    private static partial class Subject
    {
        [Requires("task != null")]
        [Ensures("result > 0")]
        public static async Task<int> Await(Task<int> task) => await task;

        [Ensures("result > 0")]
        public static Task<int> Pass(Task<int> task) => task;

        [Ensures("result != null")]
        public static async ValueTask<T> Echo<T>(T value)
        {
            await Task.Yield();
            return value;
        }

        [Ensures("items.Count == old(items.Count) + 1")]
        public static async ValueTask Append(List<int> items, int count)
        {
            await Task.Yield();
            items.AddRange(new int[count]);
        }

        [Ensures("result == old(text.Length)")]
        public static Task<int> Measure(ReadOnlySpan<char> text) => Task.FromResult(text.Trim().Length);
    }

    [Invariant("_count % 2 == 0")]
    private sealed partial class Pairs
    {
        private readonly TaskCompletionSource<int> _signal = new();
        private int _count;

        public Task<int> NextSignal() => _signal.Task;

        public void AddTwoAndSignal()
        {
            _signal.SetResult(++_count);
            _count++;
        }

        public void Add() => _count++;

        public async Task<int> AddLater(int times)
        {
            for (var i = 0; i < times; i++)
            {
                await Task.Yield();
                Add();
            }

            return _count;
        }
    }
}
