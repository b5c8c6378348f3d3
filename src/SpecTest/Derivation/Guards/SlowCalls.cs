using System.Collections.Concurrent;
using System.Reflection;
using System.Runtime.CompilerServices;
using SpecTest.Context;

namespace SpecTest.Derivation;

/// <summary>What one run has learnt about the cost of its guarded calls. All its threads share it.</summary>
internal sealed class SlowCalls
{
    private static readonly ConditionalWeakTable<ExampleContext, SlowCalls> s_byContext = [];

    /// <summary>For <c>Strategy.Sample</c>, which has no run.</summary>
    private static readonly SlowCalls s_outsideRuns = new();

    private readonly ConcurrentDictionary<MethodBase, CallGuard> _guards = [];
    private long _ticksRehearsing;

    public static SlowCalls Current =>
        ExampleContext.Current is { } context && s_byContext.TryGetValue(context, out var calls)
            ? calls
            : s_outsideRuns;

    /// <summary>Whether the run suppresses <see cref="HealthCheck.TooSlow"/>.</summary>
    public bool IsLenient { get; set; }

    /// <summary>Whether the current input was built before, in this run or an earlier one.</summary>
    public bool IsRepeating { get; set; }

    /// <summary>The time that went on trial calls, which is no fault of the user's strategies.</summary>
    public TimeSpan Rehearsing => TimeSpan.FromTicks(Interlocked.Read(ref _ticksRehearsing));

    /// <summary>Makes it <see cref="Current"/> wherever that context is.</summary>
    public void Serve(ExampleContext context) => s_byContext.AddOrUpdate(context, this);

    public void AddRehearsing(TimeSpan time) => Interlocked.Add(ref _ticksRehearsing, time.Ticks);

    public CallGuard GuardOf(MethodBase method) =>
        _guards.GetOrAdd(method, static (method, run) => new CallGuard(new Callee(method), run), this);

    /// <summary>Names the method that took most of the time that generation did, if one did.</summary>
    public string? DescribeSlowest(TimeSpan generating) =>
        _guards.Values.MaxBy(guard => guard.Spent) is { } slowest && slowest.Spent > generating / 2
            ? slowest.DescribeSlowest()
            : null;
}
