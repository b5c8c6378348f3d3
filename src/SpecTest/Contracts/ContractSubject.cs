using System.Collections;
using System.Diagnostics;
using System.Reflection;
using System.Runtime.CompilerServices;
using SpecTest.Choices;
using SpecTest.Derivation;
using SpecTest.Running;

namespace SpecTest.Contracts;

/// <summary>A production method as its own property: any call that meets the preconditions must return, and meet the rest.</summary>
internal sealed class ContractSubject : CallSubject
{
    private const int MostItemsRead = 1000;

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
        try
        {
            var result = _spanCaller is not null
                ? _spanCaller(_call.Target, arguments)
                : Method.Invoke(_call.Target, BindingFlags.DoNotWrapExceptions, null, arguments, null);
            if (IsAsynchronous)
            {
                (result as Task ?? result?.GetType().GetMethod(nameof(ValueTask.AsTask))?.Invoke(result, null) as Task)?.GetAwaiter().GetResult();
            }

            // An iterator's body runs only as it is read.
            _ = Method.IsDefined(typeof(IteratorStateMachineAttribute)) ? (result as IEnumerable)?.Cast<object>().Take(MostItemsRead).Count() : null;
            return true;
        }
        catch (Exception error) when (ContractViolation.In(error) is { } violation && _contract.Refused(violation, given))
        {
            throw new DiscardException(violation.AsReason);
        }
    }
}
