using SpecTest.Configuration;
using SpecTest.Journal;
using SpecTest.Tool.Discovery;

namespace SpecTest.Tool.Execution;

/// <summary>A project's built test assemblies, what each holds, and the means to run them.</summary>
internal sealed class TestSuite(string root, Dotnet dotnet, IActivity activity)
{
    private readonly ITestFramework[] _frameworks = [new Xunit2(new VsTestRunner(dotnet, activity))];
    private readonly List<(TestTarget Target, ITestFramework Framework, AssemblyContents Contents)> _assemblies = [];

    public IEnumerable<Citation> Citations => _assemblies.SelectMany(assembly => assembly.Contents.Citations);

    /// <summary>Every test, as not yet run.</summary>
    public IEnumerable<TestResult> Tests => _assemblies.SelectMany(assembly => assembly.Contents.Tests.Select(test => new TestResult(assembly.Target, test)));

    public void Add(TestTarget target)
    {
        var project = new Location(target.Project);
        if (!File.Exists(target.Assembly))
        {
            throw new CannotVerifyException(
                $"{Paths.Show(root, target.Assembly)} has not been built. Leave out --no-build, or give the --configuration that was built.", project);
        }

        var framework = _frameworks.FirstOrDefault(framework => framework.IsUsedBy(target))
            ?? throw new CannotVerifyException(
                $"This project's test framework is not supported: spec-test runs {Wording.List([.. _frameworks.Select(known => known.Name)])}. "
                + "Name the projects to verify with --tests or the tests setting.",
                project);
        var contents = TestFinder.Read(target.Assembly, framework);
        if (contents.Tests.Count > 0 && framework.MissingPackage(target) is { } package)
        {
            throw new CannotVerifyException(
                $"This project has tests, but nothing to run them. Run: dotnet add \"{Paths.Show(root, target.Project)}\" package {package}", project);
        }

        _assemblies.Add((target, framework, contents));
    }

    /// <summary>Runs each assembly by itself.</summary>
    /// <param name="select">Which tests to run, or null for all that the runner finds.</param>
    /// <param name="cancellation">Ends the test processes.</param>
    public async Task<RunResults> RunAsync(Func<DiscoveredTest, bool>? select, CancellationToken cancellation)
    {
        var (tests, problems) = (new List<TestResult>(), new List<Problem>());
        foreach (var (target, framework, contents) in _assemblies)
        {
            var chosen = contents.Tests.ToLookup(test => select?.Invoke(test) ?? true);
            tests.AddRange(chosen[false].Select(test => new TestResult(target, test)));

            // The runner may find tests where the metadata shows none, and their failures count too.
            if (chosen[true].Any() || (select is null && framework.MissingPackage(target) is null))
            {
                var run = await RunAsync(target, framework.RunnerFor(target), [.. chosen[true]], filtered: select is not null, cancellation);
                tests.AddRange(run.Tests);
                problems.AddRange(run.Problems);
            }
        }

        return new RunResults(tests, problems);
    }

    private async Task<RunResults> RunAsync(TestTarget target, ITestRunner runner, List<DiscoveredTest> tests, bool filtered, CancellationToken cancellation)
    {
        activity.Begin($"Running {Wording.Count(tests.Count, "test")} of {target.Name}");
        using var results = new ScratchFolder();
        using var journal = new ScratchFolder();
        var environment = new Dictionary<string, string> { [ProjectRoot.Variable] = root, [JournalEntry.DirectoryVariable] = journal.Path };
        var names = tests.Select(test => test.Name).ToHashSet();
        var report = await runner.RunAsync(new RunRequest(target, filtered ? [.. names] : null, environment, results.Path), cancellation);
        var rows = filtered ? [.. report.Rows.Where(row => names.Contains(row.Test))] : report.Rows;
        return ResultMatcher.Match(target, tests, report with { Rows = rows }, JournalReader.Read(journal.Path));
    }
}
