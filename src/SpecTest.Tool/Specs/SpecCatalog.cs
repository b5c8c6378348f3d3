using System.Text;
using SpecTest.Configuration;

namespace SpecTest.Tool.Specs;

/// <summary>Every requirement of a project, and the way from a cited ID to the one that it means.</summary>
internal sealed class SpecCatalog(IReadOnlyList<Requirement> requirements)
{
    private static readonly StringComparer IgnoringCase = StringComparer.OrdinalIgnoreCase;

    private readonly ILookup<string, Requirement> _byId = requirements.ToLookup(requirement => requirement.Id, IgnoringCase);
    private readonly ILookup<string, Requirement> _byQualifiedId = requirements.ToLookup(requirement => requirement.QualifiedId, IgnoringCase);

    public IReadOnlyList<Requirement> Requirements => requirements;

    /// <summary>Reads the files, adding what is wrong with them to <paramref name="problems"/>.</summary>
    public static SpecCatalog Load(IReadOnlyList<SpecFile> files, Encoding? legacy, List<Problem> problems)
    {
        var documents = files.AsParallel().AsOrdered().Select(file => TryRead(file, legacy)).ToList();
        var catalog = new SpecCatalog([.. documents.SelectMany(document => document.Requirements)]);
        problems.AddRange(documents.SelectMany(document => document.Problems));
        problems.AddRange(catalog.Duplicates());
        problems.AddRange(documents
            .SelectMany(document => document.Mentions.DistinctBy(mention => mention.Id, IgnoringCase))
            .Where(mention => !catalog._byId.Contains(mention.Id))
            .Select(mention => Problem.Warning(
                $"{mention.Id} is in bold but defined nowhere, so it is not verified. To define it, open a list item, paragraph "
                + $"or heading with \"**{mention.Id}**: description\".",
                mention.Location)));
        if (catalog.Requirements.Count == 0 && !problems.Any(problem => problem.Severity == Severity.Error))
        {
            problems.Add(Problem.Error(
                $"No requirements found in {Wording.Count(files.Count, "spec file")}. Write one as \"- **PAY-001**: No cent is lost\".",
                files.Count == 1 ? new Location(files[0].Path) : null));
        }

        return catalog;
    }

    /// <summary>The requirements that a citation can mean: none when it is unknown, several when it is ambiguous.</summary>
    public IReadOnlyList<Requirement> Find(string citation) => [.. (IsQualified(citation) ? _byQualifiedId : _byId)[citation]];

    /// <summary>The shortest ID that means this requirement alone.</summary>
    public string NameOf(Requirement requirement) => _byId[requirement.Id].Count() > 1 ? requirement.QualifiedId : requirement.Id;

    /// <summary>Why a citation does not mean exactly one requirement, and what to write instead.</summary>
    public string Explain(string citation)
    {
        if (Find(citation) is { Count: > 1 } choices)
        {
            return $"{citation} is defined in more than one file. Write {Wording.List([.. choices.Select(choice => choice.QualifiedId)], "or")}.";
        }

        var nearest = NearestSpelling.Find(citation, requirements.Select(requirement => IsQualified(citation) ? requirement.QualifiedId : requirement.Id));
        var advice = nearest is null
            ? "spec-test list-specs shows the IDs that there are."
            : $"Did you mean {Wording.List([.. Find(nearest).Select(NameOf)], "or")}?";
        return $"{citation} is in no spec file. {advice}";
    }

    private static bool IsQualified(string citation) => citation.Contains('/', StringComparison.Ordinal);

    /// <summary>A file that is refused does not hide what is wrong with the others.</summary>
    private static SpecDocument TryRead(SpecFile file, Encoding? legacy)
    {
        try
        {
            return Read(file, legacy);
        }
        catch (CannotVerifyException error)
        {
            return new SpecDocument([], [], [.. error.Problems]);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return new SpecDocument([], [], [Problem.Error($"This file cannot be read: {error.Message}", new Location(file.Path))]);
        }
    }

    private static SpecDocument Read(SpecFile file, Encoding? legacy)
    {
        var (text, isExact) = SpecDecoder.Decode(SpecLimits.Read(file.Path), legacy);
        var document = SpecParser.Parse(file, text);
        if (!isExact)
        {
            document.Problems.Add(Problem.Warning(
                "This file is neither UTF-8 nor UTF-16, so some of its text is unreadable. Save it as UTF-8, or name its encoding "
                + "in spec-test.toml, as in encoding = \"windows-1252\".",
                new Location(file.Path, text.AsSpan(0, text.IndexOf('\uFFFD', StringComparison.Ordinal)).Count('\n') + 1)));
        }

        return document;
    }

    private IEnumerable<Problem> Duplicates() =>
        from same in _byQualifiedId
        let first = same.First().Location
        from again in same.Skip(1)
        select Problem.Error(
            again.Location.File == first.File
                ? $"{again.Id} is defined twice in this file, first on line {first.Line}. Give one of them another ID."
                : $"{again.QualifiedId} is also the qualified ID of a requirement in {first.File}. Rename a file, or list a specs folder that holds both.",
            again.Location);
}
