using System.Reflection;
using SpecTest.Inspection;
using SpecTest.Printing;

namespace SpecTest.Derivation;

/// <summary>
/// Takes an object through the calls of its history. A call that the object refuses is skipped. These methods may have
/// preconditions that nothing checks, so one that throws anything else fails no test: the object is only not used.
/// </summary>
/// <param name="EmptiesEvents">Takes away the events that the calls raised, if the type has such a method.</param>
internal sealed record HistoryStep(MethodInfo? EmptiesEvents) : BuildStep
{
    public override void Apply(ObjectInProgress building, object? value)
    {
        var calls = (List<PlannedCall>)value!;
        if (calls.Count == 0 || building.Objection is not null)
        {
            return;
        }

        var contents = Contents.DigestOf(building.Target);
        var atFirst = contents;
        for (var i = 0; i < calls.Count && building.Objection is null; i++)
        {
            contents = Make(calls[i], building, contents);
        }

        if (EmptiesEvents is not null && building.Objection is null && contents != atFirst)
        {
            Make(new(new(new(EmptiesEvents), null, null), []), building, contents);
        }
    }

    /// <returns>The digest of the object afterwards.</returns>
    private static ulong Make(PlannedCall planned, ObjectInProgress building, ulong before)
    {
        var (method, target) = (planned.Method, building.Target);
        var printed = building.Script is null ? null : Print(method.Call, planned.Arguments);
        object? returned;
        try
        {
            returned = method.Call.Call(target, planned.Arguments, out _);
            returned = method.Result?.Open(returned);
        }
        catch (SlowCallException slow)
        {
            method.Record?.Note(hasWorked: false);
            building.Objection = slow.Objection;
            return before;
        }
        catch (Exception error) when (!Refusals.IsForTheRun(error) || Refusals.IsPrecondition(error))
        {
            method.Record?.Note(hasWorked: false);
            if (Contents.DigestOf(target) != before)
            {
                building.Objection =
                    $"{TypeNames.Of(target.GetType())}.{method.Call.Name}, which threw {error.GetType().Name} half way";
            }

            return before;
        }
        catch (Exception) when (printed is not null)
        {
            building.Script!.AddStatement(Code.Join(printed(building.Script.Variable), ";"));
            throw;
        }

        var after = Contents.DigestOf(target);
        var next = returned is not null && (after == before || returned == target) ? returned : null;
        after = next is null || next == target ? after : Contents.DigestOf(next);
        method.Record?.Note(hasWorked: after != before);

        // The digest cannot see into every type of .NET, so even a call that seems to do nothing is printed.
        if (next is null)
        {
            building.Script?.AddStatement(Code.Join(printed!(building.Script.Variable), ";"));
        }
        else
        {
            building.Target = next;
            building.Script?.Continue(
                receiver => method.Result!.Print(printed!(receiver), ((MethodInfo)method.Call.Method).ReturnParameter));
        }

        return after;
    }

    /// <summary>The call, given the code of the object that it is made on.</summary>
    private static Func<Code, Code> Print(Invocation call, object?[] values)
    {
        if (!call.Method.IsSpecialName)
        {
            var arguments = call.PrintArguments(values);
            return receiver => Code.Member(receiver, Code.Call(call.Name, arguments));
        }

        var printed = call.Inputs.Select((input, i) => new ValuePrinter().PrintTyped(values[i], input.ParameterType))
            .ToArray();
        return receiver => Code.Join(receiver, Code.Brackets(printed[..^1]), " = ", printed[^1]);
    }
}
