using System.Diagnostics;
using System.Reflection;
using SpecTest.Choices;
using SpecTest.Derivation;
using SpecTest.Printing;
using SpecTest.Running;

namespace SpecTest.Adapting;

/// <summary>A property given as a test method, whose input is its arguments.</summary>
internal sealed class MethodSubject(TestIdentity identity, Type testClass, IExampleHost host) : Subject(identity)
{
    private readonly MethodArguments _arguments = MethodArguments.For(identity.Body, testClass);
    private readonly ParameterInfo[] _parameters = identity.Body.GetParameters();
    private object?[] _input = [];

    public override object? Input => _input;

    public override int ExplicitCount => _arguments.Examples.Count;

    [StackTraceHidden]
    public override void Generate(ChoiceSource source) => _input = _arguments.Strategy.Generate(source);

    public override void UseExplicit(int index) => _input = _arguments.Examples[index]();

    [StackTraceHidden]
    public override bool Execute() => host.Run(_input);

    public override string Print(object? input) => CSharpPrinter.PrintCall(Identity.Body.Name, Named(input));

    public override string? PrintAsExample(object? input) => _parameters.Length == 0 ? null : CSharpPrinter.PrintExampleAttribute(Named(input));

    public override string PrintReplay(string token) => $"[PropertyTest({string.Concat(Identity.Requirements.Select(id => $"\"{id}\", "))}Replay = \"{token}\")]";

    public override void BeginReport() => host.BeginReport();

    private List<(string Name, Type Type, object? Value)> Named(object? input) =>
        [.. _parameters.Zip(input as object?[] ?? [], (parameter, value) => (parameter.Name ?? "_", parameter.ParameterType, value))];
}
