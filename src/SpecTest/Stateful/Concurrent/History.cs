using System.Diagnostics;
using System.Runtime.ExceptionServices;
using SpecTest.Printing;
using SpecTest.Running;

namespace SpecTest.Stateful;

/// <summary>A call on one of the threads, and the time that it spanned.</summary>
internal sealed class TimedCall(Call call)
{
    public Call Call => call;

    public long Started { get; set; }

    public long Ended { get; set; }

    public Exception? Error { get; set; }
}

/// <summary>One go at a concurrent plan: its first part alone, then a part on each thread, then its last part alone.</summary>
[StackTraceHidden]
internal sealed class History(Machine machine, PlannedStep[][] plan)
{
    private const int LongestResult = 200;

    private static readonly object s_passedOver = new();

    private readonly List<Call> _before = [];
    private readonly List<Call> _after = [];

    /// <summary>The statements of a check that failed, and of the tear-down.</summary>
    private readonly List<string> _ending = [];

    public TimedCall[][] Lanes { get; private set; } = [];

    /// <summary>What each call from the threads onwards returned, in a form that another go's can be compared with.</summary>
    public List<object?> Results { get; } = [];

    public IEnumerable<Call> Taken => [.. _before, .. Lanes.SelectMany(lane => lane).Select(timed => timed.Call), .. _after];

    /// <summary>Whether calls on two threads were ever under way at once.</summary>
    public bool Overlaps => Lanes.Any(lane => Lanes.Any(other => other != lane && lane.Any(one => other.Any(two => one.Started < two.Ended && two.Started < one.Ended))));

    /// <param name="takeLanes">Takes every call of <see cref="Lanes"/>, in some order or at once.</param>
    public History Run(Action<MachineInstance, TimedCall[][]> takeLanes)
    {
        // The next go uses this thread too, and must not inherit a culture that this one sets.
        var context = ExecutionContext.Capture();
        try
        {
            return MachineInstance.Using(machine, instance => TakeSteps(instance, takeLanes), _ending.Add);
        }
        finally
        {
            if (context is not null)
            {
                ExecutionContext.Restore(context);
            }
        }
    }

    /// <summary>The statements that repeat it, with what each call returned.</summary>
    public List<string> Script()
    {
        var (opening, closing) = machine.IsAsync ? ("Task.Run(async () =>", "})") : ("() =>", "}");
        var lanes = Lanes.Where(lane => lane.Length > 0)
            .Select(lane => FailureText.Indent(string.Join('\n', [opening, "{", .. lane.Select(timed => FailureText.Indent(Line(timed))), closing]))).ToList();
        return
        [
            .. _before.Select(call => call.Statement(judgesResult: false)),
            .. lanes.Count == 0 ? [] : new[] { $"{(machine.IsAsync ? "await Task.WhenAll" : "Parallel.Invoke")}(\n{string.Join(",\n", lanes)});" },
            .. _after.Select(call => Commented(call, Returned(call))),
            .. _ending,
        ];
    }

    private static string Returned(Call call) => call.Step.Rule.Method.Result is { } type && CSharpPrinter.Print(call.Result, type).ReplaceLineEndings(" ") is var text
        ? "returned " + (text.Length > LongestResult ? text[..LongestResult] + "..." : text)
        : "";

    private static string Commented(Call call, params string[] remarks) =>
        call.Statement(judgesResult: false) + (remarks.Where(remark => remark.Length > 0).ToList() is [_, ..] some ? " // " + string.Join(", ", some) : "");

    /// <summary>Moments are numbered in order, since a call that ended before another began cannot be put after it.</summary>
    private string Line(TimedCall timed)
    {
        var moments = Lanes.SelectMany(lane => lane).SelectMany(other => new[] { other.Started, other.Ended }).Where(moment => moment > 0).Distinct().Order().ToList();
        return timed switch
        {
            { Error: { } error } => Commented(timed.Call, $"threw {error.GetType().Name}"),
            { Started: 0 } => Commented(timed.Call, "never started"),
            { Ended: 0 } => Commented(timed.Call, "never returned"),
            _ => Commented(timed.Call, $"moments {moments.IndexOf(timed.Started) + 1} to {moments.IndexOf(timed.Ended) + 1}", Returned(timed.Call)),
        };
    }

    private static object? Comparable(Call call) => call.Result is null or IConvertible ? call.Result : CSharpPrinter.Print(call.Result, call.Result.GetType());

    private History TakeSteps(MachineInstance instance, Action<MachineInstance, TimedCall[][]> takeLanes)
    {
        instance.CheckInvariants(_ending.Add);
        Array.ForEach(plan[0], step => TakeAlone(instance, step, _before));
        Lanes = Array.ConvertAll(plan[1..^1], lane =>
            lane.Select(instance.Prepare).OfType<Call>().Select(call => new TimedCall(call)).ToArray());
        takeLanes(instance, Lanes);
        if (Lanes.SelectMany(lane => lane).FirstOrDefault(timed => timed.Error is not null)?.Error is { } error)
        {
            ExceptionDispatchInfo.Throw(error);
        }

        Results.AddRange(Lanes.SelectMany(lane => lane).Select(timed => Comparable(timed.Call)));
        instance.CheckInvariants(_ending.Add);
        Results.AddRange(plan[^1].Select(step =>
            TakeAlone(instance, step, _after) is { } call ? Comparable(call) : s_passedOver));
        return this;
    }

    private Call? TakeAlone(MachineInstance instance, PlannedStep step, List<Call> taken)
    {
        if (instance.Prepare(step) is not { } call)
        {
            return null;
        }

        taken.Add(call);
        instance.Keep(call);
        instance.Take(call);
        instance.CheckInvariants(_ending.Add);
        return call;
    }
}
