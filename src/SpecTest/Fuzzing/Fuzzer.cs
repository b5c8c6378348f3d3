using SpecTest.Choices;
using SpecTest.Running;
using SpecTest.Storage;

namespace SpecTest.Fuzzing;

/// <summary>The search: runs new, mutated and solved examples under the probes, and keeps those that go somewhere new.</summary>
internal sealed class Fuzzer
{
    private const int FirstRandom = 200;
    private const int ChangesPerPick = 16;
    private const int MillisecondsBetweenExchanges = 2000;

    private readonly RunContext _run;
    private readonly string _key;
    private readonly Splicer _splicer;
    private readonly ComparisonSolver _solver;
    private readonly HashSet<string> _known = [];
    private Prng _random;
    private long _solverExamples;
    private long _nextExchange;
    private volatile Recorder? _running;
    private volatile bool _isStopped;
    private volatile bool _isAbandoned;

    /// <param name="run">The property.</param>
    /// <param name="key">Names its corpus in the database.</param>
    /// <param name="seed">For every random decision.</param>
    public Fuzzer(RunContext run, string key, ulong seed)
    {
        (_run, _key, _random) = (run, key, new Prng(seed));
        _splicer = new Splicer(_random.Next(), run.Runner.Context.Literals.Texts);
        _solver = new ComparisonSolver(_random.Next(), Corpus, tree => Goes && Try(tree) is var _);
    }

    public Corpus Corpus { get; } = new();

    public long Examples { get; private set; }

    public int Resumed { get; private set; }

    /// <summary>When an example of its own last did something new, as <see cref="Environment.TickCount64"/>.</summary>
    public long? LastDiscovery { get; private set; }

    /// <summary>Whether it is inside an example, rather than waiting for the database.</summary>
    public bool IsRunningExample => _running is not null;

    private bool Goes => !_isStopped && !_run.Failures.HasAny;

    /// <summary>Searches until it is stopped or finds a failure.</summary>
    public void Run()
    {
        Probes.Enter();
        CaughtViolations.Watch();
        Resumed = Exchange(isFirst: true);
        while (Goes)
        {
            var before = Corpus.Discoveries;
            Explore();
            LastDiscovery = Corpus.Discoveries > before ? Environment.TickCount64 : LastDiscovery;
            if (Environment.TickCount64 >= _nextExchange && !_isAbandoned)
            {
                Exchange(isFirst: false);
            }
        }
    }

    public void Stop() => _isStopped = true;

    /// <summary>Gives up on the example that is running. If it ever returns, its thread ends and touches nothing.</summary>
    /// <returns>Its choices; null if it has just ended after all.</returns>
    public ChoiceGroup? Abandon()
    {
        lock (_known)
        {
            _isStopped = true;
            _isAbandoned = _running is not null;
            return _running?.ToTree();
        }
    }

    /// <summary>Stores what is new in the corpus, and tries what other fuzzers have stored.</summary>
    /// <returns>How many entries they had.</returns>
    public int Exchange(bool isFirst)
    {
        List<byte[]> added = [.. Corpus.Entries.Where(entry => entry.Stored is null).Select(entry => entry.Stored = ExampleCodec.Encode(entry.Tree.Flatten()))];
        _known.UnionWith(added.Select(CorpusChange.NameOf));
        var others = _run.Memory.Store.Exchange(_key, new CorpusChange(added, [.. Corpus.Dropped], _known));
        Corpus.Dropped.Clear();
        _known.UnionWith(others.Select(CorpusChange.NameOf));

        // In one order everywhere, so that of two entries that do the same, all fuzzers drop the same one.
        foreach (var stored in others.OrderBy(entry => entry.Length).ThenBy(CorpusChange.NameOf, StringComparer.Ordinal).TakeWhile(_ => Goes))
        {
            if (ExampleCodec.Decode(stored) is { } choices && Try(new FlatReplay(choices)) is { } kept)
            {
                kept.Stored = stored;
            }
            else if (isFirst && Goes && !ExampleCodec.IsOfLaterFormat(stored))
            {
                Corpus.Dropped.Add(stored);
            }
        }

        _nextExchange = Environment.TickCount64 + MillisecondsBetweenExchanges;
        return others.Count;
    }

    private void Explore()
    {
        if (Corpus.Entries.Count == 0 || Examples < FirstRandom || _random.OneIn(2))
        {
            Try(guide: null);
            return;
        }

        var entry = Corpus.Pick(ref _random);
        if (_solverExamples * 4 < Examples)
        {
            var before = Examples;
            _solver.Solve(entry);
            _solverExamples += Examples - before;
            return;
        }

        for (var change = 0; change < ChangesPerPick && Goes; change++)
        {
            Try(_splicer.Change(entry, Corpus.Entries[_random.Below(Corpus.Entries.Count)]));
        }
    }

    private CorpusEntry? Try(ChoiceGroup tree) => Try(new TreeReplay(tree, tree.ChoiceCount + ChoiceGuide.MostSimplest));

    private CorpusEntry? Try(ChoiceGuide? guide)
    {
        if (Execute(guide) is not { } tree || Corpus.FeatsOf(tree) is not [_, ..] first)
        {
            return null;
        }

        // What does not happen twice was a cache filling, or the work of another thread.
        if (Execute(new TreeReplay(tree, ChoiceGuide.MostSimplest)) is null || Corpus.FeatsOf(tree).Intersect(first).ToList() is not [_, ..] repeated)
        {
            return null;
        }

        var entry = Corpus.Keep(tree, repeated);
        _splicer.Learn(entry);
        return entry;
    }

    /// <returns>The example's choices, unless it could not be built, failed or was abandoned.</returns>
    private ChoiceGroup? Execute(ChoiceGuide? guide)
    {
        var (runner, recorder, violations) = (_run.Runner, new Recorder(guide), _run.Runner.Context.Violations);
        Probes.Reset();
        _running = recorder;
        var built = runner.Build(_random.Next(), recorder);
        var trial = built == Outcome.Passed && !_isAbandoned ? _run.Trials.Finish(recorder) : new Trial(built, recorder.ToTree(), null);
        lock (_known)
        {
            _running = null;
            if (_isAbandoned)
            {
                return null;
            }
        }

        Examples++;
        if (trial.Outcome is Fault)
        {
            _run.Books.Settle(trial, _run.Subject.Input);
            return null;
        }

        if (violations == 0 && runner.Context.Violations > 0)
        {
            _run.Memory.Store.Replace(null, ExampleCodec.Encode(trial.Tree.Flatten()));
        }

        // An example that an assumption discards may still be a step towards one that it lets through.
        _run.Statistics.Examples += trial.Outcome == Outcome.Passed && _run.Statistics.Examples < int.MaxValue - 1 ? 1 : 0;
        return built == Outcome.Passed ? trial.Tree : null;
    }
}
