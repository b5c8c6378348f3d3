using System.Reflection;

namespace SpecTest.Inspection;

/// <summary>
/// Finds which fields of its object a method may change, itself or through the object's other methods.
/// </summary>
internal static class StateWrites
{
    /// <summary>How far to follow a field into the object that it holds.</summary>
    private const int DeepestPart = 3;

    /// <summary>The fields that it assigns, and those whose collection or object it changes.</summary>
    /// <param name="method">The method.</param>
    /// <param name="type">The object's own type, which decides what a virtual call runs.</param>
    public static HashSet<FieldInfo> Of(MethodBase method, Type type) => Of(method, type, depth: 0);

    /// <summary>The instructions of a method, and of the methods of the same object that it runs.</summary>
    public static List<Instruction> CodeOf(MethodBase method, Type type)
    {
        var code = new List<Instruction>();
        var seen = new HashSet<MethodBase> { method };
        var waiting = new Queue<MethodBase>(seen);
        while (waiting.TryDequeue(out var next))
        {
            var steps = Instructions.WithStateMachine(next).ToList();
            code.AddRange(steps);
            foreach (var callee in steps.SelectMany(step => OwnMethodsRunBy(step, type)).Where(seen.Add))
            {
                waiting.Enqueue(callee);
            }
        }

        return code;
    }

    private static HashSet<FieldInfo> Of(MethodBase method, Type type, int depth)
    {
        var code = CodeOf(method, type);
        var state = type.StateFields().ToList();
        var written = new HashSet<FieldInfo>();
        foreach (var step in code.Distinct())
        {
            if (step.Operand is not FieldInfo used || state.Find(used.HasSameMetadataDefinitionAs) is not { } field)
            {
                continue;
            }

            var isWritten = step.OpCode == Instruction.StoreField
                || (step.OpCode == Instruction.LoadFieldAddress && code.Exists(FrameworkCalls.IsAtomicWrite))
                || code.Exists(other => ChangesPart(other, field.FieldType, type, depth));
            if (isWritten)
            {
                written.Add(field);
            }
        }

        return written;
    }

    /// <summary>Whether an instruction changes an object of the type that a field holds, or one of its items.</summary>
    private static bool ChangesPart(Instruction step, Type held, Type owner, int depth)
    {
        if (FrameworkCalls.Changes(step, held))
        {
            return true;
        }

        if (step.Operand?.DeclaringType is not { } part || part.IsFramework() || part.IsAssignableFrom(owner))
        {
            return false;
        }

        var isHeld = part.IsAssignableFrom(held)
            || held.GetElementType() == part
            || held.GenericTypeArguments.Contains(part);
        return isHeld && (step.OpCode == Instruction.StoreField
            || (step.Operand is MethodInfo { IsStatic: false } callee
                && depth < DeepestPart
                && Of(callee, part, depth + 1).Count > 0));
    }

    private static IEnumerable<MethodBase> OwnMethodsRunBy(Instruction step, Type type)
    {
        if (step.OpCode == IlReader.NewObject
            || step.Operand is not MethodInfo callee
            || !IsOwn(callee.DeclaringType, type))
        {
            return [];
        }

        var overrides = type.GetMethods(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic)
            .Where(other => callee.IsVirtual && other.GetBaseDefinition().HasSameMetadataDefinitionAs(callee.GetBaseDefinition()));
        return overrides.Prepend(callee);
    }

    /// <summary>Whether code is the type's, a base class's, or that of a lambda in one of them.</summary>
    private static bool IsOwn(Type? owner, Type type) => owner is not null
        && !owner.IsFramework()
        && (type.Lineage().Any(owner.HasSameMetadataDefinitionAs)
            || (owner.Name.StartsWith('<') && IsOwn(owner.DeclaringType, type)));
}
