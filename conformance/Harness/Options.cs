namespace Harness;

internal sealed class HarnessException(string message) : Exception(message);

internal sealed record Options(string Suite, string? Packages, bool Keep, IReadOnlyList<string> Names)
{
    public static Options Parse(string[] args) => args is [var suite, .. var rest]
        ? new Options(suite, null, false, []).With(rest)
        : throw new HarnessException("Start this program through conformance/run.");

    private Options With(string[] args) => args switch
    {
        [] => this,
        ["--packages", var folder, .. var rest] => (this with { Packages = Path.GetFullPath(folder) }).With(rest),
        ["--keep", .. var rest] => (this with { Keep = true }).With(rest),
        [var name, .. var rest] when !name.StartsWith('-') => (this with { Names = [.. Names, name] }).With(rest),
        _ => throw new HarnessException("Usage: conformance/run [--packages DIR] [--keep] [NAME[:VERSION][:RUNNER]...]"),
    };
}
