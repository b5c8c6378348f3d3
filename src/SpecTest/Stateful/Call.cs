using SpecTest.Printing;

namespace SpecTest.Stateful;

/// <summary>A step with its arguments settled.</summary>
/// <param name="step">The plan.</param>
/// <param name="arguments">The values.</param>
/// <param name="sources">For each argument, where in an earlier result it was found, unless it was generated.</param>
internal sealed class Call(PlannedStep step, object?[] arguments, EarlierValue?[] sources)
{
    public const string Receiver = "machine";

    public PlannedStep Step => step;

    public object?[] Arguments => arguments;

    public object? Result { get; set; }

    /// <summary>Numbers the variable that holds its result; zero for none.</summary>
    public int Number { get; set; }

    public string Variable =>
        step.Rule.Method.Result is { IsGenericType: false, IsArray: false } type && UserCode.Includes(type.Assembly)
            ? $"{char.ToLowerInvariant(type.Name[0])}{type.Name[1..]}{Number}"
            : $"value{Number}";

    public static string Expression(MachineMethod method, IEnumerable<string> arguments) =>
        $"{(method.IsAsync ? "await " : "")}{ReceiverOf(method)}.{Identifiers.Escape(method.Info.Name)}({string.Join(", ", arguments)})";

    /// <summary>A statement that throws when a call returns false, and needs no test framework.</summary>
    public static string Demanding(string expression, MachineMethod method)
    {
        var isFalse = method.Result == typeof(bool?) ? $"{expression} == false" : $"!{expression}";
        return $"if ({isFalse}) throw new InvalidOperationException(\"{method.Info.Name} returned false\");";
    }

    /// <param name="judgesResult">Whether a false result is a failure.</param>
    public string Statement(bool judgesResult)
    {
        var method = step.Rule.Method;
        var expression = Expression(method, Enumerable.Range(0, arguments.Length).Select(PrintArgument));
        var isJudged = judgesResult && method.GivesVerdict;
        if (Number == 0)
        {
            return isJudged ? Demanding(expression, method) : expression + ";";
        }

        var declaration = $"var {Variable} = {expression};";
        return isJudged ? $"{declaration}\n{Demanding(Variable, method)}" : declaration;
    }

    private string PrintArgument(int index)
    {
        var type = step.Rule.Supplies[index].Parameter.ParameterType;
        if (sources[index] is { } source)
        {
            var needsCast = step.Rule.IsOverloaded && source.Route.Type != (Nullable.GetUnderlyingType(type) ?? type);
            return needsCast ? $"({TypeNames.Of(type)})({source.Expression})" : source.Expression;
        }

        var value = CSharpPrinter.Print(arguments[index], type);
        return step.Rule.IsOverloaded ? $"({TypeNames.Of(type)})({value})" : value;
    }

    private static string ReceiverOf(MachineMethod method) =>
        method.Info.DeclaringType is { IsInterface: true } owner ? $"(({TypeNames.Of(owner)}){Receiver})" : Receiver;
}
