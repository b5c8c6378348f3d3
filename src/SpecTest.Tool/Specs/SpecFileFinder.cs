namespace SpecTest.Tool.Specs;

/// <param name="Path">The file's absolute path.</param>
/// <param name="Qualifier">What stands before the slash in its requirements' qualified IDs.</param>
internal sealed record SpecFile(string Path, string Qualifier);

/// <summary>Decides which Markdown files hold requirements.</summary>
internal static class SpecFileFinder
{
    private const string SpecKitFile = "spec.md";
    private static readonly string[] DefaultFolders = ["design/specs", "specs"];

    /// <param name="root">The project root.</param>
    /// <param name="entries">Folders, files or globs; null for the default folder.</param>
    public static IReadOnlyList<SpecFile> Find(string root, IReadOnlyList<string>? entries) =>
        [.. (entries ?? [DefaultFolder(root)]).SelectMany(entry => Expand(root, entry)).DistinctBy(file => file.Path, Paths.Comparer)];

    /// <summary>The folder that is read when none is named, or would be once it is made.</summary>
    public static string UsualFolder(string root) => ExistingFolder(root) ?? DefaultFolders[UsesSpecKit(root) ? 1 : 0];

    public static string? ExistingFolder(string root) => DefaultFolders.FirstOrDefault(folder => Directory.Exists(Paths.Resolve(root, folder)));

    private static string DefaultFolder(string root) =>
        ExistingFolder(root)
        ?? throw new CannotVerifyException(
            $"No requirements found: {root} has neither design/specs nor specs. Run spec-test init, create design/specs/NAME.md with a line such as "
            + "\"- **PAY-001**: No cent is lost\", or name your spec files with --specs or the specs setting.");

    /// <summary>The files of one entry, which may be none.</summary>
    public static List<SpecFile> Match(string root, string entry)
    {
        var path = Paths.Resolve(root, entry);
        if (File.Exists(path))
        {
            return [Qualify(Path.GetDirectoryName(path)!, path)];
        }

        var (folder, matches) = Paths.SplitGlob(path);
        return Paths.Walk(folder, child => !IsDraft(child.Name) && !IsSpecKitChecklists(root, child))
            .Where(file => Paths.HasExtension(file, ".md") && !IsDraft(Path.GetFileName(file)) && matches(file))
            .Where(file => IsSpecKitFile(file) || !IsInSpecKitFeature(file, folder))
            .Select(file => Qualify(folder, file))
            .ToList();
    }

    private static List<SpecFile> Expand(string root, string entry)
    {
        var files = Match(root, entry);
        var path = Paths.Resolve(root, entry);
        var fault = Directory.Exists(Paths.SplitGlob(path).Folder) ? "has no spec files (*.md, not starting with _)" : "does not exist";
        return files.Count > 0
            ? files
            : throw new CannotVerifyException(
                $"No requirements found: {Paths.Show(root, path)} {fault}. Name the folders, files or globs to read with --specs or the specs setting.");
    }

    private static SpecFile Qualify(string folder, string file)
    {
        var named = IsSpecKitFile(file) ? Path.GetDirectoryName(file)! : Path.ChangeExtension(file, null);
        return new SpecFile(file, named == folder ? Path.GetFileName(folder) : Paths.Show(folder, named));
    }

    private static bool IsDraft(string name) => name.StartsWith('_');

    private static bool IsSpecKitFile(string file) => Path.GetFileName(file).Equals(SpecKitFile, StringComparison.OrdinalIgnoreCase);

    /// <summary>A feature's subfolders, such as <c>checklists</c>, restate its requirements as its plan does.</summary>
    private static bool IsInSpecKitFeature(string path, string top) =>
        path != top && Path.GetDirectoryName(path) is { } folder && (IsSpecKitFeature(folder) || IsInSpecKitFeature(folder, top));

    /// <summary>Spec Kit writes a feature's checklists before its plan.</summary>
    private static bool IsSpecKitChecklists(string root, DirectoryInfo folder) =>
        folder.Name == "checklists" && UsesSpecKit(root) && File.Exists(Path.Combine(folder.Parent!.FullName, SpecKitFile));

    private static bool UsesSpecKit(string root) => Directory.Exists(Path.Combine(root, ".specify"));

    private static bool IsSpecKitFeature(string folder) =>
        File.Exists(Path.Combine(folder, SpecKitFile))
        && (File.Exists(Path.Combine(folder, "plan.md")) || File.Exists(Path.Combine(folder, "tasks.md")));
}
