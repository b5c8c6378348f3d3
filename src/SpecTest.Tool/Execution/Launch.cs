namespace SpecTest.Tool.Execution;

/// <summary>A process to start: by default the <c>dotnet</c> command, in the project root.</summary>
internal sealed record Launch(IReadOnlyList<string> Arguments)
{
    public string? Program { get; init; }

    public string? WorkingDirectory { get; init; }

    public IReadOnlyDictionary<string, string> Environment { get; init; } = new Dictionary<string, string>();

    /// <summary>Starts a test assembly that is a program, in its own folder as VSTest would. For .NET Framework it is an executable already.</summary>
    public static Launch Of(TestTarget target, IReadOnlyList<string> arguments) => Paths.HasExtension(target.Assembly, ".exe")
        ? new(arguments) { Program = target.Assembly, WorkingDirectory = target.Folder }
        : new(["exec", target.Assembly, .. arguments]) { WorkingDirectory = target.Folder };
}
