using System.Reflection;
using System.Runtime.CompilerServices;

namespace SpecTest.Inspection;

/// <summary>Finds the code that a virtual call may run.</summary>
internal static class Overrides
{
    private static readonly ConditionalWeakTable<Assembly, Type[]> s_types = [];

    /// <summary>
    /// The methods of its name in the types that derive from its own. An overload may be among them, which errs on
    /// the side of reading too much.
    /// </summary>
    /// <param name="method">A virtual method, or one of an interface.</param>
    /// <param name="assemblies">Where to look, beside the method's own assembly.</param>
    public static List<MethodInfo> Of(MethodInfo method, Assembly[] assemblies)
    {
        var owner = method.DeclaringType!;
        var count = method.GetParameters().Length;
        return
        [
            .. assemblies.Append(owner.Assembly).Distinct()
                .SelectMany(TypesOf)
                .Where(
                    type => type.Lineage().Skip(1).Concat(type.GetInterfaces()).Any(owner.HasSameMetadataDefinitionAs))
                .SelectMany(type => type.Lineage().SelectMany(ancestor => ancestor.GetMethods(TypeQueries.Declared)))
                .Where(other => other.IsVirtual && !other.IsAbstract && other.GetParameters().Length == count)
                .Where(other => other.Name == method.Name || other.Name.EndsWith("." + method.Name, StringComparison.Ordinal)),
        ];
    }

    /// <summary>The types that can be loaded, in the order of their declarations.</summary>
    public static Type[] TypesOf(Assembly assembly) =>
        s_types.GetValue(assembly, static known => [.. Load(known).OrderBy(type => type.MetadataToken)]);

    private static IEnumerable<Type> Load(Assembly assembly)
    {
        try
        {
            return assembly.GetTypes();
        }
        catch (ReflectionTypeLoadException partly)
        {
            return partly.Types.OfType<Type>();
        }
    }
}
