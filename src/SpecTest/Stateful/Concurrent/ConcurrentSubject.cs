using System.Diagnostics;
using System.Runtime.ExceptionServices;
using SpecTest.Choices;
using SpecTest.Context;
using SpecTest.Foundation;
using SpecTest.Running;
using SpecTest.Sampling;

namespace SpecTest.Stateful;

/// <summary>Takes steps on several threads at once, many times for each plan, and fails when no order of them explains the results.</summary>
[StackTraceHidden]
internal sealed class ConcurrentSubject : MachineSubject
{
    /// <summary>The orders to try grow with the factorial of the calls.</summary>
    public const int MostThreads = 4;

    private const int SecondsToDeadlock = 5;

    /// <summary>Until so many goes have overlapped, the cores may be busy, and each plan is given longer.</summary>
    private const int FewOverlaps = 500;

    // A race that was seen is proven, though it may not come again. Running its plan anew would only call it flaky.
    private readonly Dictionary<string, (ExceptionDispatchInfo Error, List<string> Script)> _proven = [];
    private readonly int _threads;
    private bool _isSuspect;
    private int _overlaps;
    private int _goes;
    private volatile History? _latest;

    public ConcurrentSubject(Machine machine, TestIdentity identity, int threads, int mostSteps)
        : base(machine, identity)
    {
        if (Array.TrueForAll(machine.Rules, rule => rule.When is not null))
        {
            throw new ConfigurationException(
                $"Every rule of {machine.Name} has a When, and such a rule cannot run beside others. "
                + "Give the machine a rule that can be taken at any time, such as TryTake in place of Take.");
        }

        _threads = threads;
        Parts =
        [
            new(machine.RulesFor, 0, Math.Min(mostSteps, 8)),
            .. Enumerable.Repeat(new StepsStrategy(Unconditional, 1, threads == 2 ? 4 : 2), threads),
            new(machine.RulesFor, 0, Math.Min(mostSteps, 4)),
        ];

        // Another thread could make a condition false between its check and the step, by no fault of the code's.
        Rule[] Unconditional(ChoiceFormat format) => Array.FindAll(machine.RulesFor(format), rule => rule.When is null);
    }

    public override string? WhyOneAtATime => "a concurrent machine needs the cores for its own threads";

    public override bool FailsByChance => true;

    protected override IReadOnlyList<StepsStrategy> Parts { get; }

    private string PlanKey => Print(Plan)
        + string.Concat(Plan.Select(part => $"|{string.Join(';', part.Select(KeyOf))}"));

    public override bool Execute()
    {
        var context = ExampleContext.For();
        if (_proven.Count == 0 || !_proven.TryGetValue(PlanKey, out var proof))
        {
            if (Attempt() is not { } error)
            {
                Tell(context, context.IsListening ? _latest!.Script() : []);
                return true;
            }

            _proven[PlanKey] = proof = (ExceptionDispatchInfo.Capture(error), _latest!.Script());
        }

        Tell(context, proof.Script);
        proof.Error.Throw();
        return false;
    }

    public override string? FindUntested(int examples, Action<string> warn)
    {
        foreach (var rule in Machine.Rules.Where(rule => rule.When is not null))
        {
            warn($"The rule {rule.Method.Name} has a When, so it never ran beside another.");
        }

        if (Machine.Invariants.Length == 0 && Machine.Rules.All(rule => rule.Method.Result is null))
        {
            warn($"No rule of {Machine.Name} returns anything and it has no invariant, so only an exception could show a race. Add a rule that reads its state.");
        }

        return base.FindUntested(examples, warn) ?? (_overlaps > 0 ? null
            : $"No two rules of {Machine.Name} ever ran at the same time, so nothing concurrent was tested. The check needs at least two cores that are not busy.");
    }

    // A recorded plan is a stored failure or a candidate of the shrinker, and deserves more goes than a random one.
    protected override void OnPlanned(ChoiceSource source) => _isSuspect = source.Guide is Recorder;

    private static string KeyOf(PlannedStep step) => $"{step.Label}:{string.Join(',', step.Wanted.Concat(step.Picks))}";

    private void Tell(ExampleContext context, List<string> script)
    {
        script.ForEach(context.Tell);
        _latest!.Taken.ToList().ForEach(call => context.Event(call.Step.Rule.Event, null));
    }

    private Exception? Attempt()
    {
        using var racers = new Racers(_threads);
        var plan = Plan;
        _latest = new History(Machine, plan);
        var goes = OwnThread.Start(() => Repeat(plan, racers));
        for (var (stalled, seen) = (0, _goes); Task.WaitAny([goes], TimeSpan.FromSeconds(1)) < 0; seen = _goes)
        {
            stalled = seen == _goes && !Debugger.IsAttached ? stalled + 1 : 0;
            if (stalled == SecondsToDeadlock)
            {
                return MachineAssertionException.At("deadlock",
                    $"The steps had not ended after {SecondsToDeadlock} seconds, and were abandoned. They may be deadlocked.");
            }
        }

        return goes.Exception?.InnerException;
    }

    private bool Repeat(PlannedStep[][] plan, Racers racers)
    {
        var (orders, started) = (new SequentialOrders(Machine, plan), Stopwatch.GetTimestamp());
        var (wanted, milliseconds) = (_isSuspect ? 2000 : 100, _isSuspect || _overlaps < FewOverlaps ? 200 : 20);
        for (var overlaps = 0; overlaps < wanted; _goes++)
        {
            var history = _latest = new History(Machine, plan);
            if (history.Run(racers.Race).Overlaps)
            {
                (overlaps, _overlaps) = (overlaps + 1, _overlaps + 1);
            }

            if (!orders.Explain(history))
            {
                throw MachineAssertionException.At("no order", "No order of these calls, taken one at a time and each between its moments, gives these results.");
            }

            if (history.Lanes.Count(lane => lane.Length > 0) < 2 || Stopwatch.GetElapsedTime(started).TotalMilliseconds > milliseconds)
            {
                break;
            }
        }

        return true;
    }
}
