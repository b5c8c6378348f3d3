using System.Reflection;
using System.Text.RegularExpressions;
using SpecTest.Choices;
using SpecTest.Inspection;
using SpecTest.Sampling;

namespace SpecTest.Derivation;

/// <summary>Text that a parameter may accept: what the code's own patterns match, or what its name suggests.</summary>
internal sealed class TextHints
{
    private const int MostLiterals = 30;

    private static readonly (string Word, string Pattern)[] s_shapes =
    [
        ("mail", @"[a-z]{1,8}@example\.(com|org)"),
        ("url", @"https://example\.com/[a-z]{0,8}"),
        ("uri", @"https://example\.com/[a-z]{0,8}"),
        ("phone", @"\+?[1-9][0-9]{8,11}"),
        ("currency", "EUR|USD|GBP|JPY"),
        ("country", "DE|US|GB|JP"),
        ("zip", "[0-9]{5}"),
        ("colo", "#[0-9a-f]{6}"),
        ("version", @"[0-9]\.[1-9]?[0-9]\.[0-9](-[a-z]{1,4})?"),
        ("date", "20[0-9]{2}-(0[1-9]|1[0-2])-(0[1-9]|1[0-9]|2[0-8])"),
        ("time", "([01][0-9]|2[0-3]):[0-5][0-9](:[0-5][0-9])?"),
        ("guid", "[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}"),
        ("name", "[A-Z][a-z]{2,10}( [A-Z][a-z]{2,10})?"),
        ("code", "[A-Z]{2,3}|[A-Z0-9]{4,12}"),
        ("number", "[0-9]{1,4}|[0-9]{5,19}"),
        ("amount", @"-?[0-9]{1,4}\.[0-9]{1,2}( (EUR|USD))?"),
        ("word", "[a-z]{1,20}"),
        ("pair", "([a-z]{1,5}|[0-9]{1,3})[-:/,.=_ x]([a-z]{1,5}|[0-9]{1,3})"),
    ];

    private static readonly Strategy<string>[] s_everyday =
        Array.ConvertAll(s_shapes, shape => Strategy.Matching(shape.Pattern));

    private readonly List<Strategy<string>> _likely = [];
    private readonly string[] _literals;

    public TextHints(ParameterInfo parameter)
    {
        var method = (MethodBase)parameter.Member;
        var reached = Instructions.MethodsReached(method);

        // A pattern or a list of allowed values is commonly in a static field.
        var initializers = reached.Select(other => other.DeclaringType?.TypeInitializer)
            .OfType<MethodBase>()
            .Distinct();
        var bodies = reached.Concat(initializers).Select(other => Instructions.Of(other).ToList()).ToList();
        var patterns = bodies.Where(code => code.Exists(step => step.Operand?.DeclaringType == typeof(Regex)))
            .SelectMany(TextsIn)
            .Where(text => text.AsSpan().ContainsAny(@"^$[\"))
            .Concat(
                reached.Select(other => other.GetCustomAttribute<GeneratedRegexAttribute>()?.Pattern).OfType<string>())
            .Concat(GeneratedProperties(method.DeclaringType!));
        _likely.AddRange(patterns.Distinct().Select(Matching).OfType<Strategy<string>>());

        var words = $"{parameter.Name} {(method.GetParameters().Length == 1 ? method.DeclaringType!.Name : "")}";
        _likely.AddRange(
            s_everyday.Where((_, i) => words.Contains(s_shapes[i].Word, StringComparison.OrdinalIgnoreCase)));
        _literals = [.. bodies.SelectMany(TextsIn).Where(text => !text.Contains(' ')).Distinct().Take(MostLiterals)];
    }

    /// <summary>Null when the pattern that was picked gave nothing.</summary>
    public string? Next(ref Prng random)
    {
        if (_likely.Count > 0 && !random.OneIn(4))
        {
            return From(_likely[random.Below(_likely.Count)], random.Next());
        }

        var shaped = From(s_everyday[random.Below(s_everyday.Length)], random.Next());
        if (_literals.Length == 0 || !random.OneIn(3))
        {
            return shaped;
        }

        // A literal may be a whole value, as "EUR" is, or a prefix, as "SKU-" is.
        return _literals[random.Below(_literals.Length)] + (random.OneIn(2) ? shaped : "");
    }

    private static IEnumerable<string> TextsIn(List<Instruction> code) =>
        code.Select(step => step.Text).OfType<string>();

    private static IEnumerable<string> GeneratedProperties(Type type) => type.GetProperties(TypeQueries.Declared)
        .Select(property => property.GetCustomAttribute<GeneratedRegexAttribute>()?.Pattern)
        .OfType<string>();

    private static Strategy<string>? Matching(string pattern)
    {
        try
        {
            return Strategy.Matching(pattern);
        }
        catch (ConfigurationException)
        {
            // It is only a guess that the literal is a pattern.
            return null;
        }
    }

    private static string? From(Strategy<string> texts, ulong seed)
    {
        var scratch = new ChoiceSource();
        scratch.Start(seed, guide: null);
        try
        {
            return texts.Generate(scratch);
        }
        catch (DiscardException)
        {
            return null;
        }
    }
}
