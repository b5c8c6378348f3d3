using System.CommandLine;
using SpecTest.Tool.Verdicts;

namespace SpecTest.Tool.Commands;

internal sealed class CheckCommand : ReportCommand
{
    private readonly Argument<string> _id = new("ID") { Description = "A requirement, such as PAY-001 or 002-billing/FR-001." };

    public CheckCommand(Host host)
        : base("check", "Run only the tests of one requirement, and give its status.", host)
    {
        _id.Validators.Add(result =>
        {
            if (result.Tokens.Any(token => string.IsNullOrWhiteSpace(token.Value)))
            {
                result.AddError("The ID is empty. Name a requirement, as in: spec-test check PAY-001");
            }
        });
        Add(_id);
    }

    protected override bool ShowsAllTests => true;

    protected override async Task<Report> ReportAsync(Workspace workspace, ParseResult parsed, CancellationToken cancellation)
    {
        var catalog = workspace.LoadSpecs();
        var citation = parsed.GetRequiredValue(_id);
        if (catalog.Find(citation) is not [var requirement])
        {
            throw new CannotVerifyException(catalog.Explain(citation));
        }

        var report = await workspace.VerifyAsync(catalog, test => Links.RequirementsOf(test, catalog).Contains(requirement), cancellation);
        return report with { Requirements = [.. report.Requirements.Where(spec => spec.Requirement == requirement)] };
    }
}
