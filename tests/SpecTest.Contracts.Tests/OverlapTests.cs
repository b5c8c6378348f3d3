using SpecTest.Contracts.Tests.Support;

namespace SpecTest.Contracts.Tests;

[Spec("CON-041")]
public partial class OverlapTests
{
    private const string Whole = "_left + _right == 10";

    [Theory]
    [InlineData(false), InlineData(true)]
    public async Task A_call_is_not_judged_while_another_thread_is_inside(bool isHidden)
    {
        var scales = new Scales();
        var isHalfWay = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        var mayFinish = new TaskCompletionSource();
        Action<Action> move = isHidden ? scales.MoveUnseen : scales.Move;
        var other = Task.Run(() => move(() =>
        {
            isHalfWay.SetResult();
            mayFinish.Task.Wait();
        }));
        await isHalfWay.Task;

        var error = Record.Exception(() => scales.Right());

        mayFinish.SetResult();
        await other;
        Assert.Null(error);
    }

    [Fact]
    public async Task A_call_is_not_judged_while_a_task_of_the_object_is_pending()
    {
        var scales = new Scales();
        var halfWay = new TaskCompletionSource();
        var first = scales.MoveAsync(halfWay.Task);

        var second = scales.MoveAsync(Task.CompletedTask);

        halfWay.SetResult();
        await Task.WhenAll(first, second);
        Assert.Equal(2, scales.Right());
    }

    [Fact]
    public void A_call_that_comes_back_through_another_object_is_not_judged()
    {
        var scales = new Scales();

        scales.Move(() => new Scales().Move(() => scales.Right()));

        Assert.Equal(1, scales.Right());
    }

    [Fact]
    public void Many_threads_never_see_a_violation()
    {
        var scales = new Scales();

        Parallel.For(0, 200_000, _ => scales.Move(() => { }));

        Assert.Equal(200_000, scales.Right());
    }

    [Fact]
    public async Task An_object_is_judged_again_once_its_tasks_have_ended()
    {
        var scales = new Scales();
        var halfWay = new TaskCompletionSource();
        var move = scales.MoveAsync(halfWay.Task);
        halfWay.SetException(new FormatException());
        await Assert.ThrowsAsync<FormatException>(() => move);

        Violation.AssertIs(Whole, () => scales.Right());
    }

    [Fact]
    public void A_task_that_a_property_shows_is_no_call()
    {
        var scales = new Scales();
        _ = scales.Retired;

        Violation.AssertIs(Whole, scales.Spill);
    }

    [Fact]
    public void A_method_that_only_shows_a_task_returns_that_very_task()
    {
        var scales = new Scales();

        Assert.Same(scales.Retired, scales.WaitAsync());
    }

    [Fact]
    public async Task Work_in_the_background_that_holds_the_objects_semaphore_is_inside_it()
    {
        var mover = new Mover();
        var halfWay = new TaskCompletionSource();

        mover.Start(halfWay.Task);

        halfWay.SetResult();
        Assert.Equal(1, await mover.RightAsync());
    }

    [Fact]
    public void Threads_that_share_a_struct_with_a_lock_never_see_a_violation()
    {
        Balance[] shared = [new()];

        Parallel.For(0, 200_000, _ => shared[0].Move());

        Assert.Equal(200_001, shared[0].Move());
    }

    [Invariant(Whole)]
    private partial struct Balance()
    {
        private readonly object _gate = new();
        private int _left = 10;
        private int _right;

        public int Move()
        {
            lock (_gate)
            {
                _left--;
                Thread.SpinWait(1);
                return ++_right;
            }
        }
    }

    [Invariant(Whole)]
    private sealed partial class Mover : IDisposable
    {
        private readonly SemaphoreSlim _turn = new(1);
        private int _left = 10;
        private int _right;

        public void Start(Task halfWay) => _ = MoveAsync(halfWay);

        public async Task<int> RightAsync()
        {
            await _turn.WaitAsync();
            _turn.Release();
            return _right;
        }

        public void Dispose() => _turn.Dispose();

        private async Task MoveAsync(Task halfWay)
        {
            await _turn.WaitAsync();
            _left--;
            await halfWay;
            _right++;
            _turn.Release();
        }
    }

    [Invariant(Whole)]
    private sealed partial class Scales
    {
        private static readonly SemaphoreSlim s_turn = new(1);

        private readonly object _gate = new();
        private readonly TaskCompletionSource _retirement = new();
        private int _left = 10;
        private int _right;

        public Task Retired => _retirement.Task;

        public Task WaitAsync() => _retirement.Task;

        public int Right() => _right;

        public void Spill() => _left--;

        public void Move(Action halfWay) => MoveUnseen(halfWay);

        public async Task MoveAsync(Task halfWay)
        {
            await s_turn.WaitAsync();
            try
            {
                _left--;
                await halfWay;
                _right++;
            }
            finally
            {
                s_turn.Release();
            }
        }

        internal void MoveUnseen(Action halfWay)
        {
            lock (_gate)
            {
                _left--;
                halfWay();
                _right++;
            }
        }
    }
}
