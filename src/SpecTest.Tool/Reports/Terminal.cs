using System.Globalization;
using System.Text.RegularExpressions;
using Spectre.Console;
using Spectre.Console.Rendering;

namespace SpecTest.Tool.Reports;

/// <summary>A piece of a line. Its text is never read as markup.</summary>
internal readonly record struct Styled(string Text, Style Style)
{
    public static implicit operator Styled(string text) => new(text, Style.Plain);

    public static Styled Bold(string text) => new(text, new Style(decoration: Decoration.Bold));

    public static Styled Dim(string text) => new(text, new Style(decoration: Decoration.Dim));

    public static Styled Strong(string text, Color color) => new(text, new Style(color, decoration: Decoration.Bold));
}

/// <summary>Writes lines exactly as given, never wrapped, and in colour only where a person is watching.</summary>
internal sealed partial class Terminal(TextWriter writer, IAnsiConsole? console = null)
{
    public TextWriter Writer => writer;

    /// <summary>Null when the output is plain.</summary>
    public IAnsiConsole? Console => console;

    private bool IsWorkflowLog { get; init; }

    public static Terminal Open(TextWriter writer, bool isRedirected)
    {
        if (isRedirected || Environment.GetEnvironmentVariable("NO_COLOR") is { Length: > 0 } || Environment.GetEnvironmentVariable("TERM") == "dumb")
        {
            return new Terminal(writer);
        }

        var console = AnsiConsole.Create(new AnsiConsoleSettings { Out = new AnsiConsoleOutput(writer), Interactive = InteractionSupport.Yes });
        return new Terminal(writer, console.Profile.Capabilities.Ansi ? console : null);
    }

    /// <summary>Spells out the characters that would move the cursor, start an escape sequence or reorder the line, and those that UTF-8 or XML cannot hold.</summary>
    public static string Defuse(string text) =>
        Controls().Replace(text.Replace("\r\n", "\n", StringComparison.Ordinal), SpellOut);

    /// <summary>The same stream, for a log that GitHub Actions reads: no line written through it is a workflow command.</summary>
    public Terminal InWorkflowLog() => new(writer) { IsWorkflowLog = true };

    public void Line(params IEnumerable<Styled> pieces)
    {
        var safe = pieces.Select(piece => piece with { Text = Defuse(piece.Text) }).Where(piece => piece.Text.Length > 0).ToList();
        if (console is null)
        {
            var text = string.Concat(safe.Select(piece => piece.Text));
            writer.WriteLine((IsWorkflowLog ? CommandMark().Replace(text, SpellOut) : text).Replace("\n", writer.NewLine, StringComparison.Ordinal));
        }
        else
        {
            console.Write(new Unwrapped(safe));
        }
    }

    private static string SpellOut(Match match) => @"\u" + ((int)match.Value[0]).ToString("X4", CultureInfo.InvariantCulture);

    // The runner obeys "::" at the start of a line, after any blank characters, and the older "##[" anywhere.
    [GeneratedRegex(@":(?=[\p{C}\p{M}]*:)(?<=^[\s\p{C}\p{M}]*:)|\[(?<=#[\p{C}\p{M}]*#[\p{C}\p{M}]*\[)", RegexOptions.Multiline)]
    private static partial Regex CommandMark();

    [GeneratedRegex(@"[\x00-\x08\x0B-\x1F\x7F-\x9F\u202A-\u202E\u2066-\u2069\uFFFE\uFFFF]|[\uD800-\uDBFF](?![\uDC00-\uDFFF])|[\uDC00-\uDFFF](?<![\uD800-\uDBFF].)")]
    private static partial Regex Controls();

    private sealed class Unwrapped(List<Styled> pieces) : Renderable
    {
        protected override IEnumerable<Segment> Render(RenderOptions options, int maxWidth) =>
            pieces.Select(piece => new Segment(piece.Text, piece.Style)).Append(Segment.LineBreak);
    }
}
