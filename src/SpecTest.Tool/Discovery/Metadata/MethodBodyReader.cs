using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using SpecTest.Inspection;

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
        var bytes = body.GetILBytes()!;
        for (var code = new IlReader(bytes); code.MoveNext();)
        {
            if (code.OpCode is IlReader.Call or IlReader.CallVirtual or IlReader.NewObject or IlReader.LoadFunction or IlReader.LoadVirtualFunction)
            {
                AddCall(reader, MetadataTokens.EntityHandle(BitConverter.ToInt32(bytes, code.Operand)), contents);
            }
            else if (code.OpCode is IlReader.LoadToken or IlReader.IsInstance)
            {
                // A catch clause with a filter has no type of its own: it compiles to a type test.
                contents.NamedTypes.Add(TypeNames.Of(reader, MetadataTokens.EntityHandle(BitConverter.ToInt32(bytes, code.Operand))));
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
}
