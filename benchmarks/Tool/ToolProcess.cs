using System.Diagnostics;

namespace Benchmarks;

internal static class ToolProcess
{
    /// <summary>Runs <c>spec-test</c> to its end, start-up included.</summary>
    public static (double Seconds, int ExitCode, string Output) Time(string[] arguments)
    {
        var start = new ProcessStartInfo("dotnet", [Path.Combine(AppContext.BaseDirectory, "SpecTest.Tool.dll"), .. arguments]) { RedirectStandardOutput = true };
        var clock = Stopwatch.StartNew();
        using var process = Process.Start(start)!;
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return (clock.Elapsed.TotalSeconds, process.ExitCode, output);
    }

    /// <summary>Runs a <c>dotnet</c> command that must succeed, and gives its output.</summary>
    public static string Dotnet(string folder, params string[] arguments)
    {
        using var process = Process.Start(new ProcessStartInfo("dotnet", arguments) { WorkingDirectory = folder, RedirectStandardOutput = true })!;
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0 ? output : throw new InvalidOperationException($"dotnet {string.Join(' ', arguments)} failed:\n{output}");
    }
}
