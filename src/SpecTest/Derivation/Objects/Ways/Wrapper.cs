using System.Reflection;
using SpecTest.Printing;

namespace SpecTest.Derivation;

/// <summary>
/// How to take a value out of what a method returns: a <c>Result&lt;T&gt;</c>, an option or a union that may hold one.
/// </summary>
/// <remarks>Each library has its own such types, and so do many teams, so they are known by their shape.</remarks>
internal sealed class Wrapper
{
    private static readonly string[] s_goodFlags =
        ["IsSuccess", "IsSuccessful", "Succeeded", "Success", "IsOk", "Ok", "IsSome", "HasValue", "IsValid", "IsRight"];

    private static readonly string[] s_badFlags =
        ["IsFailure", "IsFailed", "Failed", "Failure", "IsError", "HasError", "HasErrors", "IsNone", "IsLeft"];

    private readonly MemberInfo? _value;
    private readonly MemberInfo? _flag;

    private Wrapper(MemberInfo? value, MemberInfo? flag)
    {
        _value = value;
        _flag = flag;
    }

    /// <summary>For a method that returns the value itself, or null.</summary>
    public static Wrapper None { get; } = new(null, null);

    /// <summary>Null when <paramref name="returned"/> is neither the type nor a wrapper of it.</summary>
    public static Wrapper? Of(Type returned, Type wanted)
    {
        if (returned == wanted || Nullable.GetUnderlyingType(returned) == wanted)
        {
            return None;
        }

        var isTuple = TypeFacts.TupleItems(returned) is not null;
        var mayWrap = returned.GenericTypeArguments.Contains(wanted)
            || returned.Name.EndsWith("Result", StringComparison.Ordinal);
        if (!mayWrap || !returned.IsStorable() || (returned.IsFramework() && !isTuple))
        {
            return null;
        }

        var members = returned.DataMembers().FindAll(member => member is not PropertyInfo { CanRead: false });
        var value = members
            .Where(member => (Nullable.GetUnderlyingType(member.ValueType()) ?? member.ValueType()) == wanted)
            .OrderByDescending(member => member.Name == "Value")
            .FirstOrDefault();
        if (value is null)
        {
            return null;
        }

        // A union has a flag for each case, as IsT0 beside AsT0.
        var ownFlag = value.Name.StartsWith("As", StringComparison.Ordinal) ? "Is" + value.Name[2..] : "";
        string[] names = [ownFlag, .. s_goodFlags, .. s_badFlags];
        var flag = names
            .Select(name => members.Find(member => member.Name == name && member.ValueType() == typeof(bool)))
            .FirstOrDefault(found => found is not null);

        // With no flag, only null can say that there is no value.
        var canBeNull = !wanted.IsValueType || value.ValueType() != wanted;
        return flag is not null || (canBeNull && (isTuple || !returned.IsCollection())) ? new(value, flag) : null;
    }

    /// <summary>Null when it holds no value.</summary>
    public object? Open(object? returned)
    {
        if (_value is null || returned is null)
        {
            return returned;
        }

        if (_flag is not null)
        {
            var isGood = (bool)_flag.Read(returned)! != s_badFlags.Contains(_flag.Name);
            return isGood ? _value.Read(returned) : null;
        }

        try
        {
            return _value.Read(returned);
        }
        catch (InvalidOperationException)
        {
            return null;
        }
    }

    /// <summary>The code that takes the value out of a call's result.</summary>
    /// <param name="call">The call.</param>
    /// <param name="result">The method's result.</param>
    public Code Print(Code call, ParameterInfo result)
    {
        var nullability = new NullabilityInfoContext();
        var state = _value switch
        {
            PropertyInfo property => nullability.Create(property).ReadState,
            FieldInfo field => nullability.Create(field).ReadState,
            _ => nullability.Create(result).ReadState,
        };
        var type = _value?.ValueType() ?? result.ParameterType;
        var notNull = Nullable.GetUnderlyingType(type) is not null ? "!.Value"
            : state == NullabilityState.Nullable && !type.IsValueType && !IsTypeArgument() ? "!"
            : "";
        return Code.Join(call, (_value is null ? "" : "." + Identifiers.Escape(_value.Name)) + notNull);

        // Reflection calls every unconstrained T nullable.
        bool IsTypeArgument() => _value is PropertyInfo { DeclaringType.IsGenericType: true } property
            && !AnnotatedType.Of(property, AnnotatedType.Plain(result.ParameterType)).IsNullable;
    }
}
