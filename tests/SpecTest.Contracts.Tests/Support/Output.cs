using System.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Emit;
using SpecTest.Contracts.Weaver;

namespace SpecTest.Contracts.Tests.Support;

/// <summary>A temporary folder that projects are built into and run from.</summary>
internal sealed class Output : IDisposable
{
    public string Folder { get; } = Directory.CreateTempSubdirectory("spectest-contracts-").FullName;

    /// <summary>Builds a program and returns what it prints.</summary>
    public static string Of(Project program)
    {
        using var output = new Output();
        return output.Run(program);
    }

    public static void Weave(string assembly, Project project) =>
        AssemblyWeaver.Weave(new WeaveOptions(assembly, [.. Project.FrameworkFiles(), .. project.Libraries], KeyFile: project.KeyFile));

    /// <summary>Compiles without weaving, and returns the assembly's path.</summary>
    public string Compile(Project project, DebugInformationFormat symbols = DebugInformationFormat.PortablePdb)
    {
        var path = Path.Combine(Folder, project.Name + ".dll");
        var (compilation, generated) = project.Compile();
        using var image = File.Create(path);
        using var pdb = symbols == DebugInformationFormat.Embedded ? null : File.Create(Path.ChangeExtension(path, ".pdb"));
        var result = compilation.Emit(image, pdb, options: new EmitOptions(debugInformationFormat: symbols));
        Assert.Empty(generated.Concat(result.Diagnostics).Where(found => found.Severity >= DiagnosticSeverity.Warning).Select(found => found.ToString()));
        return path;
    }

    public string Build(Project project, DebugInformationFormat symbols = DebugInformationFormat.PortablePdb)
    {
        var path = Compile(project, symbols);
        if (project.HasChecks)
        {
            Weave(path, project);
        }

        return path;
    }

    /// <summary>Runs in a process of its own, which has its own switches, and counts evidence only if <paramref name="journal"/> is given.</summary>
    public string Run(Project program, DebugInformationFormat symbols = DebugInformationFormat.PortablePdb, string? journal = null)
    {
        var library = typeof(RequiresAttribute).Assembly.Location;
        File.Copy(library, Path.Combine(Folder, Path.GetFileName(library)), overwrite: true);
        var runtime = Path.ChangeExtension(typeof(Output).Assembly.Location, ".runtimeconfig.json");
        var start = new ProcessStartInfo(
            Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet", ["exec", "--runtimeconfig", runtime, Build(program with { IsProgram = true }, symbols)])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["SPEC_TEST_JOURNAL"] = journal },
        };
        using var process = Process.Start(start)!;
        var printed = process.StandardOutput.ReadToEnd();
        var errors = process.StandardError.ReadToEnd();
        process.WaitForExit();
        Assert.True(process.ExitCode == 0, errors);
        return printed;
    }

    public void Dispose() => Directory.Delete(Folder, recursive: true);
}
