using System.Reflection.Emit;
using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;

namespace SpecTest.Tool.Discovery.Metadata;

/// <summary>A method that a body calls, or makes a delegate of.</summary>
/// <param name="Type">The full name of its class.</param>
/// <param name="Name">Its name.</param>
/// <param name="Token">Which overload it is, when the body names its definition directly.</param>
/// <param name="ResultIsDropped">Whether the next instruction throws its result away.</param>
internal sealed record MethodCall(string Type, string Name, int? Token, bool ResultIsDropped);

internal static class MethodBodyReader
{
    private const byte TwoByteOpCode = 0xFE;

    private static readonly Dictionary<short, OperandType> Operands =
        typeof(OpCodes).GetFields().Select(code => (OpCode)code.GetValue(null)!).ToDictionary(code => code.Value, code => code.OperandType);

    public static List<MethodCall> Calls(MethodView method)
    {
        var calls = new List<MethodCall>();
        if (method.Definition.RelativeVirtualAddress == 0)
        {
            return calls;
        }

        var assembly = method.Type.Assembly;
        var code = assembly.Image.GetMethodBody(method.Definition.RelativeVirtualAddress).GetILReader();
        while (code.RemainingBytes > 0)
        {
            var first = code.ReadByte();
            var operand = Operands[first == TwoByteOpCode ? (short)((first << 8) | code.ReadByte()) : first];
            if (operand == OperandType.InlineMethod)
            {
                var callee = MetadataTokens.EntityHandle(code.ReadInt32());
                var ahead = code;
                calls.Add(Describe(assembly.Reader, callee, ahead.RemainingBytes > 0 && ahead.ReadByte() == OpCodes.Pop.Value));
            }
            else
            {
                var size = operand == OperandType.InlineSwitch ? 4 * code.ReadInt32() : SizeOf(operand);
                code.Offset += size;
            }
        }

        return calls;
    }

    private static MethodCall Describe(MetadataReader reader, EntityHandle callee, bool dropped)
    {
        switch (callee.Kind)
        {
            case HandleKind.MethodSpecification:
                return Describe(reader, reader.GetMethodSpecification((MethodSpecificationHandle)callee).Method, dropped);
            case HandleKind.MethodDefinition:
                var definition = reader.GetMethodDefinition((MethodDefinitionHandle)callee);
                return new(TypeNames.Of(reader, definition.GetDeclaringType()), reader.GetString(definition.Name), MetadataTokens.GetToken(callee), dropped);
            default:
                var reference = reader.GetMemberReference((MemberReferenceHandle)callee);
                return new(TypeNames.Of(reader, reference.Parent), reader.GetString(reference.Name), null, dropped);
        }
    }

    private static int SizeOf(OperandType operand) => operand switch
    {
        OperandType.InlineNone => 0,
        OperandType.ShortInlineBrTarget or OperandType.ShortInlineI or OperandType.ShortInlineVar => 1,
        OperandType.InlineVar => 2,
        OperandType.InlineI8 or OperandType.InlineR => 8,
        _ => 4,
    };
}
