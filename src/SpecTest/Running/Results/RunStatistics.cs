using SpecTest.Context;

namespace SpecTest.Running;

/// <summary>The counts of one run. The examples that only shrink or report a failure are not among them.</summary>
internal sealed class RunStatistics
{
    private const int MostEventNames = 1000;

    /// <summary>Valid examples so far. It is a field, so that the hot loop can count by reference.</summary>
    public int Examples;

    /// <summary>Those that a filter or an assumption threw away before the first failure.</summary>
    public int Discarded { get; private set; }

    /// <summary>What <see cref="Examples"/> was at the first failure; zero before there is one.</summary>
    public int ExamplesToFirstFailure { get; private set; }

    /// <summary>Whether every input that the strategies can build was tried.</summary>
    public bool IsExhausted { get; set; }

    /// <summary>Whether those inputs are only samples of what the test could be given.</summary>
    public bool TriedOnlySamples { get; set; }

    /// <summary>What a run that found no failure has left out.</summary>
    public List<Weakness> Weaknesses { get; } = [];

    /// <summary>The cases that any example demanded, even a discarded one. Null when none did.</summary>
    public Dictionary<string, CoveredCase>? Cases { get; private set; }

    /// <summary>How many examples raised each event. Null when none did.</summary>
    public Dictionary<string, int>? Events { get; private set; }

    /// <param name="outcome">What came of an example.</param>
    /// <param name="remarks">What its test said, if anything.</param>
    /// <param name="followsFailure">Whether the run has failed already. The figures that a report shows end there.</param>
    public void Add(Outcome outcome, Remarks? remarks, bool followsFailure)
    {
        if (remarks?.Demands is { } demands)
        {
            NoteDemands(demands);
        }

        if (outcome is Discard)
        {
            Discarded += followsFailure ? 0 : 1;
            return;
        }

        Examples++;
        if (followsFailure)
        {
            return;
        }

        if (remarks is not null)
        {
            CountEvents(remarks);
        }

        if (outcome is Fault)
        {
            ExamplesToFirstFailure = Examples;
        }
    }

    private void NoteDemands(Dictionary<string, Demand> demands)
    {
        Cases ??= [];
        foreach (var (name, demand) in demands)
        {
            var covered = Cases.GetValueOrDefault(name) ?? (Cases[name] = new(name));
            covered.Percent = Math.Max(covered.Percent, demand.Percent);
        }
    }

    private void CountEvents(Remarks remarks)
    {
        foreach (var name in remarks.Events)
        {
            Events ??= [];
            var key = Events.Count < MostEventNames || Events.ContainsKey(name) ? name : "(other events)";
            Events[key] = Events.GetValueOrDefault(key) + 1;
        }
    }
}
