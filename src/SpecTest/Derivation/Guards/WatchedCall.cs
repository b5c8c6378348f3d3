using System.Diagnostics;
using System.Runtime.ExceptionServices;

namespace SpecTest.Derivation;

/// <summary>How a call ended.</summary>
/// <param name="Result">What it returned.</param>
/// <param name="Error">What it threw, unless that was for want of memory or stack.</param>
/// <param name="Cost">What it took.</param>
internal sealed record CallOutcome(object? Result, ExceptionDispatchInfo? Error, CallCost Cost);

/// <summary>One guarded call, which is measured on the thread that makes it.</summary>
/// <param name="callee">What is called.</param>
/// <param name="input">What it is given.</param>
/// <param name="laysWire">Whether deep recursion counts as running out of stack.</param>
[StackTraceHidden]
internal sealed class WatchedCall(Callee callee, CallInput input, bool laysWire = false)
{
    private const long LeastHeapGrowth = 1024 * CallLimits.Megabyte;

    private static readonly TimeSpan s_betweenLooks = TimeSpan.FromMilliseconds(100);

    /// <summary>A first call may run a slow static constructor.</summary>
    private static readonly TimeSpan s_leastForFirstCall = TimeSpan.FromSeconds(6);

    private readonly ExecutionContext? _context = ExecutionContext.Capture();
    private readonly TaskCompletionSource<CallOutcome> _outcome = new();

    /// <summary>Makes the call on the current thread, where nothing can give up on it.</summary>
    public CallOutcome MakeHere()
    {
        if (laysWire)
        {
            StackWire.Lay();
        }

        var meter = new CostMeter();
        try
        {
            var result = callee.Invoke(input);
            return new(result, null, meter.Read(OrDeep(Exhausted.Nothing)));
        }
        catch (Exception error)
        {
            var exhausted = SlowCallException.ExhaustedBy(error);
            var thrown = exhausted == Exhausted.Nothing ? ExceptionDispatchInfo.Capture(error) : null;
            return new(null, thrown, meter.Read(OrDeep(exhausted)));
        }
    }

    /// <summary>Makes the call for the thread that awaits it, with that thread's culture and example.</summary>
    public void Run()
    {
        if (_context is not null)
        {
            ExecutionContext.Restore(_context);
        }

        _outcome.SetResult(MakeHere());
    }

    /// <summary>Looks are counted in place of time, so a pause of the whole process is not the call's.</summary>
    public CallOutcome Await(CallLimits limits)
    {
        var needsLonger = !callee.HasReturned && limits.Patience < s_leastForFirstCall;
        var patience = needsLonger ? s_leastForFirstCall : limits.Patience;
        long? heapAtFirstLook = null;
        for (var looks = 1; !_outcome.Task.Wait(s_betweenLooks); looks++)
        {
            var heap = GC.GetTotalMemory(forceFullCollection: false);
            var growth = heap - (heapAtFirstLook ??= heap);
            var fillsHeap = growth > Math.Max(LeastHeapGrowth, 2 * limits.Bytes);
            if ((fillsHeap || looks * s_betweenLooks > patience) && !Debugger.IsAttached)
            {
                callee.NoteHang();
                return new(null, null, new(looks * s_betweenLooks, Math.Max(growth, 0), Exhausted.Patience));
            }
        }

        return _outcome.Task.Result;
    }

    private Exhausted OrDeep(Exhausted exhausted) => laysWire && StackWire.IsBroken ? Exhausted.Stack : exhausted;
}
