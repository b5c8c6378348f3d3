using System.Xml;
using Microsoft.VisualStudio.SolutionPersistence.Model;
using Microsoft.VisualStudio.SolutionPersistence.Serializer;

namespace SpecTest.Tool.Discovery;

/// <summary>Lists the project files that may be test projects. Which of them are is for MSBuild to say.</summary>
internal static class ProjectFinder
{
    /// <summary>The projects of the root's solution or, without exactly one solution, every project under the root.</summary>
    public static async Task<IReadOnlyList<string>> FindDefaultAsync(string root, CancellationToken cancellation)
    {
        var solutions = Directory.GetFiles(root).Where(IsSolution).ToList();
        return solutions.Count == 1 ? await ReadSolutionAsync(solutions[0], cancellation) : [.. Under(root)];
    }

    /// <summary>The projects that one folder, project, solution or glob names.</summary>
    public static async Task<IReadOnlyList<string>> FindAsync(string root, string entry, CancellationToken cancellation)
    {
        var path = Paths.Resolve(root, entry);
        if (File.Exists(path) && IsSolution(path))
        {
            return await ReadSolutionAsync(path, cancellation);
        }

        var (folder, matches) = Paths.SplitGlob(path);
        List<string> projects = File.Exists(path) && IsProject(path)
            ? [path]
            : [.. Under(folder).Where(project => matches(project) || matches(Path.GetDirectoryName(project)!))];
        var fault = Path.Exists(folder) ? "is not a project or a solution, and holds no project" : "does not exist";
        return projects.Count > 0
            ? projects
            : throw new CannotVerifyException($"{Paths.Show(root, path)} {fault}. Correct --tests or the tests setting.");
    }

    private static IEnumerable<string> Under(string folder) =>
        Paths.Walk(folder, child => child.Name is not ("bin" or "obj") && !child.Name.StartsWith('.')).Where(IsProject);

    private static bool IsProject(string path) => Paths.HasExtension(path, ".csproj", ".fsproj", ".vbproj");

    private static bool IsSolution(string path) => Paths.HasExtension(path, ".sln", ".slnx");

    private static async Task<IReadOnlyList<string>> ReadSolutionAsync(string path, CancellationToken cancellation)
    {
        try
        {
            var solution = await SolutionSerializers.GetSerializerByMoniker(path)!.OpenAsync(path, cancellation);
            return [.. solution.SolutionProjects.Select(project => Paths.Resolve(Path.GetDirectoryName(path)!, project.FilePath)).Where(IsProject)];
        }
        catch (Exception error) when (error is SolutionException or XmlException)
        {
            throw new CannotVerifyException(
                $"This solution cannot be read: {error.Message} Mend it, or name the test projects with --tests.", new Location(path));
        }
    }
}
