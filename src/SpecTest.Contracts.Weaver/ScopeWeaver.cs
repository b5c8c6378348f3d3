using Mono.Cecil;
using Mono.Cecil.Cil;
using Mono.Cecil.Rocks;
using SpecTest.Weaving;
using static Mono.Cecil.Cil.Instruction;

namespace SpecTest.Contracts.Weaver;

/// <summary>Runs the members of a type with an invariant inside an <c>InvariantScope</c>, so that their calls to one another skip it.</summary>
internal sealed class ScopeWeaver
{
    private const int MaxCallDepth = 4;

    private readonly List<Target> _targets;
    private readonly HashSet<MethodDefinition> _woven;
    private readonly TypeReference _scope;
    private readonly MethodReference _enter;
    private readonly MethodReference _restore;

    public ScopeWeaver(ModuleDefinition module, List<Target> targets)
    {
        _targets = [.. targets.Where(target => target.Scope is not null)];
        _woven = [.. targets.Select(target => target.Method)];
        var marker = targets[0].StandIn!.Attribute(Protocol.TargetAttribute)!.AttributeType;
        _scope = new TypeReference(marker.Namespace, "InvariantScope", module, marker.Scope, valueType: true);
        _enter = new MethodReference("Enter", _scope, _scope) { Parameters = { new(module.TypeSystem.Object), new(module.TypeSystem.IntPtr) } };
        _restore = new MethodReference("Restore", module.TypeSystem.Void, _scope) { HasThis = true };
    }

    /// <summary>A body that cannot reach another checked member is spared the cost of a scope.</summary>
    public bool IsNeededBy(Target target) =>
        target.Scope is not null && (HandsOver(target) || target.End is not null || MayReenter(target.Method, 0));

    /// <summary>
    /// The other methods of those types that are inside the object too: those that take a lock, as a timer's callback
    /// may, and those that change it and call its members.
    /// </summary>
    public List<Target> HiddenMembers()
    {
        var owners = _targets.Where(target => target.Scope is "").Select(target => target.Method.DeclaringType);
        var methods = owners.Distinct()
            .SelectMany(owner => owner.NestedTypes.Where(nested => OwnerField(nested) is not null).Prepend(owner))
            .SelectMany(type => type.Methods)
            .Where(method => method is { HasBody: true, IsStatic: false, IsConstructor: false })
            .Where(method => !_woven.Contains(method) && !method.Name.StartsWith(Protocol.Prefix, StringComparison.Ordinal))
            .Where(method => method.Body.Instructions.Any(TakesLock) || ChangesAndCallsOwner(method));
        return [.. methods.Select(method => new Target(method, StandIn: null, Scope: ""))];
    }

    /// <summary>Puts the body in a <c>try</c> whose <c>finally</c> leaves the scope, and returns the code that enters it.</summary>
    public List<Instruction> Surround(Target target, Instruction after)
    {
        var (type, body) = (target.Method.DeclaringType, target.Method.Body);
        var outer = body.AddLocal(_scope);
        List<Instruction> enter = [target.Scope is "" ? Create(OpCodes.Ldarg_0) : Create(OpCodes.Ldstr, target.Scope)];
        if (OwnerField(type) is { } field)
        {
            enter.Add(Create(OpCodes.Ldfld, new FieldReference(field.Name, field.FieldType, type.Self())));
        }

        if (type.IsValueType)
        {
            var pinned = body.AddLocal(new PinnedType(new ByReferenceType(type.Self())));
            enter.AddRange([Create(OpCodes.Ldarg_0), Create(OpCodes.Stloc, pinned), Create(OpCodes.Ldloc, pinned)]);
        }
        else
        {
            enter.Add(Create(OpCodes.Ldc_I4_0));
        }

        // The end of the object's life is noted inside the scope, before another thread can judge it.
        Instruction[] ending = target.End is { } end ? CallOf(end, target.Method) : [];
        Instruction[] leave = [.. HandsOver(target) ? [] : ending, .. Restore(outer), Create(OpCodes.Endfinally)];
        body.Append(leave);
        var kind = HandsOver(target) ? ExceptionHandlerType.Fault : ExceptionHandlerType.Finally;
        body.ExceptionHandlers.Add(
            new ExceptionHandler(kind) { TryStart = body.Instructions[0], TryEnd = leave[0], HandlerStart = leave[0], HandlerEnd = after });
        return [.. HandsOver(target) ? ending : [], .. enter, .. Enter(outer)];
    }

    /// <summary>Enters the scope again each time that a checked or hidden async method resumes.</summary>
    public void WeaveAsyncBodies()
    {
        foreach (var group in _targets.Where(target => !target.Method.DeclaringType.IsValueType).GroupBy(target => target.Method.DeclaringType))
        {
            foreach (var method in group.Key.Methods.Where(method => !method.IsPublic || group.Any(target => target.Method == method)))
            {
                var like = group.FirstOrDefault(target => target.Method.IsStatic == method.IsStatic);
                if (like is not null && method.MoveNext("Async") is { } moveNext)
                {
                    WeaveAsyncBody(moveNext.Body, like.Scope!);
                }
            }
        }
    }

