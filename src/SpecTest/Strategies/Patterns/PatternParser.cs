using System.Globalization;
using System.Text.RegularExpressions;

namespace SpecTest.Strategies.Patterns;

/// <summary>Reads the structure of a pattern. <see cref="Regex"/> has accepted it first, so nothing here meets bad syntax.</summary>
internal sealed partial class PatternParser(string text)
{
    private const int DeepestNesting = 100;

    private readonly Regex _regex = Validate(text);
    private RegexOptions _options;
    private int _position;
    private int _unnamedGroups;
    private int _depth;

    /// <summary>The constructs that generation passes over, so that each string has to be checked against the pattern.</summary>
    public List<string> CheckedConstructs { get; } = [];

    /// <summary>Whether the pattern may end in a comment that runs to the end of the line.</summary>
    public bool EndsInFreeSpacing => _options.HasFlag(RegexOptions.IgnorePatternWhitespace);

    public PatternNode Parse()
    {
        List<PatternNode> options = [Sequence()];
        while (Take("|"))
        {
            options.Add(Sequence());
        }

        return options is [var only] ? only : new AlternationNode([.. options]);
    }

    private static Regex Validate(string pattern)
    {
        try
        {
            return new Regex(pattern);
        }
        catch (ArgumentException invalid)
        {
            throw new ConfigurationException($"The pattern is not a regular expression. {invalid.Message}", invalid);
        }
    }

    private PatternNode Sequence()
    {
        var parts = new List<PatternNode>();
        for (SkipBlanks(); _position < text.Length && text[_position] is not ('|' or ')'); SkipBlanks())
        {
            parts.Add(Quantified(Atom()));
        }

        return parts is [var only] ? only : new SequenceNode([.. parts]);
    }

    private PatternNode Quantified(PatternNode atom)
    {
        SkipBlanks();
        if (Take(Quantifier()) is not { } quantifier)
        {
            return atom;
        }

        // A lazy repeat matches the same whole strings as a greedy one.
        SkipBlanks();
        Take("?");
        var (fewest, most) = quantifier.Value switch
        {
            "*" => (0, PatternNode.Unbounded),
            "+" => (1, PatternNode.Unbounded),
            "?" => (0, 1),
            _ => (Number(quantifier.Groups[1].Value), quantifier.Groups[2].Success ? Number(quantifier.Groups[2].Value) : Number(quantifier.Groups[1].Value)),
        };
        return atom is RunNode { Min: 1, Max: 1 } run ? run.Repeated(fewest, most) : new RepeatNode(atom, fewest, most);

        static int Number(string digits) => digits == "" ? PatternNode.Unbounded : int.Parse(digits, CultureInfo.InvariantCulture);
    }

    private PatternNode Atom()
    {
        var start = _position;
        if (Take(Anchor()) is { Value: var anchor })
        {
            var isAtItsEnd = anchor is "^" or @"\A" or @"\G" ? start == 0 : anchor is not (@"\b" or @"\B") && _position == text.Length;
            return isAtItsEnd ? new LiteralNode("") : Checked($"the anchor {anchor}", new LiteralNode(""));
        }

        if (Backreference().Match(text, start) is { Success: true } reference && GroupCalled(reference.Groups["group"].Value) is >= 0 and var group)
        {
            _position += reference.Length;
            return Checked($"the backreference {reference.Value}", new BackreferenceNode(group));
        }

        return text[start] switch
        {
            '(' => Group(),
            '[' => Class(TakeClass()),
            '\\' or '.' => Class(Take(Escape())!.Value),
            _ when _options.HasFlag(RegexOptions.IgnoreCase) => Class(Regex.Escape(text[_position++].ToString())),
            _ => new LiteralNode(text[_position++].ToString()),
        };
    }

    private PatternNode Class(string atom) => CharacterClasses.Of(atom, _options) switch
    {
        { Count: 0 } => Checked($"the empty class {atom}", new LiteralNode("")),
        { Count: 1 } one => new LiteralNode(((char)one[0]).ToString()),
        var many => new RunNode(many, 1, 1),
    };

