using System.Collections.Concurrent;
using System.Diagnostics;

namespace SpecTest.Derivation;

/// <summary>
/// Guards the calls of one method in one run. It rehearses them until the method has proved harmless, and after that
/// only watches. Threads share it without a lock: a lost update costs one rehearsal more.
/// </summary>
[StackTraceHidden]
internal sealed class CallGuard(Callee callee, SlowCalls run)
{
    private const int RehearsalsForTrust = 50;

    /// <summary>After so many, calls no longer pay for going to another thread.</summary>
    private const int CallsForTrust = 2000;

    /// <summary>After so many, a call as large as one of them is refused without trials.</summary>
    private const int RefusalsForDespair = 3;

    /// <summary>Only a rehearsal can prevent an overflow of the stack.</summary>
    private const int RehearsalsForTrustInRecursion = 1000;

    /// <summary>Rehearsals go on for at least so long, which for most methods is a whole run of 100 examples.</summary>
    private static readonly TimeSpan s_leastRehearsing = TimeSpan.FromMilliseconds(20);

    private static readonly TimeSpan s_mostWasted = TimeSpan.FromMilliseconds(300);

    /// <summary>By their fingerprints. An example that is built again must have the same calls refused.</summary>
    private readonly ConcurrentDictionary<int, bool> _refused = [];

    private long _calls;
    private int _rehearsals;
    private TimeSpan _rehearsing;
    private TimeSpan _wasted;
    private long _leastBytes = long.MaxValue;
    private double _leastRefusedSize = double.PositiveInfinity;
    private Rehearsal? _growth;
    private Measured? _slowest;

    /// <summary>Why the first call was refused. The later ones are refused sooner, which would say less.</summary>
    private string? _verdict;

    /// <summary>The time that its real calls took.</summary>
    public TimeSpan Spent { get; private set; }

    private CallLimits Limits =>
        run.IsRepeating ? CallLimits.Repeating
        : _verdict is not null || callee.MayBeLeftOut ? CallLimits.Brief
        : run.IsLenient ? CallLimits.Lenient
        : CallLimits.Usual;

    private bool IsTrusted
    {
        get
        {
            var enough = callee.Recurses ? RehearsalsForTrustInRecursion : RehearsalsForTrust;
            var isProven = _rehearsals >= enough && _rehearsing >= s_leastRehearsing;
            return _verdict is null && (isProven || _wasted >= s_mostWasted);
        }
    }

    /// <inheritdoc cref="GuardedCall.Invoke"/>
    public object? Invoke(CallInput input)
    {
        var limits = Limits;
        if (callee.HasHung && (callee.MayBeLeftOut || _verdict is not null) && !run.IsRepeating)
        {
            var verdict = _verdict ?? $"An earlier call of {callee.Name} never ended.";
            throw new SlowCallException(callee.Name, verdict) { IsLeftOut = callee.MayBeLeftOut };
        }

        var rehearsal = IsTrusted ? null : Rehearse(input, limits);
        var call = new WatchedCall(callee, input);
        var (result, error, cost) = _calls++ < CallsForTrust || _verdict is not null
            ? CallThread.Make(call, limits)
            : call.MakeHere();
        error?.Throw();
        var isHuge = input.Target is null && cost.Bytes >= limits.Bytes && cost.Bytes / 4 > _leastBytes;
        if (cost.Exhausted != Exhausted.Nothing || isHuge)
        {
            throw RefuseAfterwards(input, rehearsal ?? new Rehearsal(callee, input, limits), cost);
        }

        _leastBytes = Math.Min(_leastBytes, cost.Bytes);
        Spent += cost.Time;
        if (_slowest is null || cost.Time > _slowest.Cost.Time)
        {
            _slowest = new(input, cost);
        }

        return result;
    }

    /// <summary>For a method whose calls are too slow together, though none is by itself.</summary>
    public string? DescribeSlowest()
    {
        if (_slowest is not var (input, cost))
        {
            return null;
        }

        var unrehearsed = new Rehearsal(callee, input, CallLimits.Usual);
        var evidence = _growth ?? (unrehearsed.IsPossible ? null : unrehearsed);
        return SlowCallText.Of($"Most of that went on {callee.Name}. This call {cost}:", callee.Print(input), evidence);
    }

    private Rehearsal Rehearse(CallInput input, CallLimits limits)
    {
        var started = Stopwatch.GetTimestamp();
        try
        {
            var rehearsal = new Rehearsal(callee, input, limits);
            var isHopeless = _refused.Count >= RefusalsForDespair && rehearsal.Largest >= _leastRefusedSize;
            if (_verdict is not null
                && ((isHopeless && !run.IsRepeating) || _refused.ContainsKey(rehearsal.Fingerprint)))
            {
                throw Refuse(rehearsal, _verdict);
            }

            if (rehearsal is { IsPossible: true, HasLargeQuantity: true })
            {
                RunTrials(input, rehearsal);
            }

            _rehearsals += rehearsal.HasLargeQuantity ? 1 : 0;
            return rehearsal;
        }
        finally
        {
            var took = Stopwatch.GetElapsedTime(started);
            _rehearsing += took;
            run.AddRehearsing(took);
        }
    }

    private void RunTrials(CallInput input, Rehearsal rehearsal)
    {
        var tooMuch = rehearsal.Run(_verdict is null ? s_mostWasted - _wasted : TimeSpan.MaxValue);
        _wasted += rehearsal.Wasted;
        _growth = rehearsal.ShowedGrowth ? rehearsal : _growth;
        if (tooMuch is { } cost)
        {
            var opening = $"This call was not made, since one with smaller arguments already {cost}:";
            throw Refuse(rehearsal, _verdict ?? SlowCallText.Of(opening, callee.Print(input), rehearsal));
        }
    }

    private SlowCallException RefuseAfterwards(CallInput input, Rehearsal rehearsal, CallCost cost)
    {
        var verdict = _verdict ?? SlowCallText.Of($"This call {cost}:", callee.Print(input), rehearsal);
        return Refuse(rehearsal, verdict);
    }

    private SlowCallException Refuse(Rehearsal rehearsal, string verdict)
    {
        _verdict = verdict;
        _leastRefusedSize =
            Math.Min(_leastRefusedSize, rehearsal.HasLargeQuantity ? rehearsal.Largest : double.MaxValue);
        _refused[rehearsal.Fingerprint] = true;
        return new SlowCallException(callee.Name, verdict) { IsLeftOut = callee.MayBeLeftOut };
    }

    private sealed record Measured(CallInput Input, CallCost Cost);
}
