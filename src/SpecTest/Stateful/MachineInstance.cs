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

    /// <summary>Makes one, and disposes of it whatever happens. A failure to dispose hides no earlier one.</summary>
    public static T Using<T>(Machine machine, Func<MachineInstance, T> use)
    {
        var (instance, hasFailed) = (new MachineInstance(machine), true);
        try
        {
            var result = use(instance);
            hasFailed = false;
            return result;
        }
        finally
        {
            try
            {
                instance.Release();
            }
            catch (Exception) when (hasFailed)
            {
                // The step's own failure is on its way out.
            }
        }
    }

    /// <summary>Null when the step cannot be taken now.</summary>
    public Call? Prepare(PlannedStep step)
    {
        var supplies = step.Rule.Supplies;
        var (arguments, sources) = (new object?[supplies.Length], new Call?[supplies.Length]);
        for (int index = 0, generated = 0; index < supplies.Length; index++)
        {
            sources[index] = step.Wanted[index] < 0 ? null : Nearest(supplies[index], step.Wanted[index]);
            if (sources[index] is null && !supplies[index].IsGenerated)
            {
                return null;
            }

            arguments[index] = sources[index]?.Result ?? step.Generated[generated];
            generated += supplies[index].IsGenerated ? 1 : 0;
        }

        return step.Rule.IsAllowed(_object, arguments) ? new Call(step, arguments, sources) : null;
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

    public void Take(Call call)
    {
        call.Step.Rule.HasRun = true;
        call.Result = call.Step.Rule.Method.Invoke(_object, call.Arguments);
    }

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

    private Call? Nearest(Supply supply, int label) => Enumerable.Reverse(_produced)
        .Where(call => call.Result is not null && supply.Producers.Contains(call.Step.Rule.Method))
        .MinBy(call => Math.Abs(call.Step.Label - label) is var gap ? Math.Min(gap, StepsStrategy.Labels - gap) : 0);

    private void Release()
    {
        if (_object is IAsyncDisposable disposable)
        {
            disposable.DisposeAsync().AsTask().GetAwaiter().GetResult();
        }
        else
        {
            (_object as IDisposable)?.Dispose();
        }
    }
}
