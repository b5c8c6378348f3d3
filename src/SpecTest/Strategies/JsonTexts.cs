using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace SpecTest.Strategies;

/// <summary>
/// JSON as text. What is parsed from it behaves as JSON from outside does, and prints as the call that parsed it.
/// </summary>
internal static class JsonTexts
{
    public const string Null = "null";

    public static Strategy<string> Any() =>
        Strategy.Recursive(Scalars(), static inner => Strategy.OneOf(Arrays(inner), Objects(inner)));

    public static Strategy<string> Scalars() => Strategy.Weighted(
        (3, Strategy.Integers().Select(Number)),
        (4, Strategy.Text().Select(Quoted)),
        (2, Strategy.SampledFrom("false", "true")),
        (2, Strategy.Just(Null)),
        (1, Strategy.Integers<long>().Select(Number)),
        (2, Strategy.Floats(allowNaN: false, allowInfinity: false).Select(Number)),
        (1, Strategy.Decimals().Select(Number)));

    public static Strategy<string> Arrays(Strategy<string> items) =>
        Strategy.Lists(items).Select(static list => $"[{string.Join(',', list)}]");

    /// <summary>No name occurs twice in one object, as a <c>JsonObject</c> would throw when it is read.</summary>
    public static Strategy<string> Objects(Strategy<string> values) =>
        Strategy.Dictionaries(Strategy.Text(), values).Select(static members =>
            $"{{{string.Join(',', members.Select(member => $"{Quoted(member.Key)}:{member.Value}"))}}}");

    private static string Number<T>(T number)
        where T : IFormattable => number.ToString(null, CultureInfo.InvariantCulture);

    private static string Quoted(string text) =>
        $"\"{JsonEncodedText.Encode(text, JavaScriptEncoder.UnsafeRelaxedJsonEscaping)}\"";
}
