using System.Text.RegularExpressions;
using SpecTest.Tool.Execution;
using SpecTest.Tool.Reports;
using SpecTest.Tool.Specs;

namespace SpecTest.Tool.Setup;

/// <summary>Prints the way from here to a passing <c>verify</c>. Every path in it starts at the user's folder.</summary>
internal sealed partial class NextSteps(string root, string workingDirectory, Terminal output)
{
    private int _step;

    /// <param name="projects">The test projects.</param>
    /// <param name="requirements">All that the project has.</param>
    /// <param name="verifyFlags">What <c>verify</c> needs in order to find this root.</param>
    public void Write(IReadOnlyList<TestTarget> projects, IReadOnlyList<Requirement> requirements, string verifyFlags)
    {
        var known = new List<(string Project, Adapter Adapter)>();
        foreach (var project in projects)
        {
            var adapter = Adapter.For(project.Packages);
            output.Line(adapter is null ? $"Found {Show(project.Project)}, but not its test framework" : $"Found {adapter.Framework} in {Show(project.Project)}");
            known.AddRange(adapter is null ? [] : [(project.Project, adapter)]);
        }

        var (home, chosen) = known.Count > 0 ? known.OrderBy(found => !Paths.HasExtension(found.Project, ".csproj")).First()
            : (projects.Count > 0 ? projects[0].Project : ProposeProject(), Adapter.Xunit2);
        if (known.Count == 0 && projects.Count > 0)
        {
            output.Line($"These steps are for {chosen.Framework}. The other adapters are {Wording.List([.. Adapter.All.Except([chosen]).Select(adapter => adapter.Package)])}.");
        }

        var lacking = known.DefaultIfEmpty((Project: home, Adapter: chosen)).Where(found => !Has(found.Project, found.Adapter)).ToList();
        if (lacking.Count > 0)
        {
            var needs = Wording.List([.. lacking.Select(found => found.Adapter.Needs).Distinct()]);
            Step($"Add the adapter, which needs {needs} or later:", [.. lacking.Select(AddPackage)]);
        }

        // The sample proves nothing about the user's own requirements, so it never cites one.
        var id = requirements.Count(requirement => requirement.Id == StarterFiles.Id) == 1 ? StarterFiles.Id : null;
        var file = Show(Path.Combine(Path.GetDirectoryName(home)!, "FirstPropertyTests.cs"));
        Step(Paths.HasExtension(home, ".csproj") ? $"Save a first property as {file}:" : "Write a first property. In C# it reads:", chosen.FirstProperty(id).Split('\n'));
        var unproven = requirements.FirstOrDefault(requirement => requirement.Id != id && !requirement.NeedsNoTest);
        Step("Verify:", $"spec-test verify{verifyFlags}{(unproven is null ? "" : " --no-fail-on-missing")}");
        output.Line();
        if (unproven is not null)
        {
            var name = new SpecCatalog(requirements).NameOf(unproven);
            output.Line($"Link your tests with [PropertyTest(\"{name}\")] or [Spec(\"{name}\")], and drop the flag once every requirement has one.");
        }

        output.Line("The build now warns of a test that cannot fail, so delete any that a template left.");
        output.Line("Failures are remembered in .hypothesis/; add it to .gitignore.");

        bool Has(string project, Adapter adapter) =>
            projects.Any(target => target.Project == project && target.Packages.Contains(adapter.Package, StringComparer.OrdinalIgnoreCase));
    }

    /// <summary>As one argument, for the shells of every system.</summary>
    public string Argument(string path) => Show(path) is var shown && PlainArgument().IsMatch(shown) ? shown : $"\"{shown}\"";

    private string ProposeProject()
    {
        var name = NotInName().Replace(Path.GetFileName(root), "") is [>= 'A', ..] plain ? plain + ".Tests" : "Project.Tests";
        var folder = Path.Combine(root, "tests", name);
        var solutions = Directory.GetFiles(root).Where(file => Paths.HasExtension(file, ".sln", ".slnx")).ToList();
        Step("There is no test project yet. Make one:", [
            $"dotnet new xunit --output {Argument(folder)}",
            .. solutions is [var solution] ? [$"dotnet sln {Argument(solution)} add {Argument(folder)}"] : Array.Empty<string>()]);
        if (Directory.GetFiles(root, "*.csproj") is [var outer, ..])
        {
            Step($"Keep the tests out of {Show(outer)}, with this in its PropertyGroup:", "<DefaultItemExcludes>$(DefaultItemExcludes);tests/**</DefaultItemExcludes>");
        }

        return Path.Combine(folder, name + ".csproj");
    }

    private string AddPackage((string Project, Adapter Adapter) found)
    {
        var isAloneHere = Directory.GetFiles(workingDirectory, "*.*proj") is [var only] && Paths.Comparer.Equals(only, found.Project);
        return $"dotnet add {(isAloneHere ? "" : Argument(found.Project) + " ")}package {found.Adapter.Package} --version {Adapter.Version}";
    }

    private void Step(string title, params string[] lines)
    {
        output.Line();
        output.Line(Styled.Bold($"{++_step}. {title}"));
        output.Line();
        foreach (var line in lines.Select(line => line.TrimEnd()))
        {
            output.Line(line.Length == 0 ? "" : "    " + line);
        }
    }

    private string Show(string path) => Path.GetRelativePath(workingDirectory, path).Replace(Path.DirectorySeparatorChar, '/');

    [GeneratedRegex(@"\A[\w./:-]+\z")]
    private static partial Regex PlainArgument();

    [GeneratedRegex("[^A-Za-z0-9]")]
    private static partial Regex NotInName();
}
