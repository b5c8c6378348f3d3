using SpecTest.Printing;

namespace SpecTest.Stateful;

/// <summary>A step with its arguments settled.</summary>
/// <param name="step">The plan.</param>
/// <param name="arguments">The values.</param>
/// <param name="sources">For each argument, the call that returned it, unless it was generated.</param>
internal sealed class Call(PlannedStep step, object?[] arguments, Call?[] sources)
{
    public const string Receiver = "machine";

    public PlannedStep Step => step;

    public object?[] Arguments => arguments;

    public object? Result { get; set; }

    /// <summary>Numbers the variable that holds its result; zero for none.</summary>
    public int Number { get; set; }

    private string Variable => $"{(step.Rule.Method.Result is { IsGenericType: false, IsArray: false } type && UserCode.Includes(type.Assembly) ? char.ToLowerInvariant(type.Name[0]) + type.Name[1..] : "value")}{Number}";

    public static string Expression(MachineMethod method, IEnumerable<string> arguments) =>
        $"{(method.IsAsync ? "await " : "")}{ReceiverOf(method)}.{Identifiers.Escape(method.Info.Name)}({string.Join(", ", arguments)})";

    /// <summary>A statement that throws when a call returns false, and needs no test framework.</summary>
    public static string Demanding(string expression, MachineMethod method) =>
        $"if (!{expression}) throw new InvalidOperationException(\"{method.Info.Name} returned false\");";

    /// <param name="judgesResult">Whether a false result is a failure.</param>
    public string Statement(bool judgesResult)
    {
        var method = step.Rule.Method;
        var expression = Expression(method, step.Rule.Supplies.Select((supply, index) => sources[index] is { } source
            ? source.Variable + (Nullable.GetUnderlyingType(source.Step.Rule.Method.Result!) is null ? "" : ".Value")
            : CSharpPrinter.Print(arguments[index], supply.Parameter.ParameterType) is var value && step.Rule.IsOverloaded
                ? $"({TypeNames.Of(supply.Parameter.ParameterType)})({value})"
            : value));
        return judgesResult && method.Result == typeof(bool) ? Demanding(expression, method) : Number > 0 ? $"var {Variable} = {expression};" : expression + ";";
    }

    private static string ReceiverOf(MachineMethod method) =>
        method.Info.DeclaringType is { IsInterface: true } owner ? $"(({TypeNames.Of(owner)}){Receiver})" : Receiver;
}
