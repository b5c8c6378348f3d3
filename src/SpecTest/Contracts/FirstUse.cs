using System.Diagnostics;
using System.Reflection;

namespace SpecTest.Contracts;

/// <summary>
/// Reads a result's properties as a caller would, since an object from an initializer is judged only then.
/// </summary>
[StackTraceHidden]
internal static class FirstUse
{
    public static void Make(object result, List<MemberInfo> members)
    {
        var hasInvariant = result.GetType().Lineage().SelectMany(type => type.CustomAttributes)
            .Any(attribute => attribute.AttributeType.FullName == "SpecTest.Contracts.InvariantAttribute");
        var getters = members.OfType<PropertyInfo>().Select(property => property.GetMethod).OfType<MethodInfo>();
        foreach (var getter in getters.Where(getter => hasInvariant && getter.IsCompilerGenerated()))
        {
            var reader = typeof(Reader<>).MakeGenericType(getter.ReturnType);
            ((IReader)Activator.CreateInstance(reader)!).Read(result, getter);
        }
    }

    private interface IReader
    {
        void Read(object owner, MethodInfo getter);
    }

    /// <summary>Through a delegate, as a call by reflection may be a serializer's, and is no use.</summary>
    private sealed class Reader<T> : IReader
    {
        public void Read(object owner, MethodInfo getter) => getter.CreateDelegate<Func<T>>(owner)();
    }
}
