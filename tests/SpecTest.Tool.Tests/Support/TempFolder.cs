namespace SpecTest.Tool.Tests.Support;

/// <summary>A folder whose name has a space and characters that MSBuild treats specially.</summary>
public sealed class TempFolder : IDisposable
{
    public TempFolder(params (string Name, string Text)[] files)
    {
        foreach (var (name, text) in files)
        {
            Write(name, text);
        }
    }

    public string Path { get; } = Directory.CreateTempSubdirectory("spec test (x) ").FullName;

    public string PathOf(string name) => System.IO.Path.GetFullPath(name, Path);

    public void Write(string name, string text)
    {
        Directory.CreateDirectory(System.IO.Path.GetDirectoryName(PathOf(name))!);
        File.WriteAllText(PathOf(name), text);
    }

    public void Dispose() => Directory.Delete(Path, recursive: true);
}
