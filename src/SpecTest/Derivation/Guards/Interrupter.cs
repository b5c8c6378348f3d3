using System.Diagnostics;
using System.Runtime;

namespace SpecTest.Derivation;

/// <summary>
/// The last resort: a watchdog thread that aborts a call which goes on for too long, or fills the heap. An abort can
/// leave the call's own objects half changed. That does less harm than a thread which is left behind, and spins or
/// allocates for as long as the other tests run.
/// </summary>
[StackTraceHidden]
internal static class Interrupter
{
    private const int IdleLooksBeforeEnding = 20;
    private const long LeastHeapGrowth = 1024 * CallLimits.Megabyte;

    private static readonly TimeSpan s_betweenLooks = TimeSpan.FromMilliseconds(100);

    /// <summary>A first call may run a slow static constructor, and a type does not survive an abort there.</summary>
    private static readonly TimeSpan s_leastForFirstCall = TimeSpan.FromSeconds(10);

    private static readonly List<WatchedCall> s_calls = [];
    private static bool s_isWatching;

    /// <summary>Makes the call on the current thread. Its exceptions pass through.</summary>
    /// <returns>False when it was stopped.</returns>
    public static bool TryCall(Callee callee, CallInput input, CallLimits limits, out object? result)
    {
        var needsLonger = !callee.HasReturned && limits.Patience < s_leastForFirstCall;
        var patience = needsLonger ? s_leastForFirstCall : limits.Patience;
        var call = new WatchedCall(callee, input, patience, Math.Max(LeastHeapGrowth, 2 * limits.Bytes));
        Add(call);
        try
        {
#pragma warning disable SYSLIB0046 // It warns of the half-changed objects.
            ControlledExecution.Run(call.Run, call.Stop.Token);
#pragma warning restore SYSLIB0046
        }
        catch (OperationCanceledException) when (call.Stop.IsCancellationRequested)
        {
            result = null;
            return false;
        }
        catch (InvalidOperationException) when (!call.HasBegun)
        {
            // The thread is already inside such a run, an outer call's or F# Interactive's, and they do not nest.
            call.Run();
        }
        finally
        {
            lock (s_calls)
            {
                s_calls.Remove(call);
            }
        }

        result = call.Result;
        return true;
    }

    private static void Add(WatchedCall call)
    {
        lock (s_calls)
        {
            s_calls.Add(call);
            if (!s_isWatching)
            {
                Start(Watch);
                s_isWatching = true;
            }
        }
    }

    // Not the thread pool, which the tests may have starved.
    private static void Start(ThreadStart work) =>
        new Thread(work) { IsBackground = true, Name = "SpecTest watchdog" }.UnsafeStart();

    private static void Watch()
    {
        for (var idleLooks = 0; ;)
        {
            Thread.Sleep(s_betweenLooks);
            lock (s_calls)
            {
                idleLooks = s_calls.Count == 0 ? idleLooks + 1 : 0;
                if (idleLooks == IdleLooksBeforeEnding)
                {
                    s_isWatching = false;
                    return;
                }

                foreach (var call in s_calls)
                {
                    call.Look();
                }
            }
        }
    }

    [StackTraceHidden]
    private sealed class WatchedCall(Callee callee, CallInput input, TimeSpan patience, long mostHeapGrowth)
    {
        private long _heapAtFirstLook;
        private int _looks;
        private bool _isStopping;

        public CancellationTokenSource Stop { get; } = new();

        public bool HasBegun { get; private set; }

        public object? Result { get; private set; }

        public void Run()
        {
            HasBegun = true;
            Result = callee.Invoke(input);
        }

        /// <summary>Looks are counted in place of time, so a pause of the whole process is not the call's.</summary>
        public void Look()
        {
            var heap = GC.GetTotalMemory(forceFullCollection: false);
            if (_looks++ == 0)
            {
                _heapAtFirstLook = heap;
            }

            var isOver = _looks * s_betweenLooks > patience || heap - _heapAtFirstLook > mostHeapGrowth;
            if (isOver && !_isStopping && !Debugger.IsAttached)
            {
                // Cancelling waits until the call has ended, and native code may keep it waiting.
                _isStopping = true;
                Start(Stop.Cancel);
            }
        }
    }
}
