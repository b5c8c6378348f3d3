using SpecTest.Journal;
using SpecTest.Tool.Discovery;
using SpecTest.Tool.Results;

namespace SpecTest.Tool.Execution.Attribution;

/// <summary>Works out which test ran each property of the journal.</summary>
internal sealed class JournalAttribution
{
    private readonly Dictionary<TestName, List<JournalEntry>> _byTest;
    private readonly ILookup<TestName, ResultRow> _rows;

    public JournalAttribution(IReadOnlyList<DiscoveredTest> tests, ILookup<TestName, ResultRow> rows, IReadOnlyList<JournalEntry> journal)
    {
        _rows = rows;
        _byTest = tests.ToDictionary(test => test.Name, _ => new List<JournalEntry>());
        var known = tests
            .SelectMany(test => test.JournalClasses.Select(type => (Caller: new TestName(type, test.Name.Method), test.Name)))
            .ToLookup(pair => pair.Caller, pair => pair.Name);

        // The innermost test on the stack: an outer one is a finished test on whose continuation the runner went on.
        var byCaller = journal.ToLookup(entry => CallersOf(entry).FirstOrDefault(known.Contains));
        foreach (var entries in byCaller.Where(entries => entries.Key is not null))
        {
            Share([.. entries], [.. known[entries.Key!]]);
        }

        foreach (var entry in byCaller[null])
        {
            Trace(entry, tests);
        }

        TraceWeakPasses([.. byCaller[null].Where(entry => entry.Result is { Passed: true })], tests);
    }

    /// <summary>The properties that never finished, or failed unnoticed, and that belong to no one test.</summary>
    public List<JournalEntry> Strays { get; } = [];

    public IReadOnlyList<JournalEntry> Of(DiscoveredTest test) => _byTest[test.Name];

    private static IEnumerable<TestName> CallersOf(JournalEntry entry) => entry.Callers.Select(caller => new TestName(caller.Class.Split('[')[0], caller.Method));

    /// <summary>Accounts for a property with no test on its stack: that of a fixture, or of a helper that has awaited something.</summary>
    private void Trace(JournalEntry entry, IReadOnlyList<DiscoveredTest> tests)
    {
        if (entry.Result is not { } result)
        {
            Strays.Add(entry);
            return;
        }

        if (result.Passed || entry.IsWholeTest || tests.Any(test => Reports(test.Name, entry)))
        {
            return;
        }

        var suspects = SuspectsOf(entry, tests);
        if (!suspects.Any(test => test.Expects(result)))
        {
            (suspects is [var only] ? _byTest[only.Name] : Strays).Add(entry);
        }
    }

    /// <summary>The tests that ran, and call a helper that is on the property's stack.</summary>
    private List<DiscoveredTest> SuspectsOf(JournalEntry entry, IReadOnlyList<DiscoveredTest> tests) =>
    [
        .. tests.Where(test =>
            CallersOf(entry).Any(test.Helpers.Contains)
                && _rows[test.Name].Any(row => row.Outcome != TestOutcome.Skipped)),
    ];

    /// <summary>
    /// A weak pass goes to the only test that can have run it. So do that test's sound ones, which make up for it.
    /// </summary>
    private void TraceWeakPasses(List<JournalEntry> passes, IReadOnlyList<DiscoveredTest> tests)
    {
        if (!passes.Exists(IsWeak))
        {
            return;
        }

        foreach (var own in passes.GroupBy(entry => SuspectsOf(entry, tests) is [var only] ? only.Name : null))
        {
            if (own.Key is { } test && own.Any(IsWeak))
            {
                _byTest[test].AddRange(own);
            }
        }
    }

    private static bool IsWeak(JournalEntry entry) => entry.Result is { WeakReasons.Count: > 0 };

    /// <summary>
    /// A stack does not say for which derived class an inherited test ran. Trouble then goes to every heir that may have had it,
    /// and statistics only where they are certain.
    /// </summary>
    private void Share(List<JournalEntry> entries, List<TestName> heirs)
    {
        if (heirs is [var only])
        {
            _byTest[only].AddRange(entries);
            return;
        }

        foreach (var entry in entries.Where(entry => entry.Result is not { Passed: true }))
        {
            var reporters = heirs.Where(heir => Reports(heir, entry)).ToList();
            foreach (var heir in reporters.Count > 0 ? reporters : heirs)
            {
                if (reporters.Count == 0 || !_byTest[heir].Any(other => other.Result is { Passed: false } && FirstFailure(other) == FirstFailure(entry)))
                {
                    _byTest[heir].Add(entry);
                }
            }
        }

        var passes = entries.Where(entry => entry.Result is { Passed: true }).ToList();
        var passers = heirs.Where(heir => _rows[heir].Any() && _rows[heir].All(row => row.Outcome == TestOutcome.Passed)).ToList();
        var areAlike = passes.Count == passers.Count
            && passes.DistinctBy(entry => (entry.Result!.ExamplesRun, entry.Result.Discarded, IsWeak(entry)))
                .Count() == 1;

        // When all are weak, so is each heir, whichever it had. That matters more than whose counts it shows.
        if (areAlike || (passers.Count > 0 && passes.TrueForAll(IsWeak)))
        {
            for (var index = 0; index < passes.Count; index++)
            {
                _byTest[passers[index % passers.Count]].Add(passes[index]);
            }
        }
    }

    private bool Reports(TestName test, JournalEntry entry) =>
        entry.Result is not null && _rows[test].Any(row => FirstFailure(entry) is { } failure ? row.Reports(failure) : row.ReportsMisuse);

    private static JournalFailure? FirstFailure(JournalEntry entry) => entry.Result?.Failures is [var first, ..] ? first : null;
}
