using System.Diagnostics;

namespace SpecTest.Observing;

/// <summary>Divides an example's time into named parts that do not overlap. Pauses for garbage collection are a part of their own.</summary>
internal sealed class Laps
{
    private const string Collecting = "overall:gc";

    private long _started = Stopwatch.GetTimestamp();
    private TimeSpan _paused = GC.GetTotalPauseDuration();

    public Dictionary<string, double> Seconds { get; } = new() { [Collecting] = 0 };

    /// <summary>Gives the time since the last lap to a part.</summary>
    public void End(string part)
    {
        var elapsed = Stopwatch.GetElapsedTime(_started).TotalSeconds;
        var paused = Math.Clamp((GC.GetTotalPauseDuration() - _paused).TotalSeconds, 0, elapsed);
        Seconds[part] = Seconds.GetValueOrDefault(part) + elapsed - paused;
        Seconds[Collecting] += paused;
        Skip();
    }

    /// <summary>Gives the time since the last lap to nothing: it went into observing.</summary>
    public void Skip() => (_paused, _started) = (GC.GetTotalPauseDuration(), Stopwatch.GetTimestamp());
}
