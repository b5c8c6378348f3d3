using System.Runtime.CompilerServices;

namespace SpecTest.Printing;

/// <summary>What the printer needs to know of a type, and reflection does not say outright.</summary>
internal static class TypeFacts
{
    public static bool IsAnonymous(Type type) =>
        type.Name.Contains("AnonymousType", StringComparison.Ordinal) && type.IsDefined(typeof(CompilerGeneratedAttribute), inherit: false);

    /// <summary>Whether source code can spell the type: neither it nor any part of it is made by the compiler or hidden in .NET.</summary>
    public static bool HasName(Type type) => type.HasElementType
        ? HasName(type.GetElementType()!)
        : !TypeNames.Bare(type).StartsWith('<') && !IsHiddenInFramework(type) && type.GenericTypeArguments.All(HasName);

    /// <summary>Whether the type is part of .NET, whose private fields are no guide to its constructors.</summary>
    public static bool IsFramework(Type type) => type.Namespace is { } name && (name == "System" || name.StartsWith("System.", StringComparison.Ordinal));

    public static bool IsHiddenInFramework(Type type) =>
        IsFramework(type) && !(type.IsGenericType ? type.GetGenericTypeDefinition() : type).IsVisible;

    /// <summary>The item types of a value tuple, those after the seventh included. Null for any other type.</summary>
    public static List<Type>? TupleItems(Type type)
    {
        if (!type.IsConstructedGenericType || type.Namespace != "System" || !type.Name.StartsWith("ValueTuple`", StringComparison.Ordinal))
        {
            return null;
        }

        var items = type.GenericTypeArguments;
        return items.Length < 8 ? [.. items] : TupleItems(items[7]) is { } rest ? [.. items[..7], .. rest] : null;
    }

    public static bool IsMadeFrom(Type type, Type definition) => type.IsGenericType && type.GetGenericTypeDefinition() == definition;

    /// <summary>The type arguments with which the type is, or implements, a generic interface. Null when it does not.</summary>
    public static Type[]? ArgumentsOf(Type type, Type genericInterface) =>
        type.GetInterfaces().Prepend(type).FirstOrDefault(candidate => IsMadeFrom(candidate, genericInterface))?.GenericTypeArguments;

    public static Type ElementOf(Type sequence) => ArgumentsOf(sequence, typeof(IEnumerable<>))?[0] ?? typeof(object);

    /// <summary>The type that a literal must have to stand where <paramref name="declared"/> is expected.</summary>
    public static Type Target(Type declared) =>
        declared.IsByRef ? Target(declared.GetElementType()!) : Nullable.GetUnderlyingType(declared) ?? declared;
}
