using System.Reflection;
using SpecTest.Printing;

namespace SpecTest.Derivation;

/// <summary>
/// A constructor or method as generation calls and prints it: with a value for each input, and none for an <c>out</c>.
/// </summary>
internal sealed class Invocation(MethodBase method)
{
    private readonly ParameterInfo[] _parameters = method.GetParameters();
    private readonly bool _takesSpans = TakesSpans(method);
    private bool? _isGuarded;
    private Func<object?, object?[], object?>? _withSpans;

    public MethodBase Method => method;

    public ParameterInfo[] Inputs { get; } = InputsOf(method);

    /// <summary>Whether it may be slow or huge for large arguments.</summary>
    public bool IsGuarded => _isGuarded ??= !_takesSpans && GuardedCall.IsNeeded(method);

    /// <summary>Whether compiled code can call it with the generated values as they are.</summary>
    public bool IsDirect => !_takesSpans && Inputs.Length == _parameters.Length && !IsGuarded;

    /// <summary>The types of its parameters, as in <c>(int, string)</c>.</summary>
    public string Signature => $"({string.Join(", ", Inputs.Select(input => TypeNames.Of(input.ParameterType)))})";

    /// <summary>Its name with any type arguments.</summary>
    public string Name => Identifiers.Escape(method.Name)
        + (method.IsGenericMethod ? $"<{string.Join(", ", method.GetGenericArguments().Select(TypeNames.Of))}>" : "");

    public static ParameterInfo[] InputsOf(MethodBase method) =>
        Array.FindAll(method.GetParameters(), parameter => !IsOut(parameter));

    public static bool IsOut(ParameterInfo parameter) =>
        parameter is { IsOut: true, IsIn: false, ParameterType.IsByRef: true };

    /// <summary>Whether every parameter is an <c>out</c>, or takes a value that can be kept.</summary>
    public static bool CanCall(MethodBase method) => method.GetParameters().All(parameter =>
        (parameter.IsIn || IsOut(parameter) ? parameter.ParameterType.Referent() : parameter.ParameterType)
        .IsStorable());

    /// <summary>Whether it takes spans, and otherwise only plain values.</summary>
    public static bool TakesSpans(MethodBase method) =>
        method.GetParameters() is var all
        && Array.Exists(all, parameter => Spans.IsSpan(parameter.ParameterType))
        && Array.TrueForAll(all, parameter => Spans.StoredAs(parameter.ParameterType).IsStorable());

    /// <summary>The arguments of a method of <paramref name="owner"/>.</summary>
    public Recipe[] Plan(Planner planner, Slot owner) =>
        Array.ConvertAll(Inputs, input => planner.Plan(MemberSlots.Of(owner, input, $"{method.Name}({input.Name})")));

    /// <param name="target">Null for a constructor or a static method.</param>
    /// <param name="inputs">A value for each of <see cref="Inputs"/>.</param>
    /// <param name="arguments">One for each parameter, with what the call left in each <c>out</c>.</param>
    public object? Call(object? target, ReadOnlySpan<object?> inputs, out object?[] arguments)
    {
        arguments = new object?[_parameters.Length];
        for (var i = 0; i < Inputs.Length; i++)
        {
            arguments[Inputs[i].Position] = inputs[i];
        }

        return _takesSpans ? (_withSpans ??= Spans.Caller(method)!)(target, arguments)
            : IsGuarded ? GuardedCall.Invoke(method, target, arguments)
            : method is ConstructorInfo constructor ? constructor.Invoke(
                BindingFlags.DoNotWrapExceptions, null, arguments, null)
            : method.Invoke(target, BindingFlags.DoNotWrapExceptions, null, arguments, null);
    }

    /// <summary>The named arguments of a call. Print them before it is made, since it may change them.</summary>
    /// <param name="inputs">A value for each of <see cref="Inputs"/>.</param>
    /// <param name="nameOut">The variable for an <c>out</c> that is wanted. Null discards it.</param>
    public List<Code> PrintArguments(ReadOnlySpan<object?> inputs, Func<ParameterInfo, string?>? nameOut = null)
    {
        var isOverloaded = IsOverloaded();
        var printed = new List<Code>();
        var next = 0;
        foreach (var parameter in _parameters)
        {
            var type = Spans.StoredAs(parameter.ParameterType.Referent());
            var variable = IsOut(parameter) ? nameOut?.Invoke(parameter) : null;
            Code value = variable is not null ? $"out var {variable}"
                : IsOut(parameter) ? $"out {(isOverloaded ? TypeNames.Of(type) + " " : "")}_"
                : isOverloaded || _takesSpans ? new ValuePrinter().PrintTyped(inputs[next++], type)
                : new ValuePrinter().Print(inputs[next++], type);
            printed.Add(
                parameter.Name is { Length: > 0 } name ? Code.Join(Identifiers.Escape(name) + ": ", value) : value);
        }

        return printed;
    }

    /// <summary>Whether the arguments' types, and not just their names, choose among its namesakes.</summary>
    private bool IsOverloaded() => method.DeclaringType!
        .GetMember(method.Name, BindingFlags.Public | BindingFlags.Static | BindingFlags.Instance)
        .OfType<MethodBase>()
        .Count(other => _parameters.All(mine => other.GetParameters().Any(theirs => theirs.Name == mine.Name))) > 1;
}
