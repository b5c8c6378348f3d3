using System.Diagnostics;
using SpecTest.Context;
using SpecTest.Running;

namespace SpecTest.Stateful;

/// <summary>Takes one step at a time, and checks the invariants after each.</summary>
[StackTraceHidden]
internal sealed class SequentialSubject(Machine machine, TestIdentity identity, int mostSteps) : MachineSubject(machine, identity)
{
    protected override IReadOnlyList<StepsStrategy> Parts { get; } = [new(machine.RulesFor, 0, mostSteps)];

    public override bool Execute() => MachineInstance.Using(Machine, TakeSteps, ExampleContext.For().Tell);

    public override IEnumerable<Weakness> Weaknesses(int examples) =>
        base.Weaknesses(examples).Concat(MachineGaps.OfVerdicts(Machine.Rules.Select(rule => rule.Method), "rule"));

    private bool TakeSteps(MachineInstance instance)
    {
        var context = ExampleContext.For();
        instance.CheckInvariants(context.Tell);
        foreach (var step in Plan[0])
        {
            if (instance.Prepare(step) is not { } call)
            {
                continue;
            }

            instance.Keep(call);
            context.Event(step.Rule.Event, null);
            if (context.IsListening)
            {
                context.Tell(call.Statement(judgesResult: true));
            }

            instance.Take(call);
            if (call.Result is false && step.Rule.Method.GivesVerdict)
            {
                throw MachineAssertionException.ReturnedFalse(step.Rule.Method, "rule");
            }

            instance.CheckInvariants(context.Tell);
        }

        return true;
    }
}