    private void WeaveAsyncBody(MethodBody body, string scope)
    {
        var self = body.Instructions.Select(step => step.Operand).OfType<FieldReference>().FirstOrDefault(field => field.Name == "<>4__this");
        if (scope is "" && self is null)
        {
            return;
        }

        body.SimplifyMacros();
        var outer = body.AddLocal(_scope);

        // The builder may run the awaiting caller on this thread, and that caller is outside the object.
        foreach (var step in body.Instructions.Where(step => step.OpCode == OpCodes.Ret || IsBuilderCall(step)).ToList())
        {
            body.Replace(step, [.. Restore(outer), step.Operand is MethodReference callee ? Create(step.OpCode, callee) : Create(OpCodes.Ret)]);
        }

        Instruction[] owner = scope is "" ? [Create(OpCodes.Ldarg_0), Create(OpCodes.Ldfld, self)] : [Create(OpCodes.Ldstr, scope)];
        body.Prepend([.. owner, Create(OpCodes.Ldc_I4_0), .. Enter(outer)]);
        body.OptimizeMacros();
    }

    /// <summary>
    /// Whether its exit hook takes a task, and leaves the scope itself once the call is known to be pending.
    /// </summary>
    private static bool HandsOver(Target target) => target.Exit?.Returns() is true;

    /// <summary>Where the class of a lambda holds the object that it was made in.</summary>
    private static FieldDefinition? OwnerField(TypeDefinition type) =>
        type.IsValueType || !type.Name.StartsWith("<>c__DisplayClass", StringComparison.Ordinal)
            ? null
            : type.Fields.FirstOrDefault(field => field.Name == "<>4__this");

    private static Instruction[] CallOf(MethodDefinition hook, MethodDefinition caller) =>
        [.. hook.HasThis ? [Create(OpCodes.Ldarg_0)] : Array.Empty<Instruction>(), Create(OpCodes.Call, hook.AsCalledBy(caller))];

    private bool ChangesAndCallsOwner(MethodDefinition method)
    {
        var own = method.Body.Instructions
            .Where(step => (step.Operand as MemberReference)?.DeclaringType?.GetElementType() == method.DeclaringType)
            .ToList();
        var callees = own.Select(step => step.Operand)
            .OfType<MethodReference>()
            .Select(callee => callee.Resolve())
            .ToList();
        return callees.Exists(_woven.Contains)
            && (own.Exists(step => step.OpCode == OpCodes.Stfld) || callees.Exists(callee => callee is { IsSetter: true, IsPublic: false }));
    }

    private static bool TakesLock(Instruction step) =>
        step.Operand is MethodReference { DeclaringType.Namespace: "System.Threading" } callee
        && (callee.Name.Contains("Enter", StringComparison.Ordinal)
            || (callee.DeclaringType.Name, callee.Name) is ("SemaphoreSlim", "Wait") or ("WaitHandle", "WaitOne"));

    private static bool IsBuilderCall(Instruction step) =>
        step.Operand is MethodReference { Name: "SetResult" or "SetException" or "AwaitOnCompleted" or "AwaitUnsafeOnCompleted" } callee
        && callee.DeclaringType.Name.Contains("MethodBuilder", StringComparison.Ordinal);

    private Instruction[] Enter(VariableDefinition outer) => [Create(OpCodes.Conv_U), Create(OpCodes.Call, _enter), Create(OpCodes.Stloc, outer)];

    private Instruction[] Restore(VariableDefinition outer) => [Create(OpCodes.Ldloca, outer), Create(OpCodes.Call, _restore)];

    private bool MayReenter(MethodDefinition method, int depth) =>
        method.Body.Instructions.Any(step => step.OpCode.FlowControl == FlowControl.Call && !(step.Operand is MethodReference callee && IsHarmless(callee, depth)));

    private bool IsHarmless(MethodReference callee, int depth)
    {
        var type = callee.DeclaringType.GetElementType();
        if (type is TypeDefinition)
        {
            return depth < MaxCallDepth && callee.Resolve() is { IsVirtual: false, HasBody: true } own && !_woven.Contains(own) && !MayReenter(own, depth + 1);
        }

        return (type.FullName, callee.Name) is ("System.Object", ".ctor") or ("System.Math", _)
            or ("System.Collections.Generic.List`1", ".ctor" or "Add" or "Clear" or "RemoveAt" or "get_Count" or "get_Item" or "set_Item")
            && callee.Parameters.All(parameter => !parameter.ParameterType.IsGenericInstance);
    }
}
