using System.Text;
using SpecTest.Configuration;

namespace SpecTest.Tests.Configuration.Support;

/// <summary>A temporary folder that holds the given files.</summary>
internal sealed class ScratchProject : IDisposable
{
    public ScratchProject(params (string Path, string Text)[] files)
    {
        foreach (var (path, text) in files)
        {
            Write(path, Encoding.UTF8.GetBytes(text));
        }
    }

    public string Directory { get; } = System.IO.Directory.CreateTempSubdirectory("spec-test-").FullName;

    public ProjectRoot Root => ProjectRoot.At(Directory);

    public static ScratchProject WithSettings(string toml) => new(("spec-test.toml", toml));

    /// <summary>An environment that holds only the given <c>NAME=value</c> pairs.</summary>
    public static Func<string, string?> Variables(params string[] assignments) =>
        assignments.Select(assignment => assignment.Split('=', 2)).ToDictionary(pair => pair[0], pair => pair[1]).GetValueOrDefault;

    public string PathOf(string relative) => Path.GetFullPath(relative, Directory);

    public void Write(string relative, byte[] content)
    {
        System.IO.Directory.CreateDirectory(Path.GetDirectoryName(PathOf(relative))!);
        File.WriteAllBytes(PathOf(relative), content);
    }

    public ResolvedSettings Resolve(PropertySettings? own = null, params string[] variables) => ResolvedSettings.For(own, Root, Variables(variables));

    public void Dispose() => System.IO.Directory.Delete(Directory, recursive: true);
}
