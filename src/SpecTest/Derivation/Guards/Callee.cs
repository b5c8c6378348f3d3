using System.Collections.Concurrent;
using System.Diagnostics;
using System.Reflection;
using SpecTest.Inspection;
using SpecTest.Printing;

namespace SpecTest.Derivation;

/// <summary>A constructor or a method, ready to be called.</summary>
[StackTraceHidden]
internal sealed class Callee(MethodBase method)
{
    private static readonly ConcurrentDictionary<MethodBase, bool> s_hung = [];

    private readonly bool _isOfPackage = Packages.Include(method.Module.Assembly);

    private readonly ConstructorInvoker? _constructor =
        method is ConstructorInfo constructor ? ConstructorInvoker.Create(constructor) : null;

    private readonly MethodInvoker? _method = method is MethodInfo ? MethodInvoker.Create(method) : null;

    public ParameterInfo[] Parameters { get; } = method.GetParameters();

    public bool Recurses { get; } = Hazards.Of(method) == Hazard.Recursion;

    /// <summary>Whether it gives an object a quantity, as <c>Deposit(cents)</c> does.</summary>
    public bool IsStep { get; } = method is MethodInfo { IsStatic: false } && Quantities.AreTakenBy(method);

    /// <summary>
    /// Whether a costly call is left out, and not reported. A user can add no constraint to a package.
    /// </summary>
    public bool MayBeLeftOut => (IsStep && Property is null) || _isOfPackage;

    /// <summary>
    /// Whether a call of it was given up on, in any run. Each such call may keep a core busy for good.
    /// </summary>
    public bool HasHung => s_hung.ContainsKey(method);

    /// <summary>Until it has, a call may also pay for the JIT and for static constructors.</summary>
    public bool HasReturned { get; private set; }

    public string Name => method is ConstructorInfo
        ? $"new {TypeNames.Of(method.DeclaringType!)}"
        : $"{TypeNames.Of(method.DeclaringType!)}.{Property ?? method.Name}";

    /// <summary>The name of the property, if it is a setter.</summary>
    public string? Property { get; } = method is { IsSpecialName: true, Name: ['s', 'e', 't', '_', .. var name] }
        && method.GetParameters().Length == 1
        ? name
        : null;

    public void NoteHang() => s_hung[method] = true;

    public object? Invoke(CallInput input)
    {
        var result = _constructor is null
            ? _method!.Invoke(input.Target, input.Arguments.AsSpan())
            : _constructor.Invoke(input.Arguments.AsSpan());
        HasReturned = true;
        return result;
    }

    public string Print(CallInput input) => Property is null
        ? PrintCall(input)
        : $"{Name} = {CSharpPrinter.Print(input.Arguments[0], Parameters[0].ParameterType)}";

    private string PrintCall(CallInput input) => CSharpPrinter.PrintCall(Name,
    [
        .. Parameters.Where(parameter => !parameter.IsOut).Select(parameter =>
            (parameter.Name ?? "_", parameter.ParameterType.Referent(), input.Arguments[parameter.Position])),
    ]);
}
