using System.Reflection;

namespace SpecTest.Derivation;

/// <summary>What the plans of all the types in one derivation have in common.</summary>
internal sealed class SharedPlans
{
    private readonly Dictionary<(Type, string), object> _made = [];

    /// <summary>
    /// Subtypes share the watch on an inherited member, which may be constant in each and still differ between them.
    /// </summary>
    /// <param name="route">The members that lead to it.</param>
    /// <param name="isHopeless">
    /// Whether nothing is drawn for the object, so that a few examples show as much as many.
    /// </param>
    public MemberWatch WatchOn(MemberInfo[] route, bool isHopeless) => Once(
        (route[0].DeclaringType!, string.Join('.', route.Select(member => member.Name)) + " varies"),
        () => new MemberWatch(route, isHopeless));

    public StateMethods MethodsOf(Type type, List<MemberInfo> members) =>
        Once((type, "its methods"), () => new StateMethods(type, members));

    /// <summary>One object for each key, whichever way or subtype asks for it.</summary>
    public T Once<T>((Type Type, string What) key, Func<T> make)
        where T : class => (T)(_made.GetValueOrDefault(key) ?? (_made[key] = make()));
}
