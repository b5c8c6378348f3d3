using System.Reflection;
using SpecTest.Inspection;
using SpecTest.Printing;

namespace SpecTest.Derivation;

/// <summary>
/// State that a test can read, and that is no member of the generated object itself. Each is found so that a
/// <see cref="MemberWatch"/> can tell whether it ever varied.
/// </summary>
internal static class UnseenState
{
    private const int DeepestChild = 2;

    /// <summary>The methods such as <c>IsFrozen()</c>, which only show one field.</summary>
    public static IEnumerable<MethodInfo> QueriesOf(Type type) => !IsUsers(type) ? [] : type
        .GetMethods(BindingFlags.Public | BindingFlags.Instance)
        .Where(method => method is { IsSpecialName: false, IsGenericMethod: false } && method.GetParameters() is [])
        .Where(method => IsUsers(method.GetBaseDefinition().DeclaringType!) && method.ReturnType != typeof(void))
        .Where(method => MemberCode.Storage(method) is { } field && CanDiffer(field))
        .Where(method => StateWrites.Of(method, type).Count == 0);

    /// <summary>
    /// The routes to what callers can change in the objects that an owner makes for itself, such as <c>Done</c> in
    /// the items that <c>AddItem(title)</c> makes.
    /// </summary>
    /// <param name="holder">The member that holds such an object, or a collection of them.</param>
    /// <param name="depth">How many members lead to that object.</param>
    public static IEnumerable<MemberInfo[]> InChildrenOf(MemberInfo holder, int depth = 1)
    {
        if (MemberCode.Storage(holder) is not { } field || ChildIn(field.FieldType) is not { } child)
        {
            return [];
        }

        var members = child.DataMembers().FindAll(member => IsUsers(member.DeclaringType!));
        var own = members.Where(member => CanChange(member, child)).Select(member => (MemberInfo[])[member]);
        var deeper = members
            .Where(member => depth < DeepestChild && member.ValueType().IsCollection())
            .Where(member => MemberCode.Storage(member) is { } held && !PendingEvents.AreIn(held, child))
            .SelectMany(member => InChildrenOf(member, depth + 1));
        return own.Concat(deeper).Select(route => (MemberInfo[])[holder, .. route]);
    }

    private static bool IsUsers(Type type) => !type.IsFramework() && !Packages.Include(type.Assembly);

    private static bool IsPlain(Type type) => type.IsValueType || type == typeof(string);

    private static bool CanDiffer(FieldInfo field) =>
        IsPlain(field.FieldType) && !Contents.IsCache(field) && (!field.IsInitOnly || MemberCode.IsGiven(field));

    private static Type? ChildIn(Type held)
    {
        var item = held.IsArray || (held.IsCollection() && held.IsFramework()) ? TypeFacts.ElementOf(held) : held;
        var child = TypeFacts.IsMadeFrom(item, typeof(KeyValuePair<,>)) ? item.GenericTypeArguments[1] : item;
        return child is { IsClass: true, IsArray: false } && IsUsers(child) ? child : null;
    }

    /// <summary>An ID is left out, since a database commonly gives it.</summary>
    private static bool CanChange(MemberInfo member, Type child) =>
        IsPlain(member.ValueType())
        && !member.Name.EndsWith("Id", StringComparison.Ordinal)
        && MemberCode.Storage(member) is { IsInitOnly: false } field
        && (member is FieldInfo or PropertyInfo { SetMethod: { IsPublic: true } or { IsAssembly: true } }
            || child.GetMethods(BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance)
                .Any(method => !method.IsSpecialName && StateWrites.Of(method, child).Contains(field)));
}
