using Mono.Cecil;
using Mono.Cecil.Cil;

namespace SpecTest.Tool.Fuzzing;

/// <summary>What is on the evaluation stack, as far as a probe cares.</summary>
internal enum Operand
{
    /// <summary>A reference, a pointer, a flag, or what could not be worked out.</summary>
    Other,
    Int32,
    Int64,
    Real,
}

/// <summary>IL's comparisons do not say what they compare. This follows the stack through straight code, and forgets it wherever branches meet.</summary>
internal static class OperandTypes
{
    /// <summary>For each instruction, the two values on top of the stack before it.</summary>
    /// <param name="body">With its macros simplified.</param>
    public static Dictionary<Instruction, (Operand Below, Operand Top)> In(MethodBody body)
    {
        var joins = body.Instructions.SelectMany(instruction => instruction.Operand as Instruction[]
            ?? (instruction.Operand is Instruction target ? [target] : [])).ToHashSet();
        var (stack, found) = (new List<Operand>(), new Dictionary<Instruction, (Operand, Operand)>());
        foreach (var instruction in body.Instructions)
        {
            if (joins.Contains(instruction) || instruction.Previous?.OpCode.FlowControl is FlowControl.Branch or FlowControl.Return or FlowControl.Throw)
            {
                stack.Clear();
            }

            var (below, top) = found[instruction] = (stack.ElementAtOrDefault(stack.Count - 2), stack.ElementAtOrDefault(stack.Count - 1));
            var popped = Math.Min(stack.Count, Pops(instruction));
            stack.RemoveRange(stack.Count - popped, popped);
            stack.AddRange(Enumerable.Repeat(ResultOf(instruction, below, top), Pushes(instruction)));
        }

        return found;
    }

    private static int Pops(Instruction instruction) => instruction.OpCode.StackBehaviourPop switch
    {
        StackBehaviour.Pop0 => 0,
        StackBehaviour.PopAll => int.MaxValue,
        StackBehaviour.Varpop => instruction.Operand is IMethodSignature method && instruction.OpCode.Code != Code.Calli
            ? method.Parameters.Count + (method.HasThis && instruction.OpCode.Code != Code.Newobj ? 1 : 0)
            : int.MaxValue,

        // The others are named for what they pop, as in Popref_popi_popi.
        var named => named.ToString().Count(letter => letter == '_') + 1,
    };

    private static int Pushes(Instruction instruction) => instruction.OpCode.StackBehaviourPush switch
    {
        StackBehaviour.Push0 => 0,
        StackBehaviour.Push1_push1 => 2,
        StackBehaviour.Varpush => Plain(((IMethodSignature)instruction.Operand).ReturnType).MetadataType == MetadataType.Void ? 0 : 1,
        _ => 1,
    };

    private static Operand ResultOf(Instruction instruction, Operand below, Operand top) => instruction.OpCode.Code switch
    {
        Code.Dup or Code.Neg or Code.Not => top,
        Code.Shl or Code.Shr or Code.Shr_Un => below,
        (>= Code.Add and <= Code.Xor) or (>= Code.Add_Ovf and <= Code.Sub_Ovf_Un) => below == top ? top : Operand.Other,
        Code.Ldloc => Of(((VariableDefinition)instruction.Operand).VariableType),
        Code.Ldarg => ((ParameterDefinition)instruction.Operand).Index < 0 ? Operand.Other : Of(((ParameterDefinition)instruction.Operand).ParameterType),
        Code.Ldfld or Code.Ldsfld => Of(((FieldReference)instruction.Operand).FieldType, ((FieldReference)instruction.Operand).DeclaringType),
        Code.Call or Code.Callvirt when instruction.Operand is MethodReference method => Of(method.ReturnType, method.DeclaringType, method),
        Code.Ldelem_Any or Code.Ldobj or Code.Unbox_Any => Of((TypeReference)instruction.Operand),

        // Constants, conversions and loads end in their type, as in ldc.i4, conv.ovf.u1.un and ldelem.r8.
        _ => instruction.OpCode.Name.Split('.').LastOrDefault(part => part != "un") switch
        {
            "i1" or "i2" or "i4" or "u1" or "u2" or "u4" => Operand.Int32,
            "i8" or "u8" => Operand.Int64,
            "r" or "r4" or "r8" => Operand.Real,
            _ => Operand.Other,
        },
    };

    private static Operand Of(TypeReference type, TypeReference? owner = null, MethodReference? method = null) => Plain(type) switch
    {
        GenericParameter parameter => (parameter.Type == GenericParameterType.Method ? method as IGenericInstance : owner as IGenericInstance) is { } instance
            ? Of(instance.GenericArguments[parameter.Position])
            : Operand.Other,
        { MetadataType: >= MetadataType.Char and <= MetadataType.UInt32 } => Operand.Int32,
        { MetadataType: MetadataType.Int64 or MetadataType.UInt64 } => Operand.Int64,
        { MetadataType: MetadataType.Single or MetadataType.Double } => Operand.Real,
        TypeDefinition { IsEnum: true } choices => Of(choices.Fields.First(field => !field.IsStatic).FieldType),
        _ => Operand.Other,
    };

    private static TypeReference Plain(TypeReference type) => type is IModifierType modified ? Plain(modified.ElementType) : type;
}
