using System.Reflection;

namespace SpecTest.Stateful;

/// <summary>The flag with which a result type says whether it holds a value or an error.</summary>
/// <param name="Flag">The member.</param>
/// <param name="MeansFailure">Whether it is true for an error.</param>
/// <param name="GuardsValue">Whether the type only wraps a <c>Value</c>, which an error does not have.</param>
internal sealed record ResultStatus(MemberInfo Flag, bool MeansFailure, bool GuardsValue)
{
    private static readonly string[] s_successes =
        ["IsSuccess", "IsSuccessful", "Success", "Succeeded", "IsOk", "Ok", "HasValue", "IsSome", "Found"];

    private static readonly string[] s_failures = ["IsFailure", "IsFailed", "Failed", "IsError", "IsNone"];

    private static readonly string[] s_errorParts =
        ["Error", "Errors", "ErrorCode", "ErrorMessage", "Message", "Reason"];

    /// <param name="type">A type in a rule's result.</param>
    /// <param name="members">Its members, by what the user calls them.</param>
    public static ResultStatus? Of(Type type, List<(MemberInfo Member, string Name)> members)
    {
        var (flag, name) = members.Find(part => part.Member.ValueType() == typeof(bool)
            && s_successes.Concat(s_failures).Contains(part.Name, StringComparer.OrdinalIgnoreCase));
        if (flag is null)
        {
            return null;
        }

        var guardsValue = members.Exists(part =>
            part.Member.Name == "Value" && type.GenericTypeArguments.Contains(part.Member.ValueType()));
        return new(flag, s_failures.Contains(name, StringComparer.OrdinalIgnoreCase), guardsValue);
    }

    public bool HasFailed(object result) => (bool)Flag.Read(result)! == MeansFailure;

    /// <summary>Whether a member holds what was asked for, and not an account of the error.</summary>
    public bool IsPayload(string name) =>
        GuardsValue ? name == "Value" : !s_errorParts.Contains(name, StringComparer.OrdinalIgnoreCase);
}
