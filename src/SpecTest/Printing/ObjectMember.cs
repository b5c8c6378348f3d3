using System.Collections;
using System.Reflection;
using System.Runtime.CompilerServices;
using SpecTest.Inspection;

namespace SpecTest.Printing;

/// <summary>A field or property of an object.</summary>
internal sealed class ObjectMember
{
    private const BindingFlags Declared = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    private readonly MemberInfo _member;

    private ObjectMember(MemberInfo member, Type type, bool isPublic, bool isSettable)
    {
        (_member, Type, IsPublic, IsSettable) = (member, type, isPublic, isSettable);
        IsRequired = member.IsDefined(typeof(RequiredMemberAttribute), inherit: false);
        Name = SourceName(member);
        Key = KeyOf(Name);
    }

    public string Name { get; }

    /// <summary>What a parameter, a property and its field share: <c>NAME</c> for <c>name</c>, <c>Name</c> and <c>_name</c>.</summary>
    public string Key { get; }

    public Type Type { get; }

    public bool IsPublic { get; }

    /// <summary>Whether an object initializer can assign it.</summary>
    public bool IsSettable { get; }

    public bool IsRequired { get; }

    /// <summary>Whether it is storage, so that reading it runs none of the user's code.</summary>
    public bool IsField => _member is FieldInfo;

    /// <summary>Whether it is a field that tells objects apart, which a handler or a cache does not.</summary>
    public bool IsState =>
        _member is FieldInfo stored && !typeof(Delegate).IsAssignableFrom(Type) && !Contents.IsCache(stored);

    public bool IsFromFramework => TypeFacts.IsFramework(_member.DeclaringType!);

    /// <summary>Whether an initializer can add items to it.</summary>
    public bool IsFillable => CanFill(Type);

    /// <summary>Whether an initializer can add items to a member of the type.</summary>
    public static bool CanFill(Type type) => !type.IsArray && !type.IsValueType
        && (TypeFacts.IsMadeFrom(type, typeof(ICollection<>)) || TypeFacts.IsMadeFrom(type, typeof(IList<>))
            || TypeFacts.IsMadeFrom(type, typeof(ISet<>))
            || TypeFacts.IsMadeFrom(type, typeof(IDictionary<,>))
            || CanAdd(type));

    public static bool IsDefault(object? value) =>
        value is null
        || (value.GetType().IsValueType
            && RuntimeHelpers.Equals(value, RuntimeHelpers.GetUninitializedObject(value.GetType())));

    /// <summary>The compiler names a property's field <c>&lt;Name&gt;k__BackingField</c>, and a captured parameter <c>&lt;name&gt;P</c>.</summary>
    public static string SourceName(MemberInfo member) => member.Name.StartsWith('<') ? member.Name[1..member.Name.LastIndexOf('>')] : member.Name;

    public static string KeyOf(string name) => (name.StartsWith("m_", StringComparison.Ordinal) ? name[2..] : name.TrimStart('_')).ToUpperInvariant();

    /// <summary>The public properties and every field, base types first. The private fields of .NET's own types are left out.</summary>
    public static List<ObjectMember> AllOf(Type type)
    {
        List<ObjectMember> own =
        [
            .. type.GetProperties(Declared)
                .Where(property => property.GetMethod is { IsPublic: true } && property.GetIndexParameters().Length == 0)
                .OrderBy(property => property.MetadataToken)
                .Select(property => new ObjectMember(property, property.PropertyType, isPublic: true, property.SetMethod is { IsPublic: true })),
            .. type.GetFields(Declared)
                .Where(field => field.IsPublic || !TypeFacts.IsFramework(type))
                .OrderBy(field => field.MetadataToken)
                .Select(field => new ObjectMember(field, field.FieldType, field.IsPublic, field.IsPublic && !field.IsInitOnly)),
        ];
        own.RemoveAll(member => member.Type is { IsByRefLike: true } or { IsPointer: true } or { IsByRef: true });
        var inherited = type.BaseType is null ? [] : AllOf(type.BaseType);
        inherited.RemoveAll(hidden => own.Exists(member => member.Name == hidden.Name && member.IsPublic == hidden.IsPublic));
        return [.. inherited, .. own];
    }

    /// <summary>Whether a collection initializer fills a <paramref name="type"/>. An immutable collection's Add returns a new one.</summary>
    public static bool CanAdd(Type type)
    {
        if (!typeof(IEnumerable).IsAssignableFrom(type) || !CollectionPrinter.IsCounted(type))
        {
            return false;
        }

        var method = CollectionPrinter.KeyAndValue(type) is { } pair ? type.GetMethod("set_Item", pair) : type.GetMethod("Add", [TypeFacts.ElementOf(type)]);
        return method is { IsStatic: false } && !typeof(IEnumerable).IsAssignableFrom(method.ReturnType);
    }

    public object? Read(object owner) => _member is FieldInfo field ? field.GetValue(owner) : ((PropertyInfo)_member).GetValue(owner);
}
