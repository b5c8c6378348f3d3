using System.Diagnostics;
using SpecTest.Choices;
using SpecTest.Context;
using SpecTest.Printing;
using SpecTest.Running;
using SpecTest.Sampling;

namespace SpecTest.Stateful;

/// <summary>A state machine as a property. Its input is lists of planned steps, and its counterexample the steps that were really taken.</summary>
internal abstract class MachineSubject(Machine machine, TestIdentity identity) : Subject(identity)
{
    public sealed override object? Input => Plan;

    public sealed override IReadOnlyList<string> ArgumentNames => ["steps"];

    public sealed override bool TellsItsSteps => true;

    protected Machine Machine => machine;

    protected PlannedStep[][] Plan { get; private set; } = [];

    protected abstract IReadOnlyList<StepsStrategy> Parts { get; }

    [StackTraceHidden]
    public sealed override void Generate(ChoiceSource source)
    {
        source.Open(GroupKind.Product, this);
        Plan = [.. Parts.Select(part => part.Generate(source))];
        source.Close();
        OnPlanned(source);
    }

    [StackTraceHidden]
    public sealed override void Generate(ChoiceSource source, Action afterEachArgument)
    {
        Generate(source);
        afterEachArgument();
    }

    public sealed override IReadOnlyList<object?> ArgumentsOf(object? input) => [StepsOf(input).Select(step => step.Rule.Method.Info.Name).ToArray()];

    public sealed override IReadOnlyList<Node> PartsOf(Node input) => [];

    public sealed override string MarkFree(string printed, IReadOnlyList<int> parts) => printed;

    /// <summary>The plan, with only the generated arguments, for a verbose run.</summary>
    public sealed override string Print(object? input) => $"{machine.Name}: " + string.Join(", ", StepsOf(input).Select(step =>
        $"{step.Rule.Method.Info.Name}({string.Join(", ", step.Rule.Supplies.Where(supply => supply.IsGenerated).Zip(step.Generated, (supply, value) => CSharpPrinter.Print(value, supply.Parameter.ParameterType)))})"));

    public sealed override string Introduce(string printed) => machine.LifeCycle.Opening;

    public override string? FindUntested(int examples, Action<string> warn)
    {
        var idle = Array.FindAll(machine.Rules, rule => !rule.Method.HasRun);
        if (idle.Length == machine.Rules.Length && examples > 1)
        {
            return $"No step of {machine.Name} was ever taken, so nothing was tested. {MachineGaps.WhyIdle(idle[0])}";
        }

        var starved = Array.Find(idle, rule => rule.When is null && rule.Supplies.Any(supply => supply.IsDemanded));
        return examples >= MachineGaps.EnoughForEveryRule && starved is not null ? MachineGaps.WhyIdle(starved) : null;
    }

    public override IEnumerable<Weakness> Weaknesses(int examples) => MachineGaps.Of(machine, examples);

    protected virtual void OnPlanned(ChoiceSource source)
    {
    }

    private static IEnumerable<PlannedStep> StepsOf(object? input) => (input as PlannedStep[][] ?? []).SelectMany(part => part);
}
