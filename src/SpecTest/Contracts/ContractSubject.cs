using System.Diagnostics;
using System.Reflection;
using SpecTest.Choices;
using SpecTest.Derivation;
using SpecTest.Printing;
using SpecTest.Running;

namespace SpecTest.Contracts;

/// <summary>A production method as its own property: any call that meets the preconditions must return, and meet the rest.</summary>
internal sealed class ContractSubject : Subject
{
    private readonly ContractedMethod _contract;
    private readonly MethodInfo _method;
    private readonly object? _target;
    private readonly ParameterInfo[] _inputs;
    private readonly Strategy<object?[]> _strategy;
    private object?[] _input = [];

    public ContractSubject(Delegate method, string caller)
        : base(TestIdentity.OfContract(method, caller))
    {
        (_method, _target, _contract) = (method.Method, method.Target, new ContractedMethod(method.Method));
        if (!_contract.HasConditions)
        {
            throw new ConfigurationException(
                $"Property.CheckContract: {(_method.Name.StartsWith('<') ? "a lambda or local function" : _contract.Name)} has no [Requires], [Ensures] or [Invariant], so "
                + "there is nothing to check. Name the method that has them, as in Property.CheckContract(Money.Split).");
        }

        if (!_contract.IsWoven())
        {
            throw new ConfigurationException(
                $"Property.CheckContract: nothing checks the conditions of {_contract.Name}. Build its project with the package SpecTest.Contracts, and without SpecTestContracts=false.");
        }

        if (_method.IsStatic && _target is not null)
        {
            throw new ConfigurationException($"Property.CheckContract: name the extension method {_contract.Name} through its class, so that its first argument is generated too.");
        }

        _inputs = Array.FindAll(_method.GetParameters(), parameter => !parameter.IsOut);
        _strategy = MethodArguments.ForCall(_method, _inputs, _contract.BoundsOf);
    }

    public override object? Input => _input;

    /// <summary>The arguments met this method's preconditions, so breaking another's is its own fault.</summary>
    public override bool HonoursAssumedPreconditions => false;

    public bool IsAsynchronous => _method.ReturnType.IsAssignableTo(typeof(Task)) || _method.ReturnType.Name.StartsWith(nameof(ValueTask), StringComparison.Ordinal);

    [StackTraceHidden]
    public override void Generate(ChoiceSource source) => _input = _strategy.Generate(source);

    [StackTraceHidden]
    public override bool Execute()
    {
        var arguments = new object?[_method.GetParameters().Length];
        for (var i = 0; i < _inputs.Length; i++)
        {
            arguments[_inputs[i].Position] = _input[i];
        }

        object?[] given = [.. arguments];
        try
        {
            var result = _method.Invoke(_target, BindingFlags.DoNotWrapExceptions, null, arguments, null);
            if (IsAsynchronous)
            {
                (result as Task ?? result?.GetType().GetMethod(nameof(ValueTask.AsTask))?.Invoke(result, null) as Task)?.GetAwaiter().GetResult();
            }

            return true;
        }
        catch (Exception error) when (ContractViolation.In(error) is { } violation && _contract.Refused(violation, given))
        {
            throw new DiscardException(violation.AsReason);
        }
    }

    public override string Print(object? input) => CSharpPrinter.PrintCall(
        _method.IsStatic ? _contract.Name : _method.Name,
        [.. _inputs.Zip(input as object?[] ?? [], (parameter, value) => (parameter.Name ?? "_", parameter.ParameterType.IsByRef ? parameter.ParameterType.GetElementType()! : parameter.ParameterType, value))]);
}
