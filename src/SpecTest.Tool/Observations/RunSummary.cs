using System.Globalization;
using SpecTest.Observing;
using SpecTest.Tool.Foundation;

namespace SpecTest.Tool.Observations;

/// <summary>An example as a report shows it. Its number counts the run's examples from 1.</summary>
internal sealed record SampleInput(long Number, ExampleStatus Status, string Input, string Reason);

/// <summary>The examples that failed for one reason, and the minimal or else the last of them.</summary>
internal sealed record FailureMode(string Reason, long Count, string Input, string? Traceback, string? Replay, bool IsMinimal);

/// <summary>How many different lines had run by the end of an example.</summary>
internal sealed record CoveragePoint(long Example, int Lines);

/// <summary>One run of one property, in memory that does not grow with its examples. The page's scripts read these members by name.</summary>
internal sealed class RunSummary(string property, double runStart)
{
    private const int MostFeatures = 100;
    private const int MostFailureModes = 20;
    private const int MostMessages = 20;
    private const int MostWeakReasons = 100;
    private const int MostLines = 1_000_000;
    private const int FewestForWarning = 10;

    private readonly DistinctCounter _distinct = new();
    private readonly Tally _phases = new();
    private readonly Tally _timing = new();
    private readonly Tally _discards = new();
    private readonly SortedDictionary<int, long> _durations = [];
    private readonly SortedDictionary<string, FeatureSummary> _features = new(StringComparer.Ordinal);
    private readonly Dictionary<string, FailureMode> _failures = [];
    private readonly List<RunMessage> _messages = [];
    private readonly List<string> _weakReasons = [];
    private readonly HashSet<(ulong File, int Line)> _lines = [];
    private readonly EvenSample<CoveragePoint> _growth = new(200);
    private readonly EvenSample<SampleInput> _shrinking = new(40);
    private readonly EvenSample<SampleInput>[] _samples = [new(40), new(10), new(10)];
    private readonly long[] _counts = new long[3];
    private long _discarded;

    public string Property => property;

    public double RunStart => runStart;

    public long Passed => _counts[(int)ExampleStatus.Passed];

    public long Failed => _counts[(int)ExampleStatus.Failed];

    public long GaveUp => _counts[(int)ExampleStatus.GaveUp];

    public long Total => Passed + Failed + GaveUp;

    /// <summary>The examples that passed or failed, apart from those that only follow a failure. Distinct inputs and features are of these.</summary>
    public long Valid { get; private set; }

    public long Distinct => Math.Min(_distinct.Count, Valid);

    public bool DistinctIsEstimate => _distinct.IsEstimate;

    public bool HasMoreFeatures { get; private set; }

    public IReadOnlyList<Bar> Phases => _phases.Bars;

    /// <summary>Seconds, by what they were spent on.</summary>
    public IReadOnlyList<Bar> Timing => _timing.Bars;

    /// <summary>Examples by how long they took, in bins that double.</summary>
    public IReadOnlyList<Bar> Durations => _durations.Count == 0 ? [] :
        [.. Enumerable.Range(_durations.Keys.First(), _durations.Keys.Last() - _durations.Keys.First() + 1)
            .Select(power => new Bar("up to " + ShowSeconds(Math.Pow(2, power) / 1e6), _durations.GetValueOrDefault(power)))];

    public IReadOnlyList<Bar> Discards => _discards.Bars;

    public IReadOnlyList<FeatureSummary> Features => [.. _features.Values];

    public IReadOnlyList<FailureMode> Failures => [.. _failures.Values.OrderByDescending(mode => mode.IsMinimal).ThenByDescending(mode => mode.Count)];

    public IReadOnlyList<RunMessage> Messages => _messages;

    public IReadOnlyList<CoveragePoint> CoverageGrowth => _growth.Items;

    /// <summary>The first failing input, those that still failed while shrinking, and the minimal ones.</summary>
    public IReadOnlyList<SampleInput> ShrinkSteps => _shrinking.Items;

    public long ShrinkStepCount => _shrinking.Seen;

    public IReadOnlyList<SampleInput> Samples => [.. _samples.SelectMany(sample => sample.Items).OrderBy(sample => sample.Number)];

    /// <summary>Why the engine found the run to be weak evidence. Other producers do not say.</summary>
    public IReadOnlyList<string> WeakReasons => _weakReasons;

