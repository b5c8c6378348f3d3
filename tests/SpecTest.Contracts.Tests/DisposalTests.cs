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

    [Invariant("_buffer != null")]
    private sealed partial class Lease : IDisposable, IAsyncDisposable
    {
        private byte[]? _buffer = new byte[4];

        public int Size() => _buffer?.Length ?? throw new ObjectDisposedException(nameof(Lease));

        public void Lose() => _buffer = null;

        public void Close() => _buffer = null;

        public void Dispose() => Close();

        async ValueTask IAsyncDisposable.DisposeAsync()
        {
            await Task.Yield();
            _buffer = null;
        }
    }
}
