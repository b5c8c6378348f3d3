using System.ComponentModel.DataAnnotations;
using System.Reflection;
using SpecTest.Choices;
using SpecTest.Sampling;
using SpecTest.Strategies;

namespace SpecTest.Derivation;

/// <summary>
/// Makes a member with <see cref="CompareAttribute"/> repeat the one that it names, which chance seldom does. The
/// object is still checked when it is built, and that check is all there is where the repeat gets its value first.
/// </summary>
internal static class ComparedMembers
{
    /// <summary>The marks for a member's slot: that it is repeated, that it repeats another, or neither.</summary>
    /// <param name="member">A member of <paramref name="owner"/>.</param>
    /// <param name="owner">The object's type.</param>
    /// <param name="creator">What makes the object.</param>
    public static IEnumerable<Attribute> MarksOf(MemberInfo member, Type owner, MethodBase? creator) =>
        from repeat in owner.GetProperties()
        let compare = repeat.GetCustomAttribute<CompareAttribute>()
        where compare is not null && (member.Name == repeat.Name || member.Name == compare.OtherProperty)
        let original = Array.Find(owner.GetProperties(), other => other.Name == compare.OtherProperty)
        where original is not null && original.PropertyType == repeat.PropertyType
        where Turn(original, owner, creator) < Turn(repeat, owner, creator)
        select new MarkAttribute(original, isRepeat: member.Name == repeat.Name);

    public static bool IsMark(Attribute attribute) => attribute is MarkAttribute;

    /// <summary>The slot's values, as its marks say.</summary>
    public static Recipe Linked(Slot slot, Recipe values, Func<object?, bool> accepts) => slot.Attributes
        .OfType<MarkAttribute>()
        .OrderByDescending(mark => mark.IsRepeat)
        .Aggregate(values, (recipe, mark) => recipe.Then(built => (IStrategy)Activator.CreateInstance(
            typeof(LinkedStrategy<>).MakeGenericType(built.ValueType), built, mark, accepts)!));

    /// <summary>When the property gets its value: arguments come first, then setters. Null if it gets none.</summary>
    private static int? Turn(PropertyInfo property, Type owner, MethodBase? creator)
    {
        var parameters = creator?.GetParameters() ?? [];
        if (Array.Find(parameters, IsItsParameter) is { } taken)
        {
            return taken.ParameterType == property.PropertyType ? taken.Position : null;
        }

        return property.SetMethod is { IsPublic: true }
            ? parameters.Length + owner.DataMembers().FindIndex(member => member.Name == property.Name)
            : null;

        bool IsItsParameter(ParameterInfo parameter) =>
            string.Equals(parameter.Name, property.Name, StringComparison.OrdinalIgnoreCase);
    }

    [AttributeUsage(AttributeTargets.Property)]
    private sealed class MarkAttribute(PropertyInfo original, bool isRepeat) : Attribute
    {
        public PropertyInfo Original => original;

        public bool IsRepeat => isRepeat;
    }

    private sealed class LinkedStrategy<T>(Strategy<T> own, MarkAttribute mark, Func<object?, bool> accepts) : Strategy<T>
    {
        internal override bool MayRecurse => own.MayRecurse;

        internal override T Generate(ChoiceSource source)
        {
            var originals = source.Sampler.ComparedValues;
            if (!mark.IsRepeat)
            {
                var value = own.Generate(source);
                originals[mark.Original] = value;
                return value;
            }

            // A value of its own then makes the object invalid, so that both are drawn again.
            if (!originals.TryGetValue(mark.Original, out var original) || !accepts(original))
            {
                return own.Generate(source);
            }

            source.Open(GroupKind.Product, this);
            source.Close();
            return (T)original!;
        }
    }
}
