using System.Text.RegularExpressions;

namespace SpecTest.Stateful;

/// <summary>What the names of parameters, members and types say about IDs.</summary>
internal static partial class IdNames
{
    /// <summary>Whether its last word is one for something that a system hands out, and later asks for.</summary>
    public static bool IsId(string name) => EndsInIdWord().IsMatch(name);

    public static bool AreSame(string name, string other) => name.Equals(other, StringComparison.OrdinalIgnoreCase);

    /// <summary>Whether one is the other with more words before it, as <c>orderId</c> is <c>Id</c>.</summary>
    public static bool Overlap(string name, string other) => EndsInWords(name, other) || EndsInWords(other, name);

    private static bool EndsInWords(string name, string end) => end.Length > 0 && name.Length > end.Length
        && name.EndsWith(end, StringComparison.OrdinalIgnoreCase) && char.IsUpper(name[^end.Length]);

    [GeneratedRegex("(^(id|guid|key|token|handle|ticket|reference)"
        + "|I[dD]|Identifier|Guid|Key|Token|Handle|Ticket|Reference|Ref)s?$")]
    private static partial Regex EndsInIdWord();
}
