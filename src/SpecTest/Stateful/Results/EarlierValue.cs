namespace SpecTest.Stateful;

/// <summary>An argument that was taken from the result of an earlier step.</summary>
/// <param name="Value">The argument.</param>
/// <param name="Source">The step.</param>
/// <param name="Route">Where in its result.</param>
/// <param name="Indexes">For each hop, the element that it took, if it had a choice.</param>
internal sealed record EarlierValue(object Value, Call Source, Route Route, int[] Indexes)
{
    /// <summary>The C# that reads it from the step's variable.</summary>
    public string Expression => Route.Hops.Zip(Indexes)
        .Aggregate(Source.Variable, (holder, hop) => hop.First.Print(holder, hop.Second));

    /// <summary>Null when the result holds nothing at the end of any route.</summary>
    /// <param name="source">The step.</param>
    /// <param name="routes">Where its result may hold a value.</param>
    /// <param name="pick">Chooses the route to try first, and the elements along it.</param>
    public static EarlierValue? In(Call source, Route[] routes, int pick) => Enumerable.Range(pick, routes.Length)
        .Select(turn => Along(source, routes[turn % routes.Length], pick / routes.Length))
        .FirstOrDefault(found => found is not null);

    private static EarlierValue? Along(Call source, Route route, int pick)
    {
        var value = source.Result;
        var indexes = new int[route.Hops.Length];
        try
        {
            for (var position = 0; position < indexes.Length && value is not null; position++)
            {
                var (held, index) = route.Hops[position].Take(value, ref pick);
                value = held;
                indexes[position] = index;
            }
        }
        catch (Exception error) when (error is not Choices.DiscardException)
        {
            // Many a Value throws when there is none. No step has asked for it, so that is no failure.
            return null;
        }

        return value is null ? null : new(value, source, route, indexes);
    }
}
