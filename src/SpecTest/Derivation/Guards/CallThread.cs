using SpecTest.Foundation;

namespace SpecTest.Derivation;

/// <summary>
/// Makes guarded calls for another thread, which can then give up on one that does not end. .NET cannot stop a thread
/// safely, so such a call is left running, as an example that overruns its deadline is.
/// </summary>
internal sealed class CallThread
{
    private static readonly TimeSpan s_mostIdle = TimeSpan.FromSeconds(2);

    [ThreadStatic]
    private static CallThread? s_ofCaller;

    private readonly object _gate = new();
    private readonly Thread _thread;
    private WatchedCall? _next;
    private bool _hasEnded;

    private CallThread(WatchedCall first)
    {
        _next = first;
        _thread = Apartments.NewThread("SpecTest guarded calls", Serve);
        _thread.UnsafeStart();
    }

    /// <summary>Makes the call, and waits for it as long as the limits allow.</summary>
    public static CallOutcome Make(WatchedCall call, CallLimits limits)
    {
        if (s_ofCaller?.TryGive(call) is not true)
        {
            s_ofCaller = new CallThread(call);
        }

        var outcome = call.Await(limits);
        if (outcome.Cost.Exhausted == Exhausted.Patience)
        {
            s_ofCaller.Abandon();
            s_ofCaller = null;
        }

        return outcome;
    }

    private bool TryGive(WatchedCall call)
    {
        lock (_gate)
        {
            _next = call;
            Monitor.Pulse(_gate);
            return !_hasEnded;
        }
    }

    /// <summary>A call that sleeps or waits ends at once.</summary>
    private void Abandon() => _thread.Interrupt();

    private void Serve()
    {
        try
        {
            while (Take() is { } call)
            {
                call.Run();
            }
        }
        catch (ThreadInterruptedException)
        {
            // Its last call was abandoned, and then ended by itself.
        }
    }

    private WatchedCall? Take()
    {
        lock (_gate)
        {
            if (_next is null)
            {
                Monitor.Wait(_gate, s_mostIdle);
            }

            var call = _next;
            _next = null;
            _hasEnded = call is null;
            return call;
        }
    }
}
