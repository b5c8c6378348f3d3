using System.Collections.ObjectModel;
using System.Reflection;
using SpecTest.Printing;

namespace SpecTest.Derivation;

/// <summary>
/// A type as its source spelt it, with each <c>?</c>. <see cref="NullabilityInfoContext"/> cannot serve: it forgets the
/// annotations of type arguments, so the <c>T</c> of a <c>Box&lt;string&gt;</c> would count as nullable.
/// </summary>
/// <param name="Type">The run-time type; for a <see cref="Nullable{T}"/>, its underlying type.</param>
/// <param name="IsNullable">Whether null is a value.</param>
/// <param name="Arguments">The type arguments, or an array's element.</param>
internal sealed record AnnotatedType(Type Type, bool IsNullable, AnnotatedType[] Arguments)
{
    private const byte Annotated = 2;

    /// <summary>The type of a variable that holds the values.</summary>
    public Type Declared => IsNullable && Type.IsValueType ? typeof(Nullable<>).MakeGenericType(Type) : Type;

    public AnnotatedType NotNull => IsNullable ? this with { IsNullable = false } : this;

    public Type? Definition => Type.IsGenericType ? Type.GetGenericTypeDefinition() : null;

    public int Nesting => Arguments.Length == 0 ? 0 : 1 + Arguments.Max(argument => argument.Nesting);

    /// <summary>A type without annotations, in which only a <see cref="Nullable{T}"/> is ever null.</summary>
    public static AnnotatedType Plain(Type type) => Read(type, static () => 0, static _ => null);

    /// <summary>The type of a parameter, or of the result, of a member of <paramref name="owner"/>.</summary>
    public static AnnotatedType Of(ParameterInfo parameter, AnnotatedType owner)
    {
        var method = (MethodBase)AsDeclared(parameter.Member);
        var declared = parameter.Position < 0 ? ((MethodInfo)method).ReturnParameter : method.GetParameters()[parameter.Position];
        return Read(declared.ParameterType, Flags(declared.CustomAttributes, method), owner.ArgumentsOf(parameter.Member.DeclaringType!));
    }

    /// <summary>The type of a property or field of <paramref name="owner"/>.</summary>
    public static AnnotatedType Of(MemberInfo member, AnnotatedType owner)
    {
        var declared = AsDeclared(member);
        var type = declared is PropertyInfo property ? property.PropertyType : ((FieldInfo)declared).FieldType;
        return Read(type, Flags(declared.CustomAttributes, declared.DeclaringType), owner.ArgumentsOf(member.DeclaringType!));
    }

    /// <summary>This type seen as one of its base classes.</summary>
    public AnnotatedType As(Type ancestor)
    {
        if (Type == ancestor || Type.BaseType is null)
        {
            return Type == ancestor ? this : Plain(ancestor);
        }

        var declared = Definition ?? Type;
        return Read(declared.BaseType!, Flags(declared.CustomAttributes, declared), ArgumentsOf(Type)).As(ancestor);
    }

    public bool Equals(AnnotatedType? other) =>
        other is not null && Type == other.Type && IsNullable == other.IsNullable && Arguments.SequenceEqual(other.Arguments);

    public override int GetHashCode() => Type.GetHashCode();

    public override string ToString() => TypeNames.Of(Declared);

    private Func<Type, AnnotatedType?> ArgumentsOf(Type declaring) =>
        parameter => parameter.IsGenericTypeParameter ? As(declaring).Arguments[parameter.GenericParameterPosition] : null;

    private static MemberInfo AsDeclared(MemberInfo member) => member.DeclaringType is { IsConstructedGenericType: true } generic
        ? generic.GetGenericTypeDefinition().GetMemberWithSameMetadataDefinitionAs(member)
        : member;

    // The compiler writes a flag for each part of the type, outermost first, except for value types without type arguments.
    private static AnnotatedType Read(Type type, Func<byte> nextFlag, Func<Type, AnnotatedType?> argumentFor)
    {
        if (type.IsByRef)
        {
            return Read(type.GetElementType()!, nextFlag, argumentFor);
        }

        if (Nullable.GetUnderlyingType(type) is { } underlying)
        {
            return Read(underlying, nextFlag, argumentFor) with { IsNullable = true };
        }

        var isAnnotated = (!type.IsValueType || type.IsGenericType || type.IsGenericParameter) && nextFlag() == Annotated;
        if (type.IsGenericParameter && argumentFor(type) is { } argument)
        {
            return isAnnotated && !argument.Type.IsValueType ? argument with { IsNullable = true } : argument;
        }

        var arguments = Array.ConvertAll(type.IsArray ? [type.GetElementType()!] : type.GetGenericArguments(), part => Read(part, nextFlag, argumentFor));
        var closed = !type.ContainsGenericParameters || arguments.Length == 0 ? type
            : type.IsSZArray ? arguments[0].Declared.MakeArrayType()
            : type.IsArray ? arguments[0].Declared.MakeArrayType(type.GetArrayRank())
            : type.GetGenericTypeDefinition().MakeGenericType(Array.ConvertAll(arguments, part => part.Declared));
        return new(closed, isAnnotated && !type.IsValueType, arguments);
    }

    private static Func<byte> Flags(IEnumerable<CustomAttributeData> attributes, MemberInfo? context)
    {
        var flags = CompilerArgument(attributes, "NullableAttribute");
        for (; flags is null && context is not null; context = context.DeclaringType)
        {
            flags = CompilerArgument(context.CustomAttributes, "NullableContextAttribute");
        }

        var next = 0;
        return () => flags switch
        {
            byte all => all,
            ReadOnlyCollection<CustomAttributeTypedArgument> each when next < each.Count => (byte)each[next++].Value!,
            _ => 0,
        };
    }

    // Each assembly can have its own copy of these attributes, so they are known by name.
    private static object? CompilerArgument(IEnumerable<CustomAttributeData> attributes, string name) => attributes
        .FirstOrDefault(data => data.AttributeType.Name == name && data.AttributeType.Namespace == "System.Runtime.CompilerServices")
        ?.ConstructorArguments[0].Value;
}
