using System.CommandLine;
using SpecTest.Tool.Reports;
using SpecTest.Tool.Verdicts;

namespace SpecTest.Tool.Commands;

/// <summary>A command that opens a project, makes a <see cref="Report"/> of it and writes that in each format asked for.</summary>
internal abstract class ReportCommand : Command
{
    private const string StandardOutput = "-";

    private readonly CommonOptions _common = new();
    private readonly Host _host;

    protected ReportCommand(string name, string description, Host host)
        : base(name, description)
    {
        _host = host;
        foreach (var option in _common.All)
        {
            Add(option);
        }

        SetAction(async (parsed, cancellation) => (int)await RunAsync(parsed, cancellation));
    }

    protected virtual bool ShowsAllTests => false;

    /// <summary>Makes the report, apart from the problems that the workspace has gathered.</summary>
    protected abstract Task<Report> ReportAsync(Workspace workspace, ParseResult parsed, CancellationToken cancellation);

    /// <summary>The report of a command that had to stop.</summary>
    protected virtual Report ReportWithoutVerdict(string root) => new() { Root = root };

    private async Task<ExitCode> RunAsync(ParseResult parsed, CancellationToken cancellation)
    {
        var options = _common.Read(parsed);
        try
        {
            // Emptied before anything runs, so that no earlier verdict outlives a run that is killed.
            await using var jsonFile = options.Json is null or StandardOutput ? null : ReportFile.Create(_host.WorkingDirectory, options.Json);
            var progress = new ProgressDisplay(_host.Error, options.Verbose);
            var report = await progress.ShowAsync(() => TryReportAsync(options, progress, parsed, cancellation));
            new TerminalReport(report, options.Json == StandardOutput ? _host.Error : _host.Output, _host.Error, options.Verbose || ShowsAllTests).Write();
            if (options.Json is not null)
            {
                new JsonReport(report).Write(jsonFile ?? _host.Output.Writer);
            }

            return report.ExitCode;
        }
        catch (Exception error) when (error is CannotVerifyException or IOException or UnauthorizedAccessException)
        {
            var message = error is CannotVerifyException ? error.Message : $"The report cannot be written: {error.Message}";
            var report = new Report { Root = _host.WorkingDirectory, Problems = [Problem.Error(message)] };
            new TerminalReport(report, _host.Error, _host.Error, showAllTests: false).Write();
            return report.ExitCode;
        }
    }

    private async Task<Report> TryReportAsync(CommonValues options, ProgressDisplay progress, ParseResult parsed, CancellationToken cancellation)
    {
        Workspace? workspace = null;
        Report report;
        try
        {
            workspace = new Workspace(options, _host.WorkingDirectory, progress);
            report = await ReportAsync(workspace, parsed, cancellation);
        }
        catch (Exception error)
        {
            report = ReportWithoutVerdict(workspace?.Root ?? _host.WorkingDirectory) with { Problems = Explain(error) };
        }

        return report with { Problems = [.. (workspace?.Problems ?? []).Concat(report.Problems).Distinct()] };
    }

    private static IReadOnlyList<Problem> Explain(Exception error) => error switch
    {
        CannotVerifyException known => known.Problems,
        ConfigurationException { File: { } file } settings => [Problem.Error(WithoutPlace(settings.Message, file), new Location(file, settings.Line))],
        ConfigurationException or IOException or UnauthorizedAccessException => [Problem.Error(error.Message)],
        OperationCanceledException => [Problem.Error("Interrupted before there was a verdict.")],
        _ => [Problem.Error($"spec-test has a bug. Please report it with this text:\n{error}")],
    };

    /// <summary>The message opens with its file and line, which a report shows apart.</summary>
    private static string WithoutPlace(string message, string file) =>
        message.StartsWith(file, StringComparison.Ordinal) && message.IndexOf(": ", file.Length, StringComparison.Ordinal) is >= 0 and var end ? message[(end + 2)..] : message;
}
