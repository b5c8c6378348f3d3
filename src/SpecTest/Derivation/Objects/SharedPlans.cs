using System.Reflection;

namespace SpecTest.Derivation;

/// <summary>What the plans of all the types in one derivation have in common.</summary>
internal sealed class SharedPlans
{
    private readonly Dictionary<(Type, string), MemberWatch> _watches = [];

    /// <summary>Subtypes share the watch on an inherited member, which may be constant in each and still differ between them.</summary>
    public MemberWatch WatchOn(MemberInfo[] route)
    {
        var key = (route[0].DeclaringType!, string.Join('.', route.Select(member => member.Name)));
        return _watches.GetValueOrDefault(key) ?? (_watches[key] = new(route));
    }
}
