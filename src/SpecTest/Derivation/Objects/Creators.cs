using System.Reflection;

namespace SpecTest.Derivation;

/// <summary>Chooses how the objects of a type come to be.</summary>
internal static class Creators
{
    private const BindingFlags PublicStatic = BindingFlags.Public | BindingFlags.Static;

    /// <summary>A public constructor, or else a public static factory method.</summary>
    public static MethodBase? Public(Type type, List<MemberInfo> members)
    {
        if (type.IsFramework() && type.GetProperty("Count") is not null)
        {
            return type.GetConstructors()
                .Where(constructor => constructor.GetParameters() is [var items] && CollectionMakers.Find(items.ParameterType) is not null)
                .MinBy(constructor => constructor.GetParameters()[0].ParameterType.Name == typeof(IEnumerable<>).Name);
        }

        var factories = type.GetMethods(PublicStatic).Where(method =>
            method.ReturnType == type && !method.IsSpecialName && !method.IsGenericMethod && method.GetParameters().Length > 0
            && !method.Name.StartsWith("Parse", StringComparison.Ordinal) && !type.IsFramework());
        var constructors = type.GetConstructors();
        return Array.Find(constructors, IsPositional) ?? Best(constructors, members)
            ?? Best(factories.Where(factory => factory.GetParameters().All(parameter => parameter.ParameterType != type)), members);
    }

    public static MethodBase? Internal(Type type, List<MemberInfo> members) => type.IsFramework()
        ? null
        : Best(type.GetConstructors(BindingFlags.NonPublic | BindingFlags.Instance).Where(constructor => constructor.IsAssembly || constructor.IsFamilyOrAssembly), members);

    /// <summary>The values of a singleton, or of a class that serves as an enum.</summary>
    public static object?[] Instances(Type type) => [.. type.GetMembers(PublicStatic)
        .Where(member => member is FieldInfo or PropertyInfo { CanRead: true } && member.ValueType() == type)
        .OrderBy(member => member.MetadataToken)
        .Select(member => member.Read(null))
        .OfType<object>()];

    /// <summary>Whether the constructor is a record's parameter list, where its constraints are written.</summary>
    public static bool IsPositional(ConstructorInfo constructor) => constructor.DeclaringType!
        .GetMethods(BindingFlags.Public | BindingFlags.Instance | BindingFlags.DeclaredOnly)
        .Any(method => method.Name == "Deconstruct" && method.IsCompilerGenerated()
            && method.GetParameters().Select(part => (part.Name, part.ParameterType.GetElementType()))
                .SequenceEqual(constructor.GetParameters().Select(part => (part.Name, (Type?)part.ParameterType))));

    public static MemberInfo? MemberFor(ParameterInfo parameter, List<MemberInfo> members) =>
        members.Find(member => member.Name == parameter.Name)
        ?? members.Find(member => string.Equals(member.Name, parameter.Name, StringComparison.OrdinalIgnoreCase));

    /// <summary>The one that gives the most members their values.</summary>
    private static MethodBase? Best(IEnumerable<MethodBase> creators, List<MemberInfo> members) => creators
        .Where(creator => creator.GetParameters() is var parameters
            && !(parameters is [var only] && only.ParameterType == creator.DeclaringType)
            && parameters.All(parameter => (parameter is { IsIn: true, ParameterType.IsByRef: true } ? parameter.ParameterType.GetElementType()! : parameter.ParameterType).IsStorable()))
        .OrderBy(creator => creator.IsDefined(typeof(ObsoleteAttribute), inherit: false))
        .ThenByDescending(creator => creator.GetParameters().Count(parameter => MemberFor(parameter, members) is not null))
        .ThenByDescending(creator => creator.GetParameters().Length)
        .ThenBy(creator => creator.MetadataToken)
        .FirstOrDefault();
}
