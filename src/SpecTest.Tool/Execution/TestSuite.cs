using SpecTest.Configuration;
using SpecTest.Journal;
using SpecTest.Tool.Discovery;

namespace SpecTest.Tool.Execution;

/// <summary>A project's built test assemblies, what each holds, and the means to run them.</summary>
internal sealed class TestSuite(string root, Dotnet dotnet, IActivity activity)
{
    private readonly ITestFramework[] _frameworks = [new Xunit2(new VsTestRunner(dotnet, activity))];
    private readonly List<(TestTarget Target, ITestFramework Framework, AssemblyContents Contents, IReadOnlyList<DiscoveredContract> Contracts)> _assemblies = [];
    private readonly List<DiscoveredContract> _outOfReach = [];

    public IEnumerable<Citation> Citations => _assemblies.SelectMany(assembly => assembly.Contents.Citations);

    /// <summary>Every test, as not yet run.</summary>
    public IEnumerable<TestResult> Tests => _assemblies.SelectMany(assembly => assembly.Contents.Tests.Select(test => new TestResult(assembly.Target, test)));

    /// <summary>Every contract, as not yet reached.</summary>
    public IReadOnlyList<ContractResult> Contracts =>
        [.. _assemblies.SelectMany(assembly => assembly.Contracts).Concat(_outOfReach).Distinct().Select(contract => new ContractResult(contract))];

    /// <summary>Whether a test project has this project's assembly beside it, going by its usual name.</summary>
    public bool References(string project) => _assemblies.Any(assembly =>
        File.Exists(Path.Combine(Path.GetDirectoryName(assembly.Target.Assembly)!, Path.GetFileNameWithoutExtension(project) + ".dll")));

    /// <summary>Adds the contracts of a project that no test project references.</summary>
    public void AddOutOfReach(IEnumerable<DiscoveredContract> contracts) => _outOfReach.AddRange(contracts);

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

        _assemblies.Add((target, framework, contents, ContractFinder.Beside(target.Assembly)));
    }

    /// <summary>Runs each assembly by itself.</summary>
    /// <param name="wanted">Picks, by what they cite, the tests to run and the contracts to reach. Null runs all that the runner finds.</param>
    /// <param name="cancellation">Ends the test processes.</param>
    public async Task<RunResults> RunAsync(Func<IEnumerable<Citation>, bool>? wanted, CancellationToken cancellation)
    {
        var (tests, problems, reached) = (new List<TestResult>(), new List<Problem>(), new List<ContractResult>());
        foreach (var (target, framework, contents, contracts) in _assemblies)
        {
            // Any test may reach a contract, through an interface or a delegate.
            var runsAll = wanted is null || contracts.Any(contract => wanted(contract.Citations));
            var chosen = contents.Tests.ToLookup(test => runsAll || wanted!(test.Citations));
            tests.AddRange(chosen[false].Select(test => new TestResult(target, test)));

            // The runner may find tests where the metadata shows none, and their failures count too.
            if (chosen[true].Any() || (runsAll && framework.MissingPackage(target) is null))
            {
                var run = await RunAsync(target, framework.RunnerFor(target), [.. chosen[true]], filtered: !runsAll, cancellation);
                tests.AddRange(run.Tests);
                problems.AddRange(run.Problems);
                reached.AddRange(run.Contracts);
            }
        }

        return new RunResults(tests, problems) { Contracts = ContractResult.Merge(Contracts.Concat(reached)) };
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
        var matched = ResultMatcher.Match(target, tests, report with { Rows = rows }, JournalReader.Read(journal.Path));
        return ContractAttribution.Apply(matched, EvidenceReader.Read(journal.Path));
    }
}
