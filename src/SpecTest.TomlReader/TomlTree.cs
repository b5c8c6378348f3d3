using Tomlyn;
using Tomlyn.Parsing;
using Tomlyn.Syntax;
using Node = System.Tuple<object?, int, string>;
using Table = System.Collections.Generic.Dictionary<string, System.Tuple<object?, int, string>>;

namespace SpecTest.TomlReader;

/// <summary>
/// Parses TOML into types of the base library, the only ones that both load contexts share. A node is its value, its line
/// and its source text. A value is a string, bool, decimal (an integer), double, list of nodes, dictionary of nodes,
/// or null (a date or time).
/// </summary>
internal static class TomlTree
{
    /// <exception cref="FormatException">The text is not TOML. <c>Data["line"]</c> says where.</exception>
    public static Node Parse(string text)
    {
        var document = ParseSyntax(text);
        if (document.Diagnostics.FirstOrDefault(found => found.Kind == DiagnosticMessageKind.Error) is { } error)
        {
            throw new FormatException(error.Message) { Data = { ["line"] = error.Span.Start.Line + 1 } };
        }

        var root = new Table();
        AddAll(root, document.KeyValues);
        foreach (var header in document.Tables)
        {
            var path = Path(header.Name!);
            var line = Line(header.Name!);
            if (header is TableArraySyntax)
            {
                var parent = Descend(root, path[..^1], line);
                parent.TryAdd(path[^1], new Node(new List<Node>(), line, "a list of tables"));
                (parent[path[^1]].Item1 as List<Node>)?.Add(TableNode([], line));
            }

            AddAll(Descend(root, path, line), header.Items);
        }

        return TableNode(root, 1);
    }

    private static DocumentSyntax ParseSyntax(string text)
    {
        try
        {
            // Tomlyn reads past the end of a text that stops in the middle of an escape.
            return SyntaxParser.Parse(text + "\n", "", validate: true);
        }
        catch (TomlException error)
        {
            var tooDeep = error.Message.Contains("MaxDepth", StringComparison.Ordinal);
            throw new FormatException(tooDeep ? "It nests too deeply" : error.Message) { Data = { ["line"] = error.Line } };
        }
    }

    private static void AddAll(Table table, IEnumerable<KeyValueSyntax> pairs)
    {
        foreach (var pair in pairs)
        {
            var path = Path(pair.Key!);
            var line = Line(pair.Key!);
            if (!Descend(table, path[..^1], line).TryAdd(path[^1], Read(pair.Value!, line)))
            {
                throw DefinedTwice(path[^1], line);
            }
        }
    }

    private static Table Descend(Table table, string[] path, int line)
    {
        foreach (var key in path)
        {
            table.TryAdd(key, TableNode([], line));
            table = table[key].Item1 switch
            {
                Table inner => inner,
                List<Node> and [.., { Item1: Table last }] => last,
                _ => throw DefinedTwice(key, line),
            };
        }

        return table;
    }

    private static Node Read(ValueSyntax syntax, int line)
    {
        switch (syntax)
        {
            case StringValueSyntax text:
                return new Node(text.Value ?? "", line, text.Token!.Text!);
            case BooleanValueSyntax flag:
                return new Node(flag.Value, line, flag.Token!.Text!);
            case IntegerValueSyntax integer:
                // Tomlyn wraps a hexadecimal literal above long.MaxValue around to a negative number.
                var wrapped = integer.Value < 0 && !integer.Token!.Text!.StartsWith('-');
                return new Node(wrapped ? (ulong)integer.Value : (decimal)integer.Value, line, integer.Token!.Text!);
            case FloatValueSyntax number:
                return new Node(number.Value, line, number.Token!.Text!);
            case ArraySyntax array:
                return new Node(array.Items.Select(item => Read(item.Value!, Line(item.Value!))).ToList(), line, "a list");
            case InlineTableSyntax inline:
                var table = new Table();
                AddAll(table, inline.Items.Select(item => item.KeyValue!));
                return TableNode(table, line);
            default:
                return new Node(null, line, "a date or time");
        }
    }

    private static Node TableNode(Table table, int line) => new(table, line, "a table");

    private static string[] Path(KeySyntax key) => [Name(key.Key!), .. key.DotKeys.Select(dotted => Name(dotted.Key!))];

    private static string Name(BareKeyOrStringValueSyntax key) =>
        (key is BareKeySyntax bare ? bare.Key!.Text : ((StringValueSyntax)key).Value) ?? "";

    private static int Line(SyntaxNode node) => node.Span.Start.Line + 1;

    private static FormatException DefinedTwice(string key, int line) =>
        new($"The key `{key}` is already defined") { Data = { ["line"] = line } };
}
