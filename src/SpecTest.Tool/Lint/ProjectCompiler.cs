using SpecTest.Tool.Execution.Processes;
using SpecTest.Tool.Foundation;
using SpecTest.Tool.Targets;

namespace SpecTest.Tool.Lint;

/// <summary>Compiles a test project as its build would, with our analyzers added, into a scratch folder.</summary>
internal sealed class ProjectCompiler(Dotnet dotnet)
{
    public const string AnalyzerFile = "SpecTest.Analyzers.dll";

    private readonly Dictionary<string, bool> _generatorFolders = [];

    public static string OutputOf(TestTarget target, ScratchFolder scratch) => scratch.Combine(Path.GetFileName(target.Assembly));

    /// <param name="target">A C# project, described with its compiler's arguments.</param>
    /// <param name="scratch">Takes the assembly.</param>
    /// <param name="switches">Further arguments for the compiler.</param>
    /// <param name="onLine">Takes each line that it prints.</param>
    /// <param name="cancellation">Ends it.</param>
    public async Task<ProcessResult> RunAsync(
        TestTarget target, ScratchFolder scratch, IEnumerable<string> switches, Action<string>? onLine, CancellationToken cancellation)
    {
        var folder = Path.GetDirectoryName(target.Project)!;
        var responses = scratch.Combine("compile.rsp");
        await File.WriteAllLinesAsync(
            responses,
            [
                .. CompilerArguments.Keep(target.Compiler!.Arguments, path => HasGenerator(Path.GetDirectoryName(Paths.Resolve(folder, path))!)),
                $"/analyzer:\"{Path.Combine(AppContext.BaseDirectory, AnalyzerFile)}\"",
                $"/out:\"{OutputOf(target, scratch)}\"", "/preferreduilang:en", "/utf8output", "/fullpaths",
                .. switches,
            ],
            cancellation);
        var launch = new Launch(["exec", target.Compiler.Program, "/noconfig", "@" + responses]) { WorkingDirectory = folder };
        return await dotnet.RunAsync(launch, onLine, cancellation);
    }

    private bool HasGenerator(string folder) =>
        _generatorFolders.TryGetValue(folder, out var has) ? has : _generatorFolders[folder] = CompilerArguments.FolderServesGenerator(folder);
}
