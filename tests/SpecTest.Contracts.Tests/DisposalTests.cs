using SpecTest.Contracts.Tests.Support;

namespace SpecTest.Contracts.Tests;

[Spec("CON-042")]
public partial class DisposalTests
{
    [Fact]
    public void A_disposed_object_throws_its_own_exception()
    {
        var lease = new Lease();
        lease.Dispose();
        lease.Dispose();

        Assert.Throws<ObjectDisposedException>(() => lease.Size());
    }

    [Fact]
    public async Task So_does_one_that_was_disposed_of_asynchronously()
    {
        var lease = new Lease();
        await ((IAsyncDisposable)lease).DisposeAsync();

        Assert.Throws<ObjectDisposedException>(() => lease.Size());
    }

    [Fact]
    public void Closing_a_disposable_object_ends_it_too()
    {
        var lease = new Lease();
        lease.Close();

        Assert.Throws<ObjectDisposedException>(() => lease.Size());
    }

    [Fact]
    public void Another_member_must_keep_the_invariant()
    {
        using var lease = new Lease();

        Violation.AssertIs("_buffer != null", lease.Lose);
    }

    [Fact]
    public void A_subclass_ends_in_its_override_of_Dispose()
    {
        var tape = new Tape();
        tape.Dispose();

        Assert.False(tape.CanRead);
    }

    [Fact]
    public void Closing_one_part_ends_nothing()
    {
        using var lease = new Lease();

        Violation.AssertIs("_buffer != null", () => lease.Close(part: 0));
    }

    [Fact]
    public void A_call_that_races_with_Dispose_sees_no_violation()
    {
        var tapes = Enumerable.Range(0, 50_000).Select(_ => new Tape()).ToArray();
        var current = tapes[0];

        Parallel.Invoke(
            () => Array.ForEach(tapes, tape => (current = tape).Dispose()),
            () => Array.ForEach(tapes, _ => GC.KeepAlive(Volatile.Read(ref current).CanRead)));

        Assert.DoesNotContain(tapes, tape => tape.CanRead);
    }

    [Fact]
    public void What_Dispose_only_starts_may_break_the_invariant_later()
    {
        using var stop = new CancellationTokenSource();
        var worker = new Worker(stop);
        worker.Dispose();
        stop.Cancel();

        Assert.True(worker.HasStopped());
    }

    [Fact]
    public void An_object_that_is_used_again_after_Dispose_must_keep_its_invariant()
    {
        using var stop = new CancellationTokenSource();
        var worker = new Worker(stop);
        worker.Dispose();

        Violation.AssertIs("!HasStopped()", worker.Crash);
    }

    [Invariant("!HasStopped()")]
    private sealed partial class Worker(CancellationTokenSource stop) : IDisposable
    {
        public bool HasStopped() => stop.IsCancellationRequested;

        public void Crash() => stop.Cancel();

        public void Dispose() => stop.CancelAfter(TimeSpan.FromDays(1));
    }

    [Invariant("_isLoaded")]
    private sealed partial class Tape : MemoryStream
    {
        private volatile bool _isLoaded = true;

        public override bool CanRead => _isLoaded;

        protected override void Dispose(bool disposing)
        {
            _isLoaded = false;
            base.Dispose(disposing);
        }
    }

    [Invariant("_buffer != null")]
    private sealed partial class Lease : IDisposable, IAsyncDisposable
    {
        private byte[]? _buffer = new byte[4];

        public int Size() => _buffer?.Length ?? throw new ObjectDisposedException(nameof(Lease));

        public void Lose() => _buffer = null;

        public void Close() => _buffer = null;

        public void Close(int part) => _buffer = part == 0 ? null : _buffer;

        public void Dispose() => Close();

        async ValueTask IAsyncDisposable.DisposeAsync()
        {
            await Task.Yield();
            _buffer = null;
        }
    }
}
