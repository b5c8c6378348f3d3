using System.Diagnostics;
using SpecTest.Running;

namespace SpecTest.Stateful;

/// <summary>
/// Looks for an order of a history's calls that, taken one at a time on a new object, gives the same results. A call that
/// ended before another began stays before it (Herlihy and Wing, "Linearizability", 1990). So the class is its own model.
/// </summary>
[StackTraceHidden]
internal sealed class SequentialOrders(Machine machine, PlannedStep[][] plan)
{
    // An order is the number of the thread that each call comes from, as the characters of a string.
    private readonly Dictionary<string, List<object?>?> _results = [];

    /// <exception cref="AbortRunException">The results differ from go to go even on one thread, so no comparison means anything.</exception>
    public bool Explain(History history)
    {
        var orders = Orders(history.Lanes, new int[history.Lanes.Length], "");
        if (orders.Any(order => (_results.TryGetValue(order, out var known) ? known : _results[order] = ResultsOf(order))?.SequenceEqual(history.Results) is true))
        {
            return true;
        }

        return _results.Where(tried => tried.Value is not null).Take(1).All(tried => ResultsOf(tried.Key)?.SequenceEqual(tried.Value!) is true)
            ? false
            : throw new AbortRunException(new ConfigurationException(
                $"The same steps of {machine.Name} gave different results on one thread, so no order could explain those of several. "
                + "Its rules must return nothing that depends on the clock, Random, Guid.NewGuid or state that outlives the object."));
    }

    private static IEnumerable<string> Orders(TimedCall[][] lanes, int[] next, string soFar)
    {
        var open = Enumerable.Range(0, lanes.Length).Where(lane => next[lane] < lanes[lane].Length).ToList();
        return open.Count == 0 ? [soFar] : open
            .Where(lane => !open.Any(other => lanes[other][next[other]].Ended < lanes[lane][next[lane]].Started))
            .SelectMany(lane => Orders(lanes, [.. next.Select((taken, index) => index == lane ? taken + 1 : taken)], soFar + (char)lane));
    }

    /// <summary>Null when that order fails, which explains no go that did not.</summary>
    private List<object?>? ResultsOf(string order)
    {
        try
        {
            return new History(machine, plan).Run((instance, lanes) =>
            {
                var next = new int[lanes.Length];
                foreach (var lane in order)
                {
                    instance.Take(lanes[lane][next[lane]++].Call);
                }
            }).Results;
        }
        catch (Exception error) when (error is not (Choices.DiscardException or AbortRunException))
        {
            return null;
        }
    }
}
