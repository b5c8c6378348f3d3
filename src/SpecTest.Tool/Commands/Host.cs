using SpecTest.Tool.Reports;

namespace SpecTest.Tool.Commands;

/// <summary>What a command takes from the process that runs it.</summary>
internal sealed record Host(string WorkingDirectory, Terminal Output, Terminal Error)
{
    /// <summary>Null outside GitHub Actions.</summary>
    public GitHubActions? Actions { get; init; }
}