    /// <summary>
    /// Hints that examples were wasted. They mark nothing as weak: a file does not say whether more inputs exist.
    /// </summary>
    public IEnumerable<string> Warnings
    {
        get
        {
            if (_discarded > Valid && (Valid == 0 || _discarded + Valid >= FewestForWarning))
            {
                yield return $"Mostly discarded: only {Wording.Count(Valid, "example")} of {Show(_discarded + Valid)} tested anything. Generate valid inputs instead of filtering.";
            }

            if (Valid >= FewestForWarning && Distinct * 2 < Valid)
            {
                yield return $"Mostly duplicates: only {Wording.Count(Distinct, "distinct input")} in {Show(Valid)}. Widen the strategy.";
            }
        }
    }

    public static string Show(double count) => count.ToString("N0", CultureInfo.InvariantCulture);

    public static string ShowSeconds(double seconds)
    {
        var (value, unit) = seconds >= 1 ? (seconds, "s") : seconds >= 1e-3 ? (seconds * 1e3, "ms") : (seconds * 1e6, "\u00B5s");
        return $"{value.ToString(value < 10 ? "0.#" : "N0", CultureInfo.InvariantCulture)} {unit}";
    }

    public void Add(Observation line)
    {
        if (line is Example example)
        {
            Add(example);
        }
        else if (line is RunMessage { Type: "info", Title: RunObserver.WeakTitle } weakness && _weakReasons.Count < MostWeakReasons)
        {
            _weakReasons.Add(weakness.Content.Trim());
        }
        else if (line is RunMessage message && _messages.Count(other => other.Type == message.Type) < MostMessages)
        {
            _messages.Add(message);
        }
    }

    private void Add(Example example)
    {
        _counts[(int)example.Status]++;
        _phases.Add(example.HowGenerated.Length > 0 ? example.HowGenerated : "unknown");
        var sample = new SampleInput(Total, example.Status, example.Input, example.Reason);
        AddTiming(example);
        AddCoverage(example);
        if (example.Status == ExampleStatus.Failed)
        {
            AddFailure(example, sample);
        }

        if (example.FollowsFailure)
        {
            return;
        }

        _samples[(int)example.Status].Add(sample);
        if (example.Status == ExampleStatus.GaveUp)
        {
            _discarded++;
            _discards.Add(example.Reason.Length > 0 ? example.Reason : "no reason given");
            return;
        }

        Valid++;
        _distinct.Add(example.InputHash);
        AddFeatures(example);
    }

    private void AddFeatures(Example example)
    {
        foreach (var (name, text, number) in example.Features)
        {
            if (!_features.TryGetValue(name, out var feature) && _features.Count < MostFeatures)
            {
                _features[name] = feature = new FeatureSummary(name);
            }

            feature?.Add(text, number);
            HasMoreFeatures |= feature is null;
        }
    }

    private void AddTiming(Example example)
    {
        foreach (var (name, seconds) in example.Timing)
        {
            _timing.Add(name, seconds);
        }

        if (example.Timing.Count > 0)
        {
            var power = (int)Math.Ceiling(Math.Log2(Math.Max(1, 1e6 * example.Timing.Sum(part => part.Seconds))));
            _durations[power] = _durations.GetValueOrDefault(power) + 1;
        }
    }

    private void AddCoverage(Example example)
    {
        var before = _lines.Count;
        foreach (var (file, lines) in example.Coverage)
        {
            var hash = DistinctCounter.Hash(file);
            _lines.UnionWith(lines.Take(MostLines - _lines.Count).Select(line => (hash, line)));
        }

        if (_lines.Count > before)
        {
            _growth.Add(new CoveragePoint(Total, _lines.Count));
        }
    }

    private void AddFailure(Example example, SampleInput sample)
    {
        if (Failed == 1 || example.IsShrinking || example.IsMinimal)
        {
            _shrinking.Add(sample);
        }

        // A minimal example is what the user came for, so there is room for it after the other modes have filled theirs.
        var room = example.IsMinimal ? 2 * MostFailureModes : MostFailureModes;
        var reason = _failures.Count < room || _failures.ContainsKey(example.Reason) ? example.Reason : Tally.Others;
        var known = _failures.GetValueOrDefault(reason);
        var mode = known is { IsMinimal: true } && !example.IsMinimal
            ? known
            : new FailureMode(reason, 0, example.Input, example.Traceback, example.Replay, example.IsMinimal);
        _failures[reason] = mode with { Count = (known?.Count ?? 0) + 1 };
    }
}
