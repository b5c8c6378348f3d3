using System.Reflection;
using System.Runtime.CompilerServices;

namespace SpecTest;

internal static class TypeQueries
{
    public const BindingFlags Declared =
        BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly;

    /// <summary>The instance fields of a type, and of its base classes as far as those of .NET.</summary>
    public static IEnumerable<FieldInfo> StateFields(this Type type) => type.Lineage()
        .Where(owner => owner == type || !owner.IsFramework())
        .SelectMany(owner => owner.GetFields(Declared))
        .Where(field => !field.IsStatic);

    /// <summary>Whether the type comes with .NET.</summary>
    public static bool IsFramework(this Type type) =>
        type.Assembly.GetName().Name is { } name
            && (name.StartsWith("System.", StringComparison.Ordinal) || name.StartsWith("Microsoft.Win32.", StringComparison.Ordinal));

    /// <summary>The form of a generic interface that the type is or implements.</summary>
    public static Type? Implemented(this Type type, Type definition) =>
        type.GetInterfaces().Prepend(type).FirstOrDefault(face => face.IsGenericType && face.GetGenericTypeDefinition() == definition);

    /// <summary>The type that a <c>ref</c>, <c>in</c> or <c>out</c> refers to. For any other, that type itself.</summary>
    public static Type Referent(this Type type) => type.IsByRef ? type.GetElementType()! : type;

    public static bool IsAwaitable(this Type type) => type.GetMethod(nameof(Task.GetAwaiter)) is not null;

    /// <summary>The type, then its base classes.</summary>
    public static IEnumerable<Type> Lineage(this Type type)
    {
        for (var next = type; next is not null; next = next.BaseType)
        {
            yield return next;
        }
    }

    /// <summary>Whether a value can be held in a field, or as a type argument.</summary>
    public static bool IsStorable(this Type type) => !(type.IsByRef || type.IsByRefLike || type.IsPointer || type.IsFunctionPointer);

    public static bool IsCompilerGenerated(this MemberInfo? member) => member?.IsDefined(typeof(CompilerGeneratedAttribute), inherit: false) ?? false;

    /// <summary>The public instance fields and properties, base classes first, in an order that is the same in every process.</summary>
    public static List<MemberInfo> DataMembers(this Type type) => [.. type.Lineage()
        .SelectMany((owner, depth) => owner.GetMembers(BindingFlags.Public | BindingFlags.Instance | BindingFlags.DeclaredOnly).Select(member => (member, depth)))
        .Where(found => found.member is FieldInfo || (found.member is PropertyInfo property && property.GetIndexParameters().Length == 0))
        .DistinctBy(found => found.member.Name)
        .OrderByDescending(found => found.depth)
        .ThenBy(found => found.member.MetadataToken)
        .Select(found => found.member)];

    public static Type ValueType(this MemberInfo member) => member switch
    {
        FieldInfo field => field.FieldType,
        PropertyInfo property => property.PropertyType,
        _ => ((MethodInfo)member).ReturnType,
    };

    /// <summary>The value of a field, a property or a parameterless method.</summary>
    public static object? Read(this MemberInfo member, object? instance) => member is FieldInfo field
        ? field.GetValue(instance)
        : (member as MethodInfo ?? ((PropertyInfo)member).GetMethod!).Invoke(instance, BindingFlags.DoNotWrapExceptions, null, null, null);
}
