using System.Diagnostics;
using System.Globalization;

namespace SpecTest.Derivation;

/// <summary>What a call ran out of.</summary>
internal enum Exhausted
{
    Nothing,

    /// <summary>Its caller gave up waiting for it.</summary>
    Patience,
    Memory,
    Stack,
}

/// <summary>What one call took.</summary>
internal readonly record struct CallCost(TimeSpan Time, long Bytes, Exhausted Exhausted)
{
    /// <summary>The cost as a share of the limits, so that 1 is too much.</summary>
    public double LoadUnder(CallLimits limits) => Exhausted == Exhausted.Nothing
        ? Math.Max(Time / limits.Time, (double)Bytes / limits.Bytes)
        : double.PositiveInfinity;

    /// <summary>What the call did, as the end of a sentence.</summary>
    public override string ToString()
    {
        var seconds = Time.TotalSeconds.ToString("0.0#", CultureInfo.InvariantCulture);
        var allocated = Bytes < CallLimits.Megabyte ? "" : $" and allocated {Bytes / CallLimits.Megabyte} MB";
        return Exhausted switch
        {
            Exhausted.Patience => $"had not ended after {seconds} s, and was left running",
            Exhausted.Memory => "ran out of memory",
            Exhausted.Stack => "recursed through much of the stack",
            _ => $"took {seconds} s{allocated}",
        };
    }
}

/// <summary>Measures what the current thread spends from now on.</summary>
internal readonly struct CostMeter()
{
    private readonly long _started = Stopwatch.GetTimestamp();
    private readonly long _allocated = GC.GetAllocatedBytesForCurrentThread();

    public CallCost Read(Exhausted exhausted) =>
        new(Stopwatch.GetElapsedTime(_started), GC.GetAllocatedBytesForCurrentThread() - _allocated, exhausted);
}
