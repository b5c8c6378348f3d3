using System.Collections.Immutable;
using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;

namespace SpecTest.Tool.Discovery.Metadata;

/// <summary>Names types as text, which compares across assemblies as handles do not.</summary>
internal sealed class TypeNames : ISignatureTypeProvider<string, IReadOnlyList<string>>
{
    public static TypeNames Provider { get; } = new();

    /// <summary>The full name of a type, without type arguments; empty for anything that has no definition, such as an array.</summary>
    public static string Of(MetadataReader reader, EntityHandle handle)
    {
        switch (handle.IsNil ? default : handle.Kind)
        {
            case HandleKind.TypeDefinition:
                var definition = reader.GetTypeDefinition((TypeDefinitionHandle)handle);
                return Join(reader, definition.GetDeclaringType(), definition.Namespace, definition.Name);
            case HandleKind.TypeReference:
                var reference = reader.GetTypeReference((TypeReferenceHandle)handle);
                return Join(reader, reference.ResolutionScope, reference.Namespace, reference.Name);
            case HandleKind.TypeSpecification:
                return Of(reader, SplitGeneric(reader, handle, []).Definition);
            default:
                return "";
        }
    }

    /// <summary>Splits a generic instantiation into its open type and its arguments. A plain type has no arguments.</summary>
    public static (EntityHandle Definition, IReadOnlyList<string> Arguments) SplitGeneric(
        MetadataReader reader, EntityHandle handle, IReadOnlyList<string> typeArguments)
    {
        if (handle.IsNil || handle.Kind != HandleKind.TypeSpecification)
        {
            return (handle, []);
        }

        var signature = reader.GetBlobReader(reader.GetTypeSpecification((TypeSpecificationHandle)handle).Signature);
        if (signature.ReadSignatureTypeCode() != SignatureTypeCode.GenericTypeInstance)
        {
            return (default, []);
        }

        signature.ReadSignatureTypeCode();
        var definition = signature.ReadTypeHandle();
        var arguments = new string[signature.ReadCompressedInteger()];
        var decoder = new SignatureDecoder<string, IReadOnlyList<string>>(Provider, reader, typeArguments);
        for (var index = 0; index < arguments.Length; index++)
        {
            arguments[index] = decoder.DecodeType(ref signature);
        }

        return (definition, arguments);
    }

    public string GetPrimitiveType(PrimitiveTypeCode typeCode) => typeCode.ToString();

    public string GetTypeFromDefinition(MetadataReader reader, TypeDefinitionHandle handle, byte rawTypeKind) => Of(reader, handle);

    public string GetTypeFromReference(MetadataReader reader, TypeReferenceHandle handle, byte rawTypeKind) => Of(reader, handle);

    public string GetTypeFromSpecification(MetadataReader reader, IReadOnlyList<string> genericContext, TypeSpecificationHandle handle, byte rawTypeKind) =>
        reader.GetTypeSpecification(handle).DecodeSignature(this, genericContext);

    public string GetGenericInstantiation(string genericType, ImmutableArray<string> typeArguments) => $"{genericType}<{string.Join(',', typeArguments)}>";

    public string GetGenericTypeParameter(IReadOnlyList<string> genericContext, int index) => genericContext.ElementAtOrDefault(index) ?? $"!{index}";

    public string GetGenericMethodParameter(IReadOnlyList<string> genericContext, int index) => $"!!{index}";

    public string GetSZArrayType(string elementType) => elementType + "[]";

    public string GetArrayType(string elementType, ArrayShape shape) => $"{elementType}[{shape.Rank}]";

    public string GetByReferenceType(string elementType) => elementType + "&";

    public string GetPointerType(string elementType) => elementType + "*";

    public string GetFunctionPointerType(MethodSignature<string> signature) => $"{signature.ReturnType}*({string.Join(',', signature.ParameterTypes)})";

    public string GetModifiedType(string modifier, string unmodifiedType, bool isRequired) => unmodifiedType;

    public string GetPinnedType(string elementType) => elementType;

    private static string Join(MetadataReader reader, EntityHandle scope, StringHandle space, StringHandle name) =>
        (Of(reader, scope), reader.GetString(space)) switch
        {
            ("", "") => reader.GetString(name),
            ("", var prefix) => $"{prefix}.{reader.GetString(name)}",
            var (outer, _) => $"{outer}+{reader.GetString(name)}",
        };
}
