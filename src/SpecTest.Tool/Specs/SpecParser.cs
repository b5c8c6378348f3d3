using System.Text.RegularExpressions;
using Markdig;
using Markdig.Extensions.Tables;
using Markdig.Syntax;

namespace SpecTest.Tool.Specs;

/// <summary>A bold ID that defines nothing.</summary>
internal sealed record Mention(string Id, Location Location);

internal sealed record SpecDocument(List<Requirement> Requirements, List<Mention> Mentions, List<Problem> Problems);

/// <summary>Reads the requirements of one Markdown file.</summary>
internal sealed partial class SpecParser
{
    /// <summary>What may have been meant as an ID: "PAY_4", "PAY4", "PAY 4", "PAY-4ab"; not "Step 4", "IPv6" or "v4".</summary>
    public const string NearId = @"(?![vV][0-9])(?:[A-Za-z][A-Za-z0-9]*(?:[-_]+[A-Za-z0-9]+)*[-_\u2013\u2014]+ ?|[A-Z]+(?: | - ?)?|[A-Z]?[a-z]+)[.#]?[0-9][A-Za-z0-9_.-]*";

    private const string BoldId = MarkedLines.BoldStart + @"[\s\[" + MarkedLines.Quoted + "]*(?<id>" + RequirementId.Pattern + ")";

    // A hyphen needs a space after it, and a long dash no ID: "UTF-8-encoded" and "FR-001–FR-005" define nothing.
    // U+FFFD is what remains of a dash or colon in an unknown encoding.
    private const string TagsAndSeparator = @"(?:\s*(?:\[(?<tags>[^\]]*)\]|\((?:[^()]|\([^()]*\))*\)))*"
        + @"\s*(?::|-{1,3}(?=\s|\z)|[\u2013\u2014\u2015\uFFFD](?!" + RequirementId.Pattern + "))";

    private static readonly MarkdownPipeline Pipeline =
        new MarkdownPipelineBuilder().UseYamlFrontMatter().UsePipeTables().UseTaskLists().UsePreciseSourceLocation().Build();

    private readonly SpecFile _file;
    private readonly SpecDocument _document = new([], [], []);
    private readonly List<RelatedIssue> _issues;

    private SpecParser(SpecFile file, List<RelatedIssue> issues) => (_file, _issues) = (file, issues);

    public static SpecDocument Parse(SpecFile file, string markdown)
    {
        var blocks = ParseMarkdown(file, markdown).Descendants<LeafBlock>().ToList();
        var parser = new SpecParser(file, RelatedIssue.In(blocks, file.Path));
        parser._document.Problems.AddRange(parser._issues.Where(issue => issue.IsBroken).Select(issue => Problem.Warning(
            $"The related issue \"{issue.Title}\" links to \"{issue.Target}\", which does not exist. Correct or remove the link.", issue.Location)));
        foreach (var block in blocks)
        {
            parser.Read(block);
        }

        return parser._document;
    }

    /// <summary>Whether a text of any kind would define a requirement if it were read as a spec file.</summary>
    public static bool HasDefinition(string text) =>
        RawBoldId().IsMatch(Fold(text))
            && ParseMarkdown(new SpecFile("", ""), text).Descendants<LeafBlock>().SelectMany(MarkedLines.Of).Any(line => Opening(line) is not null);

    private static MarkdownDocument ParseMarkdown(SpecFile file, string markdown)
    {
        SpecLimits.CheckShape(markdown, file.Path);
        var withoutToml = TomlFrontMatter().Replace(markdown, match => new string('\n', match.ValueSpan.Count('\n')));
        try
        {
            // Text pasted from a web page has no-break spaces after its bullets, where Markdown needs plain ones.
            return Markdown.Parse(MarkedLines.Unmark(withoutToml).Replace('\u00A0', ' '), Pipeline);
        }
        catch (Exception error) when (error is ArgumentException or InvalidOperationException)
        {
            throw error.Message.Contains("deeply nested", StringComparison.Ordinal)
                ? SpecLimits.TooDeep(file.Path)
                : new CannotVerifyException($"This file cannot be read as Markdown: {error.Message}", new Location(file.Path));
        }
    }

    private void Read(LeafBlock block)
    {
        switch (block)
        {
            case ParagraphBlock or HeadingBlock:
                ReadText(MarkedLines.Of(block), canDefine: block.Parent is not TableCell);
                break;
            case FencedCodeBlock { ClosingFencedCharCount: 0 }:
                WarnOfHiddenIds(block, "code block");
                break;
            case HtmlBlock { Type: HtmlBlockType.Comment } when !block.Lines.ToString().Contains("-->", StringComparison.Ordinal):
                WarnOfHiddenIds(block, "comment");
                break;
            case HtmlBlock { Type: HtmlBlockType.InterruptingBlock or HtmlBlockType.NonInterruptingBlock }:
                _document.Mentions.AddRange(RawBoldIds(block));
                break;
        }
    }

