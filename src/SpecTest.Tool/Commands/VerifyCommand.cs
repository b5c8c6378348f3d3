using System.CommandLine;
using SpecTest.Tool.Verdicts;

namespace SpecTest.Tool.Commands;

internal sealed class VerifyCommand : ReportCommand
{
    private readonly Option<bool> _failOnMissing = CommonOptions.Switch("--fail-on-missing", "Exit with 2 when a requirement has no evidence. This is the default.");
    private readonly Option<bool> _noFailOnMissing = CommonOptions.Switch("--no-fail-on-missing", "Report requirements that have no evidence, but exit with 0.");
    private readonly RunOptions _run;

    public VerifyCommand(Host host)
        : base("verify", "Build and run every test, and give each requirement its status.", host)
    {
        _run = new RunOptions(this);
        Add(_failOnMissing);
        Add(_noFailOnMissing);
        RunOptions.RefuseBoth(this, _failOnMissing, _noFailOnMissing);
    }

    protected override async Task<Report> ReportAsync(Workspace workspace, ParseResult parsed, CancellationToken cancellation) =>
        await workspace.VerifyAsync(workspace.LoadSpecs(), _run.Read(parsed), cancellation) with { FailOnMissing = !parsed.GetValue(_noFailOnMissing) };
}
