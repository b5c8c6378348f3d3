using System.Reflection;

namespace SpecTest.Stateful;

/// <summary>Where one parameter of a rule gets its values.</summary>
/// <param name="parameter">The parameter.</param>
/// <param name="producers">The rules whose results it can take from, and the places in those results.</param>
/// <param name="isGenerated">Whether it can take a generated value.</param>
internal sealed class Supply(ParameterInfo parameter, Dictionary<MachineMethod, Route[]> producers, bool isGenerated)
{
    public ParameterInfo Parameter => parameter;

    public Dictionary<MachineMethod, Route[]> Producers => producers;

    public bool IsGenerated => isGenerated;

    /// <summary>Whether the user has said what its generated values are, and so wants no others.</summary>
    public bool IsOnlyGeneratedOnPurpose { get; init; }

    /// <summary>Whether it plainly needs an earlier result, so that a run in which it never gets one fails.</summary>
    public bool IsDemanded { get; init; } = !isGenerated;

    /// <summary>Whether one result can hold several values for it.</summary>
    public bool NeedsPick { get; } =
        producers.Values.Any(routes => routes.Length > 1 || routes[0].Hops.Any(hop => hop is ElementHop));

    /// <summary>Whether any example has given it an earlier result.</summary>
    public bool HasGotResult { get; set; }
}
