using System.Collections.Concurrent;
using System.Reflection;

namespace SpecTest.Printing;

/// <summary>
/// The types that are generated in several ways, such as <c>Result.Success()</c> and <c>Result.Failure(error)</c>. Names cannot
/// tell which way made a value; but generation calls these creators anyway, so it is safe to try each and compare.
/// </summary>
internal static class KnownWays
{
    private static readonly ConcurrentDictionary<Type, (MethodBase[] Creators, MemberInfo[] Instances)> s_ways = new();

    public static void Add(Type type, MethodBase[] creators, MemberInfo[] instances) => s_ways[type] = (creators, instances);

    /// <summary>The static member that holds a value like this one.</summary>
    public static MemberInfo? InstanceLike(object value) => s_ways.TryGetValue(value.GetType(), out var ways)
        ? Array.Find(ways.Instances, member => Makes(() => member is FieldInfo field ? field.GetValue(null) : ((PropertyInfo)member).GetValue(null), value, []))
        : null;

    /// <summary>The shape of the creator that gives a value like this one.</summary>
    public static ObjectShape? ShapeOf(object value) => s_ways.TryGetValue(value.GetType(), out var ways)
        ? ways.Creators.Select(creator => (Creator: creator, Shape: ObjectShape.Through(value.GetType(), creator)))
            .FirstOrDefault(way => way.Shape is { } shape && Makes(() => Call(way.Creator, shape, value), value, [.. shape.Assigned, .. shape.Filled])).Shape
        : null;

    private static object? Call(MethodBase creator, ObjectShape shape, object value)
    {
        var arguments = Array.ConvertAll(
            creator.GetParameters(),
            parameter => shape.Arguments.FirstOrDefault(argument => argument.Name == parameter.Name) is { } given ? given.Source.Read(value) : Type.Missing);
        return creator is ConstructorInfo constructor ? constructor.Invoke(arguments) : creator.Invoke(null, arguments);
    }

    private static bool Makes(Func<object?> make, object value, ObjectMember[] setLater)
    {
        try
        {
            return make() is { } made && made.GetType() == value.GetType() && ObjectMember.AllOf(value.GetType())
                .Where(member => member.IsField && !Array.Exists(setLater, later => later.Key == member.Key))
                .All(field => field.Read(made) is var mine && field.Read(value) is var theirs
                    && (Equals(mine, theirs) || (mine is System.Collections.ICollection copy && theirs is System.Collections.ICollection original
                        && copy.Count == original.Count)));
        }
        catch (Exception)
        {
            // This way refuses those arguments, so it did not make the value.
            return false;
        }
    }
}
