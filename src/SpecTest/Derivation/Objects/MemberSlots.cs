using System.Reflection;
using SpecTest.Choices;

namespace SpecTest.Derivation;

/// <summary>The slots inside an object: each member or parameter, with the attributes that constrain it.</summary>
internal static class MemberSlots
{
    /// <param name="owner">The object.</param>
    /// <param name="member">One of its fields or properties.</param>
    /// <param name="creator">What makes the object. Its parameters have slots of their own.</param>
    public static Slot Of(Slot owner, MemberInfo member, MethodBase? creator)
    {
        // A position's constraints hold however the member gets its value.
        var position = RecordPosition(member, creator);

        // The compiler moves [AllowNull] to the setter's parameter.
        var setterValue = (member as PropertyInfo)?.SetMethod?.GetParameters()[^1];
        Attribute[] attributes =
        [
            .. Attribute.GetCustomAttributes(member),
            .. AttributesOf(position),
            .. AttributesOf(setterValue),
            .. owner.Format == ChoiceFormat.First ? [] : SaidElsewhere(member, owner.Type.Type, creator),
        ];
        return new(AnnotatedType.Of(member, owner.Type), $"{owner.Path}.{member.Name}", attributes, owner.Type.Type)
        {
            Format = owner.Format,
            IsReadBack = member is not PropertyInfo { CanRead: false },
        };
    }

    /// <param name="owner">The object.</param>
    /// <param name="parameter">A parameter of its creator, or of one of its methods.</param>
    /// <param name="name">What messages call it, after the owner's path and a dot.</param>
    public static Slot Of(Slot owner, ParameterInfo parameter, string name) =>
        new(AnnotatedType.Of(parameter, owner.Type), $"{owner.Path}.{name}", AttributesOf(parameter), owner.Type.Type)
        {
            Format = owner.Format,
            Parameter = parameter,
        };

    /// <summary>The record position that declares a member, unless <paramref name="creator"/> has it.</summary>
    public static ParameterInfo? RecordPosition(MemberInfo member, MethodBase? creator) => member.DeclaringType!
        .GetConstructors(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic)
        .Where(constructor => constructor != creator && Creators.IsPositional(constructor))
        .SelectMany(constructor => constructor.GetParameters())
        .FirstOrDefault(position => position.Name == member.Name);

    private static IEnumerable<Attribute> SaidElsewhere(MemberInfo member, Type owner, MethodBase? creator) =>
        MetadataClasses.AttributesOf(member, owner).Concat(ComparedMembers.MarksOf(member, owner, creator));

    private static Attribute[] AttributesOf(ParameterInfo? parameter) =>
        parameter is null ? [] : Attribute.GetCustomAttributes(parameter);
}
