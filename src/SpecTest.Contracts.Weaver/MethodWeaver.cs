using System.Globalization;
using Mono.Cecil;
using Mono.Cecil.Cil;
using Mono.Cecil.Rocks;
using SpecTest.Weaving;
using static Mono.Cecil.Cil.Instruction;

namespace SpecTest.Contracts.Weaver;

/// <summary>Adds a call before one member's body, and sends all of its returns through a call after it.</summary>
internal sealed class MethodWeaver(Target target, ScopeWeaver scopes)
{
    private readonly MethodDefinition _method = target.Method;
    private readonly MethodBody _body = target.Method.Body;
    private readonly List<Instruction> _prologue = [];
    private readonly List<Instruction> _epilogue = [];

    /// <summary>The locals that carry values from entry to exit, by the name of the hook's parameter.</summary>
    private readonly Dictionary<string, VariableDefinition> _carried = [];

    public void Weave()
    {
        _body.SimplifyMacros();
        _body.InitLocals |= !_body.HasVariables;
        if (target.Enter is { } enter)
        {
            Call(enter, _prologue);
        }

        var isScoped = scopes.IsNeededBy(target);
        if (target.Exit is { } exit)
        {
            KeepArguments(exit);
        }

        if (target.Exit is not null || isScoped)
        {
            WeaveExit(target.Exit, isScoped);
        }

        _body.Prepend(_prologue);
        SourceLines.Mark(target, _prologue.FirstOrDefault(), _epilogue.FirstOrDefault());
        _body.OptimizeMacros();
    }

    /// <summary>Postconditions speak of what the caller passed, so an argument that the body may assign to is copied first.</summary>
    private void KeepArguments(MethodDefinition exit)
    {
        foreach (var wanted in exit.Parameters)
        {
            if (Argument(wanted) is { } argument && _body.Instructions.Any(step => step.Operand == argument && step.OpCode != OpCodes.Ldarg))
            {
                _prologue.AddRange([Create(OpCodes.Ldarg, argument), Create(OpCodes.Stloc, Carry(wanted.Name, argument.ParameterType))]);
            }
        }
    }

    private void WeaveExit(MethodDefinition? exit, bool isScoped)
    {
        var result = _method.Returns() ? Carry(Protocol.Result, _method.ReturnType) : null;
        var returns = _body.Instructions.Where(step => step.OpCode == OpCodes.Ret).ToList();
        if (exit is not null)
        {
            Call(exit, _epilogue);
        }

        if (result is not null && exit?.Returns() is not true)
        {
            _epilogue.Add(Create(OpCodes.Ldloc, result));
        }

        _epilogue.Add(Create(OpCodes.Ret));
        foreach (var step in returns)
        {
            var jump = Create(isScoped ? OpCodes.Leave : OpCodes.Br, _epilogue[0]);
            _body.Replace(step, result is null ? [jump] : [Create(OpCodes.Stloc, result), jump]);
        }

        if (isScoped)
        {
            _prologue.AddRange(scopes.Surround(target, _epilogue[0]));
        }

        _body.Append(_epilogue);
    }

    private void Call(MethodDefinition hook, List<Instruction> code)
    {
        if (hook.HasThis)
        {
            code.Add(Create(OpCodes.Ldarg_0));
        }

        code.AddRange(hook.Parameters.SelectMany(Load));
        code.Add(Create(OpCodes.Call, hook.AsCalledBy(_method)));
    }

    private Instruction[] Load(ParameterDefinition wanted) => wanted switch
    {
        { Name: Protocol.Address } => [Create(OpCodes.Ldarg_0), Create(OpCodes.Conv_U)],
        { IsOut: true } => [Create(OpCodes.Ldloca, Carry(wanted.Name, ((ByReferenceType)wanted.ParameterType).ElementType))],
        _ when _carried.TryGetValue(wanted.Name, out var local) => [Create(OpCodes.Ldloc, local)],
        _ => [Create(OpCodes.Ldarg, Argument(wanted))],
    };

    private ParameterDefinition? Argument(ParameterDefinition wanted) => wanted.Name.StartsWith(Protocol.Argument, StringComparison.Ordinal)
        ? _method.Parameters[int.Parse(wanted.Name[Protocol.Argument.Length..], CultureInfo.InvariantCulture)]
        : null;

    private VariableDefinition Carry(string name, TypeReference type) => _carried[name] = _body.AddLocal(type.WithoutModifiers());
}
