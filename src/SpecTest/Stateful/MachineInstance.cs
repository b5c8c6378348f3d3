using System.Diagnostics;
using System.Reflection;

namespace SpecTest.Stateful;

/// <summary>One object of a machine, and the results of the steps that it has taken.</summary>
[StackTraceHidden]
internal sealed class MachineInstance
{
    private readonly Machine _machine;
    private readonly object _object;
    private readonly List<Call> _produced = [];

    private MachineInstance(Machine machine) => (_machine, _object) = (machine, machine.Constructor.Invoke(BindingFlags.DoNotWrapExceptions, null, null, null));

    /// <summary>Makes one and sets it up, and disposes of it whatever happens.</summary>
    /// <param name="machine">The class.</param>
    /// <param name="use">Takes the steps.</param>
    /// <param name="tell">Takes the statement that repeats the tear-down, if <c>using</c> does not.</param>
    public static T Using<T>(Machine machine, Func<MachineInstance, T> use, Action<string> tell)
    {
        var instance = new MachineInstance(machine);
        return machine.LifeCycle.Around(instance._object, () => use(instance), tell);
    }

    /// <summary>Null when the step cannot be taken now.</summary>
    public Call? Prepare(PlannedStep step)
    {
        var supplies = step.Rule.Supplies;
        var (arguments, sources) = (new object?[supplies.Length], new EarlierValue?[supplies.Length]);
        for (int index = 0, generated = 0; index < supplies.Length; index++)
        {
            var label = step.Wanted[index];
            sources[index] = label < 0 ? null : Nearest(supplies[index], label, step.Picks[index]);
            if (sources[index] is null && !supplies[index].IsGenerated)
            {
                return null;
            }

            arguments[index] = sources[index]?.Value ?? step.Generated[generated];
            generated += supplies[index].IsGenerated ? 1 : 0;
        }

        if (!step.Rule.IsAllowed(_object, arguments))
        {
            return null;
        }

        for (var index = 0; index < supplies.Length; index++)
        {
            if (sources[index] is not null)
            {
                supplies[index].HasGotResult = true;
            }
        }

        return new Call(step, arguments, sources);
    }

    /// <summary>Lets later steps take the call's result.</summary>
    public void Keep(Call call)
    {
        if (call.Step.Rule.IsProducer)
        {
            _produced.Add(call);
            call.Number = _produced.Count;
        }
    }

    public void Take(Call call) => call.Result = call.Step.Rule.Method.Invoke(_object, call.Arguments);

    /// <param name="tell">Takes the statement that repeats a check that failed.</param>
    public void CheckInvariants(Action<string> tell)
    {
        foreach (var invariant in _machine.Invariants)
        {
            var holds = false;
            try
            {
                holds = invariant.Invoke(_object, []) is not false ? true : throw MachineAssertionException.ReturnedFalse(invariant, "invariant");
            }
            finally
            {
                if (!holds && Call.Expression(invariant, []) is var expression)
                {
                    tell(invariant.Result is null ? expression + ";" : Call.Demanding(expression, invariant));
                }
            }
        }
    }

    private static int Distance(int label, int other)
    {
        var gap = Math.Abs(label - other);
        return Math.Min(gap, StepsStrategy.Labels - gap);
    }

    /// <summary>A result is read when a step takes from it, as the printed step would read it.</summary>
    private EarlierValue? Nearest(Supply supply, int label, int pick) => Enumerable.Reverse(_produced)
        .Where(call => call.Result is not null && supply.Producers.ContainsKey(call.Step.Rule.Method))
        .OrderBy(call => Distance(call.Step.Label, label))
        .Select(call => EarlierValue.In(call, supply.Producers[call.Step.Rule.Method], pick))
        .FirstOrDefault(found => found is not null);
}
