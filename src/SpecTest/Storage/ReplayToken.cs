using SpecTest.Choices;

namespace SpecTest.Storage;

/// <summary>A choice sequence as text that is safe in C#, a shell and a URL.</summary>
internal static class ReplayToken
{
    public static string Encode(ChoiceSequence example) =>
        Convert.ToBase64String(ExampleCodec.Encode(example)).TrimEnd('=').Replace('+', '-').Replace('/', '_');

    /// <exception cref="ConfigurationException">The text is no token that this version can read.</exception>
    public static ChoiceSequence Decode(string token)
    {
        var base64 = string.Concat(token.Where(unit => !char.IsWhiteSpace(unit))).Replace('-', '+').Replace('_', '/');
        var buffer = new byte[base64.Length + 3];
        var bytes = Convert.TryFromBase64String(base64.PadRight((base64.Length + 3) & ~3, '='), buffer, out var length) ? buffer[..length] : [];
        var shown = token.Length > 40 ? token[..40] + "..." : token;
        return ExampleCodec.Decode(bytes) ?? throw new ConfigurationException(ExampleCodec.IsOfLaterFormat(bytes)
            ? $"The Replay token \"{shown}\" was written by a later version of SpecTest. Update the package to replay it."
            : $"The Replay token \"{shown}\" is damaged or cut short. Copy it whole from the failure's report, or remove Replay.");
    }
}
