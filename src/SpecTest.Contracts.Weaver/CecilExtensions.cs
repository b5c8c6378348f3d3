using Mono.Cecil;

namespace SpecTest.Contracts.Weaver;

internal static class CecilExtensions
{
    /// <summary>The assembly's <c>AssemblyMetadata</c> attributes with this key.</summary>
    public static IEnumerable<CustomAttribute> Metadata(this ModuleDefinition module, string key) => module.Assembly.CustomAttributes
        .Where(attribute => attribute.AttributeType.FullName == "System.Reflection.AssemblyMetadataAttribute" && key.Equals(attribute.ConstructorArguments[0].Value));

    public static CustomAttribute? Attribute(this ICustomAttributeProvider member, string fullName) =>
        member.CustomAttributes.FirstOrDefault(attribute => attribute.AttributeType.FullName == fullName);

    public static TypeReference WithoutModifiers(this TypeReference type) => type is IModifierType modified ? modified.ElementType.WithoutModifiers() : type;

    public static bool Returns(this MethodDefinition method) =>
        method.ReturnType.WithoutModifiers().MetadataType != MetadataType.Void;

    /// <summary>The method that holds the body of an async method, or of an iterator.</summary>
    public static MethodDefinition? MoveNext(this MethodDefinition method, string kind = "") => method.CustomAttributes
        .Where(attribute => attribute.AttributeType.Namespace == "System.Runtime.CompilerServices"
            && attribute.AttributeType.Name.EndsWith(kind + "StateMachineAttribute", StringComparison.Ordinal))
        .Select(attribute => ((TypeReference)attribute.ConstructorArguments[0].Value).Resolve().Methods.First(candidate => candidate.Name == "MoveNext"))
        .FirstOrDefault();

    /// <summary>The type as its own members name it: with its type parameters as arguments.</summary>
    public static TypeReference Self(this TypeDefinition type)
    {
        if (!type.HasGenericParameters)
        {
            return type;
        }

        var self = new GenericInstanceType(type);
        self.GenericArguments.AddAll(type.GenericParameters);
        return self;
    }

    /// <summary>A method of the caller's own type, with the caller's type parameters as its arguments.</summary>
    public static MethodReference AsCalledBy(this MethodDefinition callee, MethodDefinition caller)
    {
        MethodReference reference = callee;
        if (callee.DeclaringType.HasGenericParameters)
        {
            reference = new MethodReference(callee.Name, callee.ReturnType, callee.DeclaringType.Self())
            {
                HasThis = callee.HasThis,
                CallingConvention = callee.CallingConvention,
            };
            reference.Parameters.AddAll(callee.Parameters.Select(parameter => new ParameterDefinition(parameter.ParameterType)));
            reference.GenericParameters.AddAll(callee.GenericParameters.Select(parameter => new GenericParameter(parameter.Name, reference)));
        }

        if (!callee.HasGenericParameters)
        {
            return reference;
        }

        var instance = new GenericInstanceMethod(reference);
        instance.GenericArguments.AddAll(caller.GenericParameters);
        return instance;
    }

    public static void AddAll<T>(this ICollection<T> collection, IEnumerable<T> items)
    {
        foreach (var item in items)
        {
            collection.Add(item);
        }
    }
}
