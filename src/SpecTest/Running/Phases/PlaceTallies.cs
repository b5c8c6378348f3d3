namespace SpecTest.Running;

/// <summary>
/// Tallies the trees and collections inside the arguments. A name that varies must not hide an empty tree.
/// </summary>
internal sealed class PlaceTallies(RunContext run)
{
    private readonly Dictionary<InnerPlace, ValueTally> _tallies = [];

    public bool AllVary => _tallies.Values.All(tally => tally.Varies);

    public void Add(Dictionary<InnerPlace, ulong> digests, ulong seed)
    {
        foreach (var (place, digest) in digests)
        {
            if (!_tallies.TryGetValue(place, out var tally))
            {
                _tallies[place] = tally = new();
            }

            tally.Add(digest, seed);
        }
    }

    /// <summary>
    /// The places that were nearly always the same because of a filter. Many a member is so by its nature, as a
    /// result's list of errors is.
    /// </summary>
    /// <param name="seeds">Those of the run's random examples, valid or not.</param>
    public List<KeyValuePair<InnerPlace, ValueTally>> Thinned(IEnumerable<ulong> seeds)
    {
        var alike = _tallies.Where(entry => entry.Value.IsNearlyAllTheSame).ToList();
        var hasFilter = run.Statistics.Discarded > 0 || alike.Exists(entry => entry.Key.IsInTuple);
        if (alike.Count == 0 || !hasFilter)
        {
            return [];
        }

        var unfiltered = new PlaceTallies(run);
        foreach (var seed in seeds.Where(seed => run.Runner.Build(seed, guide: null) == Outcome.Passed))
        {
            unfiltered.Add(new InputDigests(run.Subject).OfPlaces ?? [], seed);
        }

        // A Where inside the strategy cannot be undone, so there any other value shows that more exist.
        return alike.FindAll(entry => unfiltered._tallies.GetValueOrDefault(entry.Key) is { } all
            && (entry.Key.IsInTuple ? all.Same < all.Compared : all.Varies && WasThinned(entry.Value, all)));
    }

    /// <summary>
    /// Whether other values were at least twice as common before the filter, which chance does not explain.
    /// </summary>
    private static bool WasThinned(ValueTally valid, ValueTally all) =>
        (all.Compared - all.Same) * valid.Compared >= 2 * (valid.Compared - valid.Same) * all.Compared;
}
