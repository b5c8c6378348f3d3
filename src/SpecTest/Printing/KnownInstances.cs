using System.Collections.Concurrent;
using System.Reflection;
using SpecTest.Inspection;

namespace SpecTest.Printing;

/// <summary>
/// The static members, such as <c>Maybe.None</c>, that generation reads anyway, so that it is safe to read them again.
/// </summary>
internal static class KnownInstances
{
    private static readonly ConcurrentDictionary<Type, MemberInfo[]> s_instances = new();

    public static void Add(Type type, MemberInfo[] instances) => s_instances[type] = instances;

    /// <summary>The static member that holds this very object, or else one with the same contents.</summary>
    public static MemberInfo? Like(object value)
    {
        var members = value.GetType().Lineage().SelectMany(type => s_instances.GetValueOrDefault(type, [])).ToList();
        return members.Find(member => ReferenceEquals(Read(member), value))
            ?? members.Find(member => Contents.AreSame(Read(member), value));
    }

    private static object? Read(MemberInfo member)
    {
        try
        {
            return member.Read(null);
        }
        catch (Exception)
        {
            // Generation has reported that already.
            return null;
        }
    }
}
