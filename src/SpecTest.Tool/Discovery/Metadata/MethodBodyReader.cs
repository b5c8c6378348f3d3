using System.Reflection.Emit;
using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;

namespace SpecTest.Tool.Discovery.Metadata;

/// <summary>A method that a body calls, or makes a delegate of.</summary>
/// <param name="Type">Its class, in the caller's metadata.</param>
/// <param name="Name">Its name.</param>
/// <param name="Token">Which overload it is, when the body names its definition directly.</param>
internal sealed record MethodCall(EntityHandle Type, string Name, int? Token);

/// <param name="Calls">The methods that a body reaches.</param>
/// <param name="NamedTypes">The full names that it gives as a generic argument, in <c>typeof</c>, in a type test or in a catch clause.</param>
internal sealed record MethodContents(List<MethodCall> Calls, HashSet<string> NamedTypes);

internal static class MethodBodyReader
{
    private const byte TwoByteOpCode = 0xFE;

    private static readonly Dictionary<short, OperandType> Operands =
        typeof(OpCodes).GetFields().Select(code => (OpCode)code.GetValue(null)!).ToDictionary(code => code.Value, code => code.OperandType);

    public static MethodContents Read(MethodView method)
    {
        var contents = new MethodContents([], []);
        if (method.Definition.RelativeVirtualAddress == 0)
        {
            return contents;
        }

        var reader = method.Type.Assembly.Reader;
        var body = method.Type.Assembly.Image.GetMethodBody(method.Definition.RelativeVirtualAddress);
        contents.NamedTypes.UnionWith(body.ExceptionRegions.Select(region => TypeNames.Of(reader, region.CatchType)));
        var code = body.GetILReader();
        while (code.RemainingBytes > 0)
        {
            var first = code.ReadByte();
            var operand = Operands[first == TwoByteOpCode ? (short)((first << 8) | code.ReadByte()) : first];
            if (operand == OperandType.InlineMethod)
            {
                AddCall(reader, MetadataTokens.EntityHandle(code.ReadInt32()), contents);
            }
            else if (first == OpCodes.Ldtoken.Value || first == OpCodes.Isinst.Value)
            {
                // A catch clause with a filter has no type of its own: it compiles to a type test.
                contents.NamedTypes.Add(TypeNames.Of(reader, MetadataTokens.EntityHandle(code.ReadInt32())));
            }
            else
            {
                var size = operand == OperandType.InlineSwitch ? 4 * code.ReadInt32() : SizeOf(operand);
                code.Offset += size;
            }
        }

        return contents;
    }

    private static void AddCall(MetadataReader reader, EntityHandle callee, MethodContents contents)
    {
        switch (callee.Kind)
        {
            case HandleKind.MethodSpecification:
                var instance = reader.GetMethodSpecification((MethodSpecificationHandle)callee);
                contents.NamedTypes.UnionWith(instance.DecodeSignature(TypeNames.Provider, []));
                AddCall(reader, instance.Method, contents);
                break;
            case HandleKind.MethodDefinition:
                var definition = reader.GetMethodDefinition((MethodDefinitionHandle)callee);
                contents.Calls.Add(new(definition.GetDeclaringType(), reader.GetString(definition.Name), MetadataTokens.GetToken(callee)));
                break;
            default:
                var reference = reader.GetMemberReference((MemberReferenceHandle)callee);
                contents.NamedTypes.UnionWith(TypeNames.SplitGeneric(reader, reference.Parent, []).Arguments);
                contents.Calls.Add(new(reference.Parent, reader.GetString(reference.Name), null));
                break;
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
