using System.Diagnostics;
using System.Reflection;
using SpecTest.Choices;
using SpecTest.Derivation;
using SpecTest.Running;

namespace SpecTest.Contracts;

/// <summary>A production method as its own property: any call that meets the preconditions must return, and meet the rest.</summary>
internal sealed class ContractSubject : CallSubject
{
    private readonly DeferredResults _deferred = new();
    private readonly ContractedMethod _contract;
    private readonly Delegate _call;
    private readonly Func<object?, object?[], object?>? _spanCaller;

    private ContractSubject(Delegate call, string caller, ContractedMethod contract, ParameterInfo[] inputs)
        : base(
            TestIdentity.OfContract(call, caller, contract.Requirements),
            call.Method.IsStatic ? contract.Name : call.Method.Name,
            inputs,
            MethodArguments.ForCall(call.Method, inputs, contract.BoundsOf, passesSpans: true)) =>
        (_call, _contract, _spanCaller) = (call, contract, Spans.Caller(call.Method));

    /// <summary>The arguments met this method's preconditions, so breaking another's is its own fault.</summary>
    public override bool HonoursAssumedPreconditions => false;

    public bool IsAsynchronous => Method.ReturnType.IsAssignableTo(typeof(Task)) || Method.ReturnType.Name.StartsWith(nameof(ValueTask), StringComparison.Ordinal);

    private MethodInfo Method => Identity.Body;

    public static ContractSubject For(Delegate call, string caller)
    {
        var (method, contract) = (call.Method, new ContractedMethod(call.Method));
        var problem = !contract.HasConditions
            ? $"{(method.Name.StartsWith('<') ? "a lambda or local function" : contract.Name)} has no [Requires], [Ensures] or [Invariant], so there is nothing to check. "
                + "Name the method that has them, as in Property.CheckContract(Money.Split)."
            : !contract.IsWoven() ? $"nothing checks the conditions of {contract.Name}. Build its project with the package SpecTest.Contracts, and without SpecTestContracts=false."
            : method.IsStatic && call.Target is not null ? $"name the extension method {contract.Name} through its class, so that its first argument is generated too."
            : null;
        return problem is null
            ? new(call, caller, contract, Array.FindAll(method.GetParameters(), parameter => !parameter.IsOut))
            : throw new ConfigurationException("Property.CheckContract: " + problem);
    }

    [StackTraceHidden]
    public override bool Execute()
    {
        var arguments = new object?[Method.GetParameters().Length];
        for (var i = 0; i < Parameters.Length; i++)
        {
            arguments[Parameters[i].Position] = Arguments[i];
        }

        object?[] given = [.. arguments];
        using var demand = ContractHook.DemandExceptions();
        try
        {
            var result = _spanCaller is not null
                ? _spanCaller(_call.Target, arguments)
                : Method.Invoke(_call.Target, BindingFlags.DoNotWrapExceptions, null, arguments, null);
            _deferred.Read(result);
            foreach (var output in Method.GetParameters().Where(parameter => parameter.IsOut))
            {
                _deferred.Read(arguments[output.Position]);
            }

            return true;
        }
        catch (Exception error) when (ContractViolation.In(error) is { } violation && _contract.Refused(violation, given))
        {
            throw new DiscardException(violation.AsReason);
        }
    }
}
