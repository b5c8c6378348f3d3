namespace SpecTest.Tests.Support;

internal sealed class TempFolder : IDisposable
{
    public string Path { get; } = Directory.CreateTempSubdirectory("spec-test-").FullName;

    public void Dispose() => Directory.Delete(Path, recursive: true);
}
