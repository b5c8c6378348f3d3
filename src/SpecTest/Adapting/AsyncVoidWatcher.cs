using System.Diagnostics;
using System.Runtime.ExceptionServices;

namespace SpecTest.Adapting;

/// <summary>
/// Waits for the <c>async void</c> calls that an example makes, such as event handlers, and catches what they throw.
/// Left alone, such an exception would end the process. Continuations run on the thread pool, so it cannot deadlock.
/// </summary>
internal sealed class AsyncVoidWatcher : SynchronizationContext
{
    private readonly object _gate = new();
    private int _pending;
    private Exception? _error;

    public override void OperationStarted() => Interlocked.Increment(ref _pending);

    public override void OperationCompleted()
    {
        lock (_gate)
        {
            if (Interlocked.Decrement(ref _pending) == 0)
            {
                Monitor.PulseAll(_gate);
            }
        }
    }

    public override void Post(SendOrPostCallback d, object? state)
    {
        OperationStarted();
        ThreadPool.QueueUserWorkItem(_ =>
        {
            SetSynchronizationContext(this);
            try
            {
                d(state);
            }
            catch (Exception error)
            {
                Interlocked.CompareExchange(ref _error, error, null);
            }
            finally
            {
                OperationCompleted();
            }
        });
    }

    /// <summary>Blocks until no call is left, and throws the first exception of any.</summary>
    [StackTraceHidden]
    public void Wait()
    {
        if (Volatile.Read(ref _pending) != 0)
        {
            lock (_gate)
            {
                while (Volatile.Read(ref _pending) != 0)
                {
                    Monitor.Wait(_gate);
                }
            }
        }

        if (_error is not null && Interlocked.Exchange(ref _error, null) is { } error)
        {
            ExceptionDispatchInfo.Throw(error);
        }
    }
}
