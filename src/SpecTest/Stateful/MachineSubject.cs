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
    /// <summary>With fewer examples, a rule may well be left out by chance.</summary>
    private const int EnoughForEveryRule = 50;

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

    public sealed override string Introduce(string printed) =>
        $"{(machine.Type.IsAssignableTo(typeof(IAsyncDisposable)) ? "await using " : machine.Type.IsAssignableTo(typeof(IDisposable)) ? "using " : "")}var {Call.Receiver} = new {machine.Name}();";

    public override string? FindUntested(int examples, Action<string> warn)
    {
        var idle = Array.FindAll(machine.Rules, rule => !rule.HasRun);
        if (idle.Length == machine.Rules.Length && examples > 1)
        {
            return $"No step of {machine.Name} was ever taken, so nothing was tested. {Explain(idle[0])}";
        }

        if (examples >= EnoughForEveryRule && Array.Find(idle, rule => rule.When is null && rule.Supplies.Any(supply => !supply.IsGenerated)) is { } starved)
        {
            return Explain(starved);
        }

        return null;
    }

    public override IEnumerable<Weakness> Weaknesses(int examples) => machine.Rules
        .Where(rule => !rule.HasRun && examples >= EnoughForEveryRule)
        .Select(rule => new Weakness(WeaknessKind.RuleNeverRan, rule.Method.Name, Explain(rule), "Add a rule that makes this possible."));

    protected virtual void OnPlanned(ChoiceSource source)
    {
    }

    private static IEnumerable<PlannedStep> StepsOf(object? input) => (input as PlannedStep[][] ?? []).SelectMany(part => part);

    private static string Explain(Rule rule)
    {
        var causes = rule.Supplies.Where(supply => !supply.IsGenerated)
            .Select(supply => $"an earlier rule to return its {supply.Parameter.Name} (to generate one, give it [From] with a strategy)")
            .Concat(rule.When is { } condition ? [$"{condition} to be true"] : []).ToList();
        return $"The rule {rule.Method.Name} never ran{(causes.Count == 0 ? "" : ": it needs " + string.Join(", and ", causes))}.";
    }
}
