using SpecTest.Coverage;
using SpecTest.Tool.Discovery;
using SpecTest.Tool.Execution;

namespace SpecTest.Tool.Coverage;

/// <summary>A copy of a test project's output folder in which the project's own code has probes. Disposing deletes it.</summary>
internal sealed class InstrumentedCopy : IDisposable
{
    private readonly ScratchFolder _scratch;
    private readonly LineMap _map;

    /// <param name="root">Only sources under it are measured.</param>
    /// <param name="original">The test project as it was built.</param>
    /// <param name="testAssemblies">The assemblies of every test project, which are not measured.</param>
    public InstrumentedCopy(string root, TestTarget original, IEnumerable<string> testAssemblies)
    {
        var files = Directory.GetFileSystemEntries(original.Folder, "*", SearchOption.AllDirectories);

        // obj/NAME/net8.0 lies as deep as bin/Debug/net8.0, so tests that climb from there to their data still find it.
        var obj = Path.Combine(Path.GetDirectoryName(original.Project)!, "obj");
        _scratch = new ScratchFolder(Directory.Exists(obj) ? obj : null);
        Target = original with { Assembly = Path.Combine(_scratch.Combine(original.TargetFramework), Path.GetFileName(original.Assembly)) };
        try
        {
            Copy(original.Folder, files);
            using var instrumenter = new Instrumenter(root, original.Folder);
            foreach (var assembly in OwnAssemblies.Of(original.Assembly).ExceptBy(testAssemblies.Select(Path.GetFileName), Path.GetFileName, Paths.Comparer))
            {
                if (!instrumenter.Add(assembly))
                {
                    Problems.Add(Problem.Warning($"Line coverage leaves out {Path.GetFileName(assembly)}, which has no PDB. Set its DebugType to portable or embedded."));
                }
            }

            _map = instrumenter.Write(Target.Folder, MapFile, HitsFile);
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    /// <summary>The test project, with its assembly in the copy.</summary>
    public TestTarget Target { get; }

    public string MapFile => _scratch.Combine("lines.json");

    public List<Problem> Problems { get; } = [];

    private string HitsFile => _scratch.Combine("hits");

    /// <summary>What every process that ran from the copy has reached so far.</summary>
    public IReadOnlyList<FileCoverage> Read()
    {
        using var stream = JournalReader.OpenShared(HitsFile);
        var hits = new byte[stream.Length];
        stream.ReadExactly(hits);
        var ran = _map.LinesIn(hits);
        return [.. _map.Files.Select(file => ran.TryGetValue(file.Path, out var covered)
            ? new FileCoverage(file.Path, covered, [.. file.Lines.Except(covered)])
            : new FileCoverage(file.Path, [], file.Lines))];
    }

    public void Dispose() => _scratch.Dispose();

    private void Copy(string from, string[] entries)
    {
        foreach (var entry in entries)
        {
            var (copy, isFolder) = (Path.Combine(Target.Folder, Path.GetRelativePath(from, entry)), Directory.Exists(entry));
            Directory.CreateDirectory(isFolder ? copy : Path.GetDirectoryName(copy)!);
            if (!isFolder)
            {
                File.Copy(entry, copy);
            }
        }
    }
}
