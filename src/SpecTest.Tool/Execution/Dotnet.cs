using System.ComponentModel;
using System.Diagnostics;
using System.Text;

namespace SpecTest.Tool.Execution;

/// <param name="ExitCode">The process's exit code.</param>
/// <param name="Lines">Standard output and standard error, interleaved.</param>
internal sealed record ProcessResult(int ExitCode, IReadOnlyList<string> Lines);

/// <summary>Runs the <c>dotnet</c> command in the project root, so that the project's <c>global.json</c> picks the SDK.</summary>
internal sealed class Dotnet(string root, IActivity activity)
{
    private const int MostLinesKept = 2000;

    /// <summary>A server that a test or the build leaves running holds the pipes open for good.</summary>
    private static readonly TimeSpan LastOutputWait = TimeSpan.FromSeconds(2);

    public async Task<ProcessResult> RunAsync(
        IEnumerable<string> arguments, IReadOnlyDictionary<string, string> environment, Action<string>? onLine, CancellationToken cancellation)
    {
        var lines = new Queue<string>();
        using var process = Start(arguments, environment);
        process.StandardInput.Close();
        var reading = Task.WhenAll(ReadAsync(process.StandardOutput), ReadAsync(process.StandardError));
        await using (cancellation.Register(() => process.Kill(entireProcessTree: true)))
        {
            await process.WaitForExitAsync(CancellationToken.None);
        }

        cancellation.ThrowIfCancellationRequested();
        await Task.WhenAny(reading, Task.Delay(LastOutputWait, cancellation));
        lock (lines)
        {
            return new ProcessResult(process.ExitCode, [.. lines]);
        }

        async Task ReadAsync(StreamReader output)
        {
            while (await output.ReadLineAsync(cancellation) is { } line)
            {
                lock (lines)
                {
                    lines.Enqueue(line);
                    if (lines.Count > MostLinesKept)
                    {
                        lines.Dequeue();
                    }

                    activity.Detail(line);
                    onLine?.Invoke(line);
                }
            }
        }
    }

    private Process Start(IEnumerable<string> arguments, IReadOnlyDictionary<string, string> environment)
    {
        var host = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH");
        var start = new ProcessStartInfo(File.Exists(host) ? host : "dotnet", arguments)
        {
            WorkingDirectory = root,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,
            Environment = { ["DOTNET_NOLOGO"] = "1" },
        };
        foreach (var (name, value) in environment)
        {
            start.Environment[name] = value;
        }

        activity.Detail("> dotnet " + string.Join(' ', start.ArgumentList));
        try
        {
            return Process.Start(start)!;
        }
        catch (Win32Exception)
        {
            throw new CannotVerifyException("The dotnet command could not be started. Install the .NET SDK, and put dotnet on the PATH.");
        }
    }
}