    private void ReadText(IReadOnlyList<MarkedLine> lines, bool canDefine)
    {
        foreach (var line in lines)
        {
            var nearMiss = canDefine ? NearMiss(line) : null;
            if (nearMiss is not null)
            {
                WarnOfNearMiss(nearMiss, line.Number);
            }

            // The start of a near miss, such as the PAY-4 of PAY-4_2, is no mention.
            _document.Mentions.AddRange(Mentioned().Matches(Fold(line.Text))
                .Where(match => nearMiss is null || match.Index > 0)
                .Select(match => new Mention(match.Groups["id"].Value, At(line.Number))));
        }

        var openings = lines.Select(Opening).ToList();
        if (!canDefine || openings.FirstOrDefault() is null)
        {
            return;
        }

        for (var index = 0; index < lines.Count; index++)
        {
            if (openings[index] is { } opening)
            {
                var wrapped = lines.Skip(index + 1).TakeWhile((_, offset) => openings[index + 1 + offset] is null).Select(line => line.Text);
                var text = MarkedLines.Unmark(string.Join(' ', wrapped.Prepend(lines[index].Text)));
                Define(opening, text[opening.Length..], lines[index].Number);
            }
        }
    }

    private static Match? Opening(MarkedLine line) =>
        Mentioned().Match(Fold(line.Text)) is { Success: true, Index: 0 }
        && Definition().Match(Fold(MarkedLines.Unmark(line.Text))) is { Success: true } opening
            ? opening
            : null;

    private static string? NearMiss(MarkedLine line) =>
        line.Text.StartsWith(MarkedLines.BoldStart, StringComparison.Ordinal)
        && Opening(line) is null
        && NearDefinition().Match(Fold(MarkedLines.Unmark(line.Text))) is { Success: true } match
            ? match.Groups["id"].Value
            : null;

    private void WarnOfNearMiss(string written, int line)
    {
        var mended = BeforeNumber().Replace(written, "-", 1);
        var example = RequirementId.IsWellFormed(mended) ? mended : "PAY-001";
        _document.Problems.Add(Problem.Warning(
            $"{written} is not a requirement ID, so this line defines nothing and is not verified. An ID ends in a hyphen and a number, as in {example}.", At(line)));
    }

    private void Define(Match opening, string description, int line)
    {
        var id = opening.Groups["id"].Value;
        var tags = opening.Groups["tags"].Captures
            .SelectMany(capture => capture.Value.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries))
            .Select(tag => tag.ToLowerInvariant())
            .Distinct();
        var plain = Spaces().Replace(description, " ").Trim();
        _document.Requirements.Add(new Requirement(id, $"{_file.Qualifier}/{id}", plain, [.. tags], At(line)) { RelatedIssues = _issues });
    }

    private void WarnOfHiddenIds(LeafBlock block, string what)
    {
        if (RawBoldIds(block).FirstOrDefault() is { } hidden)
        {
            _document.Problems.Add(Problem.Warning(
                $"This {what} is never closed, so it hides {hidden.Id} on line {hidden.Location.Line} and whatever follows. Close it.", At(block.Line + 1)));
        }
    }

    private IEnumerable<Mention> RawBoldIds(LeafBlock block) =>
        (block.Lines.Lines ?? []).Take(block.Lines.Count).SelectMany(line =>
            RawBoldId().Matches(line.ToString()).Select(match => new Mention(match.Groups["id"].Value, At(line.Line + 1))));

    private Location At(int line) => new(_file.Path, line);

    /// <summary>Replaces full-width forms and word processors' hyphens with ASCII, one character for one, so that indexes hold.</summary>
    private static string Fold(string text) => System.Text.Ascii.IsValid(text) ? text : string.Create(text.Length, text, static (folded, source) =>
    {
        for (var index = 0; index < source.Length; index++)
        {
            folded[index] = source[index] switch
            {
                >= '\uFF01' and <= '\uFF5E' and var wide => (char)(wide - 0xFEE0),
                '\u2010' or '\u2011' or '\u2212' => '-',
                var other => other,
            };
        }
    });

    [GeneratedRegex(BoldId)]
    private static partial Regex Mentioned();

    [GeneratedRegex(@"\A\s*(?:(?<id>" + RequirementId.Pattern + @")|\[\s*(?<id>" + RequirementId.Pattern + @")\s*\])" + TagsAndSeparator)]
    private static partial Regex Definition();

    [GeneratedRegex(@"\A\s*\[?(?<id>" + NearId + @")\]?" + TagsAndSeparator)]
    private static partial Regex NearDefinition();

    [GeneratedRegex(@"(?<=[A-Za-z])[^A-Za-z0-9]*(?=[0-9][0-9.]*[A-Za-z]?\z)")]
    private static partial Regex BeforeNumber();

    [GeneratedRegex(@"(?:\*\*|__|<b>|<strong>)\[?(?<id>" + RequirementId.Pattern + ")")]
    private static partial Regex RawBoldId();

    [GeneratedRegex(@"\A\+\+\+\n.*?\n\+\+\+(?=\n|\z)", RegexOptions.Singleline)]
    private static partial Regex TomlFrontMatter();

    [GeneratedRegex(@"[ \t\n]+")]
    private static partial Regex Spaces();
}
