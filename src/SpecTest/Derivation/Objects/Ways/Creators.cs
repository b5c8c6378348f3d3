using System.ComponentModel;
using System.Reflection;
using System.Text.RegularExpressions;

namespace SpecTest.Derivation;

/// <summary>Finds the ways in which the objects of a type come to be.</summary>
internal static partial class Creators
{
    private const BindingFlags PublicStatic = BindingFlags.Public | BindingFlags.Static;
    private const BindingFlags Hidden = BindingFlags.NonPublic | BindingFlags.Instance;

    /// <summary>The public constructors, those that cover the most members first.</summary>
    public static List<MethodBase> Constructors(Type type, List<MemberInfo> members) => type.IsFramework() && type.GetProperty("Count") is not null
        ? [.. type.GetConstructors()
            .Where(constructor => constructor.GetParameters() is [var items] && CollectionMakers.Find(items.ParameterType) is not null)
            .OrderBy(constructor => constructor.GetParameters()[0].ParameterType.Name == typeof(IEnumerable<>).Name)
            .Take(1)]
        : Usable(type.GetConstructors(), members);

    /// <summary>The public static methods that make the type from something else.</summary>
    public static List<MethodBase> Factories(Type type, List<MemberInfo> members) =>
        type.IsFramework()
            ? []
            : Usable(type.GetMethods(PublicStatic).Where(method => IsPlainFactory(method, type)), members);

    /// <summary>
    /// Whether it is the type's own method, returns the type itself, and is not named for reading or parsing.
    /// </summary>
    public static bool IsPlainFactory(MethodInfo method, Type type) =>
        method.DeclaringType == type
        && method.ReturnType == type
        && method is { IsSpecialName: false, IsGenericMethod: false }
        && TakesValues(method)
        && !ReadsOrParses().IsMatch(method.Name)
        && !OnlyCombines(method, type);

    /// <summary><c>Max(a, b)</c> only combines values, whereas <c>Cons(head, tail)</c> builds a larger one.</summary>
    public static bool OnlyCombines(MethodInfo method, Type type) =>
        method.GetParameters().Any(parameter => Holds(parameter.ParameterType, type) && !Invocation.IsOut(parameter))
        && !type.StateFields().Any(field => Holds(field.FieldType, type));

    /// <summary>
    /// Whether its authors mean it to be called: it is not obsolete, hidden from editors, or only there to throw.
    /// </summary>
    public static bool IsOffered(MethodBase creator) =>
        !IsObsolete(creator)
        && creator.GetCustomAttribute<EditorBrowsableAttribute>()?.State != EditorBrowsableState.Never
        && !CreatorCode.NeverReturns(creator);

    public static List<MethodBase> Internal(Type type, List<MemberInfo> members) => type.IsFramework()
        ? []
        : Usable(type.GetConstructors(Hidden).Where(constructor => constructor.IsAssembly || constructor.IsFamilyOrAssembly), members);

    /// <summary>The members that hold a singleton, a special value, or the values of a class that serves as an enum.</summary>
    public static List<MemberInfo> Instances(Type type) => [.. type.GetMembers(PublicStatic)
        .Where(member => member is FieldInfo or PropertyInfo { CanRead: true } && member.ValueType() == type)
        .OrderBy(member => member.MetadataToken)];

    /// <summary>The same for those that only the type's own assembly can name.</summary>
    public static List<MemberInfo> InternalInstances(Type type) =>
    [
        .. type.GetMembers(BindingFlags.NonPublic | BindingFlags.Static)
            .Where(member => member is FieldInfo { IsAssembly: true } or PropertyInfo { GetMethod.IsAssembly: true })
            .Where(member => member.ValueType() == type)
            .OrderBy(member => member.MetadataToken),
    ];

    /// <summary>Whether the constructor and the public setters decide all of an object's state, so that no other way could add a value.</summary>
    public static bool ReachesEverything(MethodBase constructor, List<MemberInfo> members)
    {
        var type = constructor.DeclaringType!;
        var isRecord = IsPositional((ConstructorInfo)constructor);
        return type.IsFramework() || (type.GetConstructors(Hidden).All(IsCopy)
            && (isRecord || (type.GetConstructors().Length == 1 && !type.IsValueType))
            && FillsEveryField(constructor, members));
    }

