using System.Globalization;
using SpecTest.Choices;
using SpecTest.Context;
using SpecTest.Printing;

namespace SpecTest.Running;

/// <summary>
/// Finds an argument or a draw whose valid values were nearly all the same, though more exist. Each is judged by
/// itself, since a key that varies must not hide a tree that is always empty.
/// </summary>
/// <remarks>It stops looking once every part has varied, which for most tests is after some twenty examples.</remarks>
internal sealed class VarietyWatch(RunContext run)
{
    private const int MostDrawsWatched = 8;
    private const int MostInputsProbed = 100;
    private const int LongestValueShown = 80;

    private const string Remedy =
        "Build valid values directly, with bounds, Select or a strategy of your own, instead of filtering for them.";

    private readonly List<ValueTally> _parts = [];
    private readonly List<ValueTally> _draws = [];
    private readonly bool[] _drawIsWide = new bool[MostDrawsWatched];
    private PlaceTallies? _places;
    private int _compared;

    /// <summary>
    /// Whether it wants the next example. A machine's input is only a plan, which says little of what ran.
    /// </summary>
    public bool IsLooking { get; private set; } = !run.Subject.TellsItsSteps;

    /// <summary>Hears a random example that passed.</summary>
    /// <param name="seed">Builds it again.</param>
    /// <param name="digests">Of its parts, before the test could change them.</param>
    /// <param name="remarks">What the test said, if anything.</param>
    public void OnValid(ulong seed, InputDigests digests, Remarks? remarks)
    {
        for (var part = 0; part < digests.OfParts.Length; part++)
        {
            TallyAt(_parts, part).Add(digests.OfParts[part], seed);
        }

        if (digests.OfPlaces is { } places)
        {
            (_places ??= new(run)).Add(places, seed);
        }

        if (remarks?.Recorder is { } recorder)
        {
            CompareDraws(seed, recorder);
        }

        _compared++;
        var allVary = _compared > ValueTally.MostOthers && AllVary(_parts) && AllVary(_draws)
            && _places?.AllVary is not false;
        IsLooking = _compared < ValueTally.MostCompared && !allVary;
    }

    /// <summary>What a discarded example drew shows that more values exist.</summary>
    public void OnDiscarded(Remarks? remarks)
    {
        if (remarks?.Recorder is { } recorder)
        {
            NoteWidths(recorder.ToTree().Children);
        }
    }

    /// <param name="seeds">Those of the run's random examples, valid or not.</param>
    public void Conclude(IEnumerable<ulong> seeds)
    {
        for (var part = 0; part < _parts.Count; part++)
        {
            if (_parts[part].IsNearlyAllTheSame)
            {
                ConcludePart(part, seeds);
            }
        }

        foreach (var (place, tally) in _places?.Thinned(seeds.Take(MostInputsProbed)) ?? [])
        {
            if (!_parts[place.Part].IsNearlyAllTheSame)
            {
                Report(run.Subject.PartNames[place.Part] + place.Path, tally, value: null);
            }
        }

        for (var draw = 0; draw < _draws.Count; draw++)
        {
            if (_draws[draw].IsNearlyAllTheSame && _drawIsWide[draw])
            {
                Report(string.Create(CultureInfo.InvariantCulture, $"Draw {draw + 1}"), _draws[draw], value: null);
            }
        }
    }

    private static ValueTally TallyAt(List<ValueTally> tallies, int index)
    {
        if (index == tallies.Count)
        {
            tallies.Add(new());
        }

        return tallies[index];
    }

    private static bool AllVary(List<ValueTally> tallies) => tallies.TrueForAll(static tally => tally.Varies);

    private static string Brief(object? value)
    {
        var lines = CSharpPrinter.Print(value, value?.GetType() ?? typeof(object)).Split('\n');
        return lines is [{ Length: <= LongestValueShown } only] ? ": " + only : "";
    }

    private void CompareDraws(ulong seed, Recorder recorder)
    {
        var draws = recorder.ToTree().Children;
        NoteWidths(draws);
        for (var draw = 0; draw < Math.Min(draws.Length, MostDrawsWatched); draw++)
        {
            // Mixed, because the hash of the number 0 is ValueDigest.Unknown.
            TallyAt(_draws, draw).Add(Prng.Mix(draws[draw].Hash, 1), seed);
        }
    }

    private void NoteWidths(Node[] draws)
    {
        for (var draw = 0; draw < Math.Min(draws.Length, MostDrawsWatched); draw++)
        {
            _drawIsWide[draw] = _drawIsWide[draw] || WidthProbe.IsWide(draws[draw]);
        }
    }

    private void ConcludePart(int part, IEnumerable<ulong> seeds)
    {
        var tally = _parts[part];
        if (!seeds.Take(MostInputsProbed).Any(seed => IsWide(part, seed))
            || run.Runner.Build(tally.SeedOfCommonest, guide: null) != Outcome.Passed)
        {
            return;
        }

        // However many choices led to it, such a value is one of few.
        if (run.Subject.PartValues[part] is var value and not (bool or Enum))
        {
            Report(run.Subject.PartNames[part], tally, Brief(value));
        }
    }

    private bool IsWide(int part, ulong seed)
    {
        var probe = new WidthProbe(run.Subject.InputIsProduct);
        run.Runner.Build(seed, probe);
        return probe.IsWide(part);
    }

    private void Report(string name, ValueTally tally, string? value)
    {
        var orNull = tally.Nulls > 0 && tally.Nulls < tally.Same ? "null or " : "";
        var reason = string.Create(
            CultureInfo.InvariantCulture,
            $"{tally.Same} of the first {tally.Compared} valid random examples had {orNull}the same {name}{value}.");
        run.Statistics.Weaknesses.Add(new(WeaknessKind.SameInputs, name, reason, Remedy));
    }
}
