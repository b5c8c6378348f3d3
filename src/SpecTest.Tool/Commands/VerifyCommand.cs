using System.CommandLine;
using SpecTest.Tool.Verdicts;

namespace SpecTest.Tool.Commands;

internal sealed class VerifyCommand : ReportCommand
{
    private readonly Option<bool> _failOnMissing = CommonOptions.Switch("--fail-on-missing", "Exit with 2 when a requirement has no evidence. This is the default.");
    private readonly Option<bool> _noFailOnMissing = CommonOptions.Switch("--no-fail-on-missing", "Report requirements that have no evidence, but exit with 0.");

    public VerifyCommand(Host host)
        : base("verify", "Build and run every test, and give each requirement its status.", host)
    {
        Add(_failOnMissing);
        Add(_noFailOnMissing);
        Validators.Add(result =>
        {
            if (result.GetValue(_failOnMissing) && result.GetValue(_noFailOnMissing))
            {
                result.AddError($"Give {_failOnMissing.Name} or {_noFailOnMissing.Name}, not both.");
            }
        });
    }

    protected override async Task<Report> ReportAsync(Workspace workspace, ParseResult parsed, CancellationToken cancellation) =>
        await workspace.VerifyAsync(workspace.LoadSpecs(), wanted: null, cancellation) with { FailOnMissing = !parsed.GetValue(_noFailOnMissing) };
}
