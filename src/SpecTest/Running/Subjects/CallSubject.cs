using System.Diagnostics;
using System.Reflection;
using SpecTest.Choices;
using SpecTest.Derivation;
using SpecTest.Printing;
using SpecTest.Sampling;

namespace SpecTest.Running;

/// <summary>A property whose input is the arguments of a call.</summary>
/// <param name="identity">The test.</param>
/// <param name="callee">The method's name, as a printed call has it.</param>
/// <param name="parameters">The parameters that get generated values.</param>
/// <param name="strategy">Those values.</param>
internal abstract class CallSubject(TestIdentity identity, string callee, ParameterInfo[] parameters, ArgumentsStrategy strategy) : Subject(identity)
{
    public sealed override object? Input => Arguments;

    public sealed override IReadOnlyList<string> ArgumentNames { get; } = Array.ConvertAll(parameters, parameter => parameter.Name ?? "_");

    public sealed override bool InputIsProduct => true;

    protected object?[] Arguments { get; set; } = [];

    protected ParameterInfo[] Parameters { get; } = parameters;

    [StackTraceHidden]
    public sealed override void Generate(ChoiceSource source) => Arguments = strategy.Generate(source);

    [StackTraceHidden]
    public sealed override void Generate(ChoiceSource source, Action afterEachArgument) => Arguments = strategy.Generate(source, afterEachArgument);

    public sealed override IReadOnlyList<object?> ArgumentsOf(object? input) => input as object?[] ?? [];

    public sealed override IReadOnlyList<Node> PartsOf(Node input) =>
        input is ChoiceGroup { Children: var parts } && parts.Length == Parameters.Length ? parts : [];

    public sealed override string Print(object? input) => CSharpPrinter.PrintCall(callee, Named(input));

    public sealed override string MarkFree(string printed, IReadOnlyList<int> parts)
    {
        // Each argument starts a line at the first level of indentation, and ends where the next starts.
        var lines = printed.Split('\n');
        var starts = Enumerable.Range(1, lines.Length - 1)
            .Where(line => lines[line] is [' ', ' ', ' ', ' ', '@' or '_', ..] || (lines[line].Length > 4 && char.IsLetter(lines[line][4]))).ToList();
        foreach (var part in parts.Where(_ => starts.Count == Parameters.Length))
        {
            var last = part + 1 < starts.Count ? starts[part + 1] - 1 : lines.Length - 1;
            lines[last] = part + 1 < starts.Count ? $"{lines[last]} {AnyOtherValue}" : $"{lines[last][..^1]} {AnyOtherValue}\n)";
        }

        return string.Join('\n', lines);
    }

    protected List<(string Name, Type Type, object? Value)> Named(object? input) =>
    [
        .. Parameters.Zip(ArgumentsOf(input), (parameter, value) =>
            (parameter.Name ?? "_", parameter.ParameterType.Referent(), value)),
    ];
}
