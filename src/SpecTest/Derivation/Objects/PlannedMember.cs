using System.Reflection;
using SpecTest.Inspection;

namespace SpecTest.Derivation;

/// <summary>A member that its object's creator does not take, and the facts that say how it can get a value.</summary>
internal sealed class PlannedMember
{
    /// <inheritdoc cref="MemberSlots.Of(Slot, MemberInfo, MethodBase?)"/>
    public PlannedMember(Slot owner, MemberInfo member, MethodBase? creator)
    {
        Info = member;
        Slot = MemberSlots.Of(owner, member, creator);
        Field = MemberCode.Storage(member);
        IsStored = member is not PropertyInfo { GetMethod: var getter } || getter.IsCompilerGenerated();
        HoldsPendingEvents = Field is not null
            && PendingEvents.AreIn(Field, owner.Type.Type)
            && !member.IsDefined(typeof(System.Runtime.CompilerServices.RequiredMemberAttribute));
        IsSettable = Creators.IsSettable(member);
        IsViewOfItself = IsSettable
            && Slot.Type is { IsNullable: false } type
            && (IsStored
                ? type.Type == owner.Type.Type && Packages.Include(type.Type.Assembly)
                : Field is null && !type.Type.IsFramework() && type.Type.IsAssignableFrom(owner.Type.Type));
        BasePosition = member.DeclaringType == owner.Type.Type ? null : MemberSlots.RecordPosition(member, null);
    }

    public MemberInfo Info { get; }

    public Slot Slot { get; }

    /// <summary>The field that holds its value, if that can be told.</summary>
    public FieldInfo? Field { get; }

    /// <summary>Whether it is a field or an auto-property, so that no code of the user's runs to read it.</summary>
    public bool IsStored { get; }

    public bool IsSettable { get; }

    public bool HoldsPendingEvents { get; }

    /// <summary>
    /// Whether it takes an object of its owner's type and holds no part, as a setter that copies the values does.
    /// </summary>
    public bool IsViewOfItself { get; }

    /// <summary>The position of a base record that declares it.</summary>
    public ParameterInfo? BasePosition { get; }

    /// <summary>
    /// Whether it is simply assigned. A base record's position is not: in <c>record Circle() : Shape("round")</c> the
    /// subtype has already said what it holds.
    /// </summary>
    public bool IsAssigned => IsSettable && BasePosition is null;

    /// <summary>Whether it is a get-only collection that the object keeps, and not a copy made to be read.</summary>
    public bool IsFilledInPlace => !IsSettable && Slot.Type.Type.IsFillable() && (IsStored || HasFieldOfItsName);

    /// <summary>Whether the subtype states one value for all its objects on purpose, as it does for a tag.</summary>
    public bool IsFixedBySubtype => BasePosition is null
        ? IsGetOnlyOverride
        : !BasePosition.IsOptional && BaseHasOneConstructor;

    private bool IsGetOnlyOverride => Info is PropertyInfo { SetMethod: null, GetMethod: { } getter }
        && getter.GetBaseDefinition().DeclaringType != getter.DeclaringType;

    private bool BaseHasOneConstructor => Info.DeclaringType!.GetConstructors(TypeQueries.Declared)
        .Count(constructor => !constructor.IsStatic && !Creators.IsCopy(constructor)) == 1;

    private bool HasFieldOfItsName => Array.Exists(
        Info.DeclaringType!.GetFields(BindingFlags.NonPublic | BindingFlags.Instance),
        other => string.Equals(other.Name.TrimStart('_'), Info.Name, StringComparison.OrdinalIgnoreCase));
}
