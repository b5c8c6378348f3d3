using System.Diagnostics;
using SpecTest.Choices;
using SpecTest.Printing;

namespace SpecTest.Running;

/// <summary>A property given as a strategy and a body, which is either an action or a predicate.</summary>
internal sealed class DelegateSubject<T>(TestIdentity identity, Strategy<T> strategy, Action<T>? action, Func<T, bool>? predicate) : Subject(identity)
{
    private T _input = default!;

    public override object? Input => _input;

    [StackTraceHidden]
    public override void Generate(ChoiceSource source) => _input = strategy.Generate(source);

    [StackTraceHidden]
    public override bool Execute()
    {
        if (action is null)
        {
            return predicate!(_input);
        }

        action(_input);
        return true;
    }

    public override string Print(object? input) => CSharpPrinter.Print(input, typeof(T));

    public override string Introduce(string printed) =>
        $"{TypeNames.Of(typeof(T))} {(Identity.Body.GetParameters() is [.., { Name: [not '_', ..] name }] ? name : "input")} = {printed};";
}