    private PatternNode Group()
    {
        var (start, outer) = (_position, _options);
        var opening = Take(GroupOpening()) ?? throw Unsupported(text[start + 2] == '(' ? "conditional (?(...)...)" : "balancing group (?<a-b>...)", start);
        SetOptions(opening.Groups["options"].Value);
        if (opening.Value.EndsWith(')'))
        {
            return new LiteralNode("");
        }

        var group = opening.Groups["name"].Success ? GroupCalled(opening.Groups["name"].Value)
            : opening.Value == "(" && !_options.HasFlag(RegexOptions.ExplicitCapture) ? ++_unnamedGroups
            : -1;
        var body = ++_depth <= DeepestNesting ? Parse() : throw Unsupported($"group nested more than {DeepestNesting} deep", start);
        (_options, _depth) = (outer, _depth - 1);
        Take(")");
        return opening.Value switch
        {
            "(?=" or "(?!" => Checked($"the lookahead {text[start.._position]}", new LiteralNode("")),
            "(?<=" or "(?<!" => Checked($"the lookbehind {text[start.._position]}", new LiteralNode("")),
            "(?>" => Checked($"the atomic group {text[start.._position]}", body),
            _ => group >= 0 ? new CaptureNode(body, group) : body,
        };
    }

    /// <summary>The number of the group with that name or number, or -1. A named group has a number too.</summary>
    private int GroupCalled(string name) => int.TryParse(name, CultureInfo.InvariantCulture, out var number) && _regex.GetGroupNumbers().Contains(number)
        ? number
        : _regex.GroupNumberFromName(name);

    private void SetOptions(string letters)
    {
        var on = true;
        foreach (var letter in letters.ToUpperInvariant())
        {
            on = letter == '+' || (on && letter != '-');
            var option = letter switch
            {
                'I' => RegexOptions.IgnoreCase,
                'N' => RegexOptions.ExplicitCapture,
                'S' => RegexOptions.Singleline,
                'X' => RegexOptions.IgnorePatternWhitespace,
                _ => RegexOptions.None,
            };
            _options = on ? _options | option : _options & ~option;
        }
    }

    // A bracket can be escaped, literal, or the end of a subtraction. The class ends at the first that Regex takes for its end.
    private string TakeClass()
    {
        for (var start = _position; ;)
        {
            _position = text.IndexOf(']', _position + 1);
            try
            {
                var whole = new Regex(text[start..(_position + 1)]).ToString();
                _position++;
                return whole;
            }
            catch (RegexParseException) when (text.IndexOf(']', _position + 1) >= 0)
            {
                // The class goes on.
            }
        }
    }

    private void SkipBlanks() => Take(EndsInFreeSpacing ? FreeSpacing() : Comments());

    private PatternNode Checked(string construct, PatternNode node)
    {
        CheckedConstructs.Add(construct);
        return node;
    }

    private ConfigurationException Unsupported(string construct, int offset) =>
        new($"Cannot generate the pattern {text}: the {construct} at offset {offset} is not supported. Write the pattern without it, or compose a strategy.");

    private bool Take(string token)
    {
        var isNext = text.AsSpan(_position).StartsWith(token);
        _position += isNext ? token.Length : 0;
        return isNext;
    }

    private Match? Take(Regex token)
    {
        var match = token.Match(text, _position);
        _position += match.Length;
        return match.Success ? match : null;
    }

    [GeneratedRegex(@"\G(?:[*+?]|\{([0-9]+)(?:,([0-9]*))?\})")]
    private static partial Regex Quantifier();

    [GeneratedRegex(@"\G(?:[$^]|\\[AGZzbB])")]
    private static partial Regex Anchor();

    [GeneratedRegex(@"\G\\(?:k?<(?<group>\w+)>|k?'(?<group>\w+)'|(?<group>[1-9][0-9]*))")]
    private static partial Regex Backreference();

    [GeneratedRegex(@"\G(?:\.|\\(?:[pP]\{[^}]*\}|x..|u....|c.|[0-7]{1,3}|.))", RegexOptions.Singleline)]
    private static partial Regex Escape();

    [GeneratedRegex(@"\G\((?:(?!\?)|\?(?:[=!>]|<[=!]|<(?<name>\w+)>|'(?<name>\w+)'|(?<options>[imnsxIMNSX+-]*)[:)]))")]
    private static partial Regex GroupOpening();

    [GeneratedRegex(@"\G(?:\(\?#[^)]*\))*")]
    private static partial Regex Comments();

    [GeneratedRegex(@"\G(?:\(\?#[^)]*\)|[ \t\n\f\r]|#[^\n]*)*")]
    private static partial Regex FreeSpacing();
}
