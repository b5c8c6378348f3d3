using System.Diagnostics;
using System.Runtime.CompilerServices;
using SpecTest.Choices;
using SpecTest.Printing;
using SpecTest.Sampling;
using SpecTest.Strategies;

namespace SpecTest.Running;

/// <summary>A property given as a strategy and a body, which is either an action or a predicate.</summary>
internal sealed class DelegateSubject<T>(TestIdentity identity, Strategy<T> strategy, Action<T>? action, Func<T, bool>? predicate) : Subject(identity)
{
    private readonly IBodyIsolation? _isolation = IBodyIsolation.Current;
    private T _input = default!;

    public override object? Input => _input;

    public override IReadOnlyList<string> ArgumentNames => field ??= [Identity.Body.GetParameters() is [.., { Name: [not '_', ..] name }] ? name : "input"];

    public override bool InputIsProduct => IsTuple;

    public override IReadOnlyList<string> PartNames =>
        IsTuple ? [.. PartValues.Select((_, index) => $"{ArgumentNames[0]}.Item{index + 1}")] : ArgumentNames;

    public override IReadOnlyList<object?> PartValues => IsTuple ? ItemsOf((ITuple)_input!) : new object?[] { _input };

    private bool IsTuple => strategy is ProductStrategy<T> && typeof(T).IsAssignableTo(typeof(ITuple));

    [StackTraceHidden]
    public override void Generate(ChoiceSource source) => _input = strategy.Generate(source);

    [StackTraceHidden]
    public override void Generate(ChoiceSource source, Action afterEachArgument)
    {
        Generate(source);
        afterEachArgument();
    }

    public override IReadOnlyList<object?> ArgumentsOf(object? input) => [input];

    public override IReadOnlyList<Node> PartsOf(Node input) => IsTuple && input is ChoiceGroup tuple ? tuple.Children : [input];

    public override string MarkFree(string printed, IReadOnlyList<int> parts) =>
        $"{printed} {AnyOtherValue}{(IsTuple ? " for " + string.Join(", ", parts.Select(part => $"Item{part + 1}")) : "")}";

    [StackTraceHidden]
    public override bool Execute() => _isolation is null ? Call() : _isolation.Run(Call);

    [StackTraceHidden]
    private bool Call()
    {
        if (action is null)
        {
            return predicate!(_input);
        }

        action(_input);
        return true;
    }

    private static object?[] ItemsOf(ITuple tuple)
    {
        var items = new object?[tuple.Length];
        for (var index = 0; index < items.Length; index++)
        {
            items[index] = tuple[index];
        }

        return items;
    }

    public override string Print(object? input) => CSharpPrinter.Print(input, typeof(T));

    public override string Introduce(string printed)
    {
        var comment = printed.LastIndexOf(" " + AnyOtherValue, StringComparison.Ordinal) is var at and >= 0 && printed.IndexOf('"', at) < 0 ? at : printed.Length;
        return $"{TypeNames.Of(typeof(T))} {ArgumentNames[0]} = {printed.Insert(comment, ";")}";
    }
}
