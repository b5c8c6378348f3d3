using Mono.Cecil;
using Mono.Cecil.Cil;

namespace SpecTest.Contracts.Weaver;

/// <summary>
/// Has a type's own code read the field of an auto-property whose getter checks the first use. Reading it there is no
/// use: a factory may be half way through an object, and the invariant itself reads it.
/// </summary>
internal static class OwnReads
{
    public static void Redirect(List<Target> targets)
    {
        foreach (var getters in targets.Where(target => target.ChecksOnlyFirstUse).GroupBy(target => target.Method.DeclaringType))
        {
            var fields = getters.ToDictionary(getter => getter.Method.Name, getter => FieldOf(getter.Method));
            foreach (var step in CodeIn(getters.Key))
            {
                if (step.OpCode.Code is Code.Call or Code.Callvirt
                    && step.Operand is MethodReference callee
                    && callee.DeclaringType.GetElementType() == getters.Key
                    && fields.TryGetValue(callee.Name, out var field))
                {
                    step.OpCode = OpCodes.Ldfld;
                    step.Operand = getters.Key.HasGenericParameters
                        ? new FieldReference(field.Name, field.FieldType, callee.DeclaringType)
                        : field;
                }
            }
        }
    }

    private static FieldReference FieldOf(MethodDefinition getter) =>
        getter.Body.Instructions.Select(step => step.Operand).OfType<FieldReference>().First();

    private static IEnumerable<Instruction> CodeIn(TypeDefinition type) => type.Methods
        .Where(method => method.HasBody)
        .SelectMany(method => method.Body.Instructions)
        .Concat(type.NestedTypes.SelectMany(CodeIn));
}
