using System.Reflection;
using SpecTest.Printing;
using SpecTest.Sampling;
using SpecTest.Strategies;

namespace SpecTest.Derivation;

/// <summary>Draws the parts of an object, and makes it in one way.</summary>
/// <param name="slot">The object.</param>
/// <param name="way">What makes it.</param>
/// <param name="parts">What the way needs, and then one value for each step.</param>
/// <param name="steps">Each puts a value into the object.</param>
/// <param name="isOnlyWay">Whether the type has no other.</param>
internal sealed class ObjectBuilder(Slot slot, Way way, IStrategy[] parts, List<BuildStep> steps, bool isOnlyWay)
{
    private readonly int _firstOfSteps = parts.Length - steps.Count;

    public Way Way => way;

    public IStrategy[] Parts => parts;

    public bool IsOnlyWay => isOnlyWay;

    public bool MayRecurse => Values.MayRecurse;

    /// <summary>
    /// The members that its steps assign, if it needs nothing more than that and a direct call. Otherwise null.
    /// </summary>
    public List<MemberInfo>? PlainMembers => way.IsDirect && steps.TrueForAll(step => step is SetStep { IsPlain: true })
        ? steps.ConvertAll(step => ((SetStep)step).Member)
        : null;

    private HintedArguments Values => field ??=
        new(parts, [.. new ParameterInfo?[_firstOfSteps - way.Inputs.Length], .. way.Inputs]);

    /// <summary>
    /// Required and init-only members can be printed only in an initializer, so its steps come first.
    /// </summary>
    private int[] Order => field ??=
        [.. Enumerable.Range(0, steps.Count).OrderBy(i => slot.Format > Choices.ChoiceFormat.First && !steps[i].FitsInitializer)];

    /// <summary>The object, or else what refused its parts.</summary>
    /// <param name="source">The example.</param>
    /// <param name="usesHints">Whether to draw the arguments as a caller would write them.</param>
    /// <param name="isPrinted">Whether to note the calls.</param>
    public Built<object?> Build(ChoiceSource source, bool usesHints, bool isPrinted)
    {
        // Drawing stays outside the try: an ArgumentException from a user's strategy is an error, not a refusal.
        var values = Values.Generate(source, usesHints);
        var script = isPrinted ? way.Print(values.AsSpan(0, _firstOfSteps)) : null;
        try
        {
            return way.Make(values.AsSpan(0, _firstOfSteps)) is { } made
                ? Finish(new(made, script), values)
                : new(null, GaveNothing);
        }
        catch (Exception error) when (IsRefusal(error, source))
        {
            return new(null, Objection(error));
        }
        catch (Exception error) when (script is not null)
        {
            FailedBuild.Note(error, slot, script);
            throw;
        }
    }

    /// <summary>Completes "discarded by ...".</summary>
    public string GaveNothing => field ??= $"{way.Name}, which gave no {slot.Type}";

    /// <inheritdoc cref="GaveNothing"/>
    public string Objection(Exception refusal) =>
        refusal is SlowCallException slow ? slow.Objection
        : way is ConstructorWay ? $"{slot.Type}, which threw {refusal.GetType().Name} when built ({refusal.Message})"
        : $"{way.Name}, which threw {refusal.GetType().Name} ({refusal.Message})";

    /// <summary>The test did not ask for the argument of a history's call, so only a real fault in it counts.</summary>
    private bool IsRefusal(Exception error, ChoiceSource source) =>
        way.IsRefusal(error, isOnlyWay) || (source.Sampler.OpenHistories > 0 && Refusals.SeemsDeliberate(error));

    private Built<object?> Finish(ObjectInProgress building, object?[] values)
    {
        foreach (var index in Order)
        {
            steps[index].Apply(building, values[_firstOfSteps + index]);
        }

        // The tuples and vectors of .NET print better by their parts.
        if (building is { Objection: null, Script: { } script } && !way.Type.IsFramework())
        {
            CallLog.Note(building.Target, script.ToCode());
        }

        return new(building.Target, building.Objection);
    }
}