    /// <summary>Whether each field has a parameter of the constructor, or a public setter.</summary>
    public static bool FillsEveryField(MethodBase constructor, List<MemberInfo> members)
    {
        var passed = constructor.GetParameters()
            .Select(parameter => MemberFor(parameter, members))
            .OfType<MemberInfo>();
        var open = passed.Concat(members.Where(IsSettable));
        return !constructor.DeclaringType!.StateFields().Except(open.Select(MemberCode.Storage)).Any();
    }

    /// <summary>Whether one constructor takes nothing that another does not.</summary>
    public static bool IsSubset(MethodBase creator, MethodBase other) => creator is ConstructorInfo && other is ConstructorInfo && creator.GetParameters().All(
        parameter => other.GetParameters().Any(same => same.Name == parameter.Name && same.ParameterType == parameter.ParameterType));

    /// <summary>Whether the constructor is a record's parameter list, where its constraints are written.</summary>
    public static bool IsPositional(ConstructorInfo constructor) => constructor.DeclaringType!
        .GetMethods(BindingFlags.Public | BindingFlags.Instance | BindingFlags.DeclaredOnly)
        .Any(method => method.Name == "Deconstruct" && method.IsCompilerGenerated()
            && method.GetParameters().Select(part => (part.Name, part.ParameterType.GetElementType()))
                .SequenceEqual(constructor.GetParameters().Select(part => (part.Name, (Type?)part.ParameterType))));

    public static bool IsCopy(MethodBase creator) => creator is ConstructorInfo && creator.GetParameters() is [var only] && only.ParameterType == creator.DeclaringType;

    public static bool IsSettable(MemberInfo member) => member is FieldInfo { IsInitOnly: false } or PropertyInfo { SetMethod.IsPublic: true };

    public static bool TakesValues(MethodBase method) => method.GetParameters().All(
        parameter => (parameter is { IsIn: true, ParameterType.IsByRef: true } ? parameter.ParameterType.GetElementType()! : parameter.ParameterType).IsStorable());

    public static MemberInfo? MemberFor(ParameterInfo parameter, List<MemberInfo> members) =>
        members.Find(member => member.Name == parameter.Name)
        ?? members.Find(member => string.Equals(member.Name, parameter.Name, StringComparison.OrdinalIgnoreCase));

    public static bool Holds(Type holder, Type type) =>
        holder == type || holder.GetElementType() == type || holder.GenericTypeArguments.Contains(type);

    private static List<MethodBase> Usable(IEnumerable<MethodBase> creators, List<MemberInfo> members)
    {
        var usable = creators.Where(creator => !IsCopy(creator) && TakesValues(creator)).ToList();
        var hasCurrent = !usable.TrueForAll(IsObsolete);
        return [.. usable
            .Where(creator => !(hasCurrent && IsObsolete(creator)))
            .OrderByDescending(creator => creator is ConstructorInfo constructor && IsPositional(constructor))
            .ThenByDescending(creator => creator.GetParameters().Count(parameter => MemberFor(parameter, members) is not null))
            .ThenByDescending(creator => creator.GetParameters().Length)
            .ThenBy(creator => creator.MetadataToken)];
    }

    // The compiler also marks the constructors of a type with required members, to keep older compilers away.
    private static bool IsObsolete(MethodBase creator) => creator.IsDefined(typeof(ObsoleteAttribute), inherit: false)
        && !creator.IsDefined(typeof(System.Runtime.CompilerServices.CompilerFeatureRequiredAttribute), inherit: false);

    // Generated text is no document, and must never be taken for a path or an address.
    [GeneratedRegex("^(Parse|Deserialize|Load|Read|Open|Connect|Fetch|Download|Import)(?![a-z])|From(File|Path|Directory|Folder|Ur[il]|Json|Xml|Yaml|Env)")]
    private static partial Regex ReadsOrParses();
}
