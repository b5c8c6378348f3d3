using System.ComponentModel.DataAnnotations;
using System.Reflection;

namespace SpecTest.Derivation;

/// <summary>What can be judged only once an object is built. Each check gives the name of what refuses the object, or null.</summary>
internal sealed class ObjectChecks(Slot slot)
{
    private readonly List<Func<object, string?>> _checks = [];
    private readonly List<MemberInfo> _neverNull = [];

    /// <summary>A member whose value was generated within its constraints, apart from those that need the whole object.</summary>
    public void AddInput(MemberInfo member, Slot input)
    {
        if (input.Attributes.Length > 0 && Constraints.Of(input) is { ObjectValidators.Count: > 0 } constraints)
        {
            var name = $"{constraints} on {input.Path}";
            _checks.Add(built => AcceptedInObject(constraints, member, built) ? null : name);
        }
    }

    /// <summary>A member whose value the object works out itself.</summary>
    public void AddOutput(MemberInfo member, Slot output)
    {
        if (output.IsReadBack && output.Attributes.Length > 0 && Constraints.Of(output) is { } constraints)
        {
            var name = $"{constraints} on {output.Path}";
            _checks.Add(built => constraints.Accepts(member.Read(built)) && AcceptedInObject(constraints, member, built) ? null : name);
        }
    }

    public void AddNeverNull(MemberInfo member) => _neverNull.Add(member);

    /// <summary>A get-only member whose object was filled in place.</summary>
    public void AddNested(MemberInfo member, ObjectChecks inner)
    {
        if (inner.Combined(refusesNull: false) is { } check)
        {
            _checks.Add(built => check(member.Read(built)!));
        }
    }

    /// <summary>All the checks as one, or null when there are none.</summary>
    public Func<object, string?>? Combined(bool refusesNull)
    {
        // As with Validator, an object's own rules may take its members to be valid.
        List<Func<object, string?>> checks = [.. _neverNull.Where(_ => refusesNull).Select(NeverNull), .. _checks];
        foreach (var validator in slot.Type.Type.GetCustomAttributes<ValidationAttribute>())
        {
            checks.Add(built => validator.Accepts(built, built, null) ? null : $"{validator.GetType().Name} on {slot.Type}");
        }

        if (slot.Type.Type.IsAssignableTo(typeof(IValidatableObject)))
        {
            checks.Add(built => ((IValidatableObject)built)
                .Validate(new ValidationContext(built))?.FirstOrDefault(result => result != ValidationResult.Success) is { } error
                ? $"{slot.Type}.Validate ({error.ErrorMessage})"
                : null);
        }

        return checks.Count == 0 ? null : built => checks.Select(check => check(built)).FirstOrDefault(refusal => refusal is not null);
    }

    private Func<object, string?> NeverNull(MemberInfo member) => built => member.Read(built) is not null ? null : throw slot.CannotGenerate(
        $"its member {member.Name} is not nullable, yet the constructor leaves it null and it has no public setter");

    private static bool AcceptedInObject(Constraints constraints, MemberInfo member, object built) =>
        constraints.ObjectValidators.TrueForAll(validator => validator.Accepts(member.Read(built), built, member.Name));
}
