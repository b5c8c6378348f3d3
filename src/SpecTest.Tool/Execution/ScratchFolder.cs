namespace SpecTest.Tool.Execution;

/// <summary>A new, empty temporary folder. Results are read only from such a folder, so none can be from an earlier run.</summary>
internal sealed class ScratchFolder : IDisposable
{
    public string Path { get; } = Directory.CreateTempSubdirectory("spec-test-").FullName;

    public string Combine(string name) => System.IO.Path.Combine(Path, name);

    public void Dispose()
    {
        try
        {
            Directory.Delete(Path, recursive: true);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // On Windows a process that a test left running can hold a file open. The verdict does not depend on it.
        }
    }
}
