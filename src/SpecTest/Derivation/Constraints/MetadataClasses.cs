using System.ComponentModel.DataAnnotations;
using System.Reflection;

namespace SpecTest.Derivation;

/// <summary>
/// Reads the class that a <see cref="MetadataTypeAttribute"/> names, which holds another's attributes.
/// </summary>
internal static class MetadataClasses
{
    /// <summary>The attributes of the member's namesake in the metadata class of a type, or of a base class.</summary>
    public static IEnumerable<Attribute> AttributesOf(MemberInfo member, Type owner) =>
        from type in owner.Lineage()
        from link in type.GetCustomAttributes<MetadataTypeAttribute>(inherit: false)
        from namesake in link.MetadataClassType.GetMember(member.Name)
        from attribute in Attribute.GetCustomAttributes(namesake)
        select attribute;
}
