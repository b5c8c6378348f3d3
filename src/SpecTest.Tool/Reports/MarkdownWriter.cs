using System.Text.RegularExpressions;

namespace SpecTest.Tool.Reports;

/// <summary>Writes GitHub-flavoured Markdown. Every string that it takes is text, never markup.</summary>
internal sealed partial class MarkdownWriter(TextWriter writer)
{
    public void Heading(int level, string text) => Block($"{new string('#', level)} {Escape(text)}");

    public void Paragraph(string text) => Block(Escape(text));

    /// <summary>The fence is longer than any run of backticks inside, so nothing inside can close it.</summary>
    public void Code(string text, string language = "text")
    {
        var longest = Backticks().Matches(text).Select(run => run.Length).DefaultIfEmpty().Max();
        var fence = new string('`', Math.Max(3, longest + 1));
        Block($"{fence}{language}\n{Terminal.Defuse(text).TrimEnd('\n')}\n{fence}");
    }

    /// <summary>A line break in a cell stays one.</summary>
    public void Table(IReadOnlyList<string> headings, IEnumerable<IEnumerable<string>> rows)
    {
        Row(headings);
        writer.WriteLine(string.Concat(headings.Select(_ => "|---")) + "|");
        foreach (var row in rows)
        {
            Row(row);
        }

        writer.WriteLine();
    }

    private void Row(IEnumerable<string> cells) =>
        writer.WriteLine($"| {string.Join(" | ", cells.Select(cell => string.Join("<br>", Terminal.Defuse(cell).Split('\n').Select(Escape))))} |");

    private void Block(string markdown)
    {
        writer.WriteLine(markdown.Replace("\n", writer.NewLine, StringComparison.Ordinal));
        writer.WriteLine();
    }

    /// <summary>An entity, as well as a backslash, keeps a mark plain; these four have one so that no renderer's table or HTML rules come into it.</summary>
    private static string Escape(string text) => Markup().Replace(Terminal.Defuse(text).Replace('\n', ' ').Trim(), mark => mark.Value switch
    {
        "<" => "&lt;",
        ">" => "&gt;",
        "&" => "&amp;",
        "\\" => "&#92;",
        var other => "\\" + other,
    });

    // Only what could be markup where it stands, so that PAY-001 and Split_keeps_every_cent read well in the source too:
    // inline marks, an underscore at the edge of a word, the makings of links and emoji, and what opens a list.
    [GeneratedRegex(@"[\\`*\[\]<>&|~$#@]|(?<![\p{L}\p{Nd}])_|_(?![\p{L}\p{Nd}])|:(?=\S)|(?<=[wW]{3})\.|\A[-+=]|(?<=\A[0-9]+)[.)](?!\d)")]
    private static partial Regex Markup();

    [GeneratedRegex("`+")]
    private static partial Regex Backticks();
}
