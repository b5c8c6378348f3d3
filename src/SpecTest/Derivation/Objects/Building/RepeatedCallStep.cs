using SpecTest.Inspection;
using SpecTest.Printing;

namespace SpecTest.Derivation;

/// <summary>Calls a method such as <c>AddLine</c> or <c>SetName</c> once for each list of arguments.</summary>
internal sealed record RepeatedCallStep(Invocation Call) : BuildStep
{
    /// <summary>Null unless a method that refuses every call makes a pass weak.</summary>
    public MethodRecord? Record { get; init; }

    public override void Apply(ObjectInProgress building, object? value)
    {
        var owner = OwnerIn(building);
        foreach (var arguments in (List<object?[]>)value!)
        {
            var script = building.Script;
            var statement = script is null
                ? null
                : Code.Join(Code.Call($"{PrintOwner(script)}.{Call.Name}", Call.PrintArguments(arguments)), ";");
            var before = script is null ? 0 : Contents.DigestOf(owner);
            var refusal = default(Exception);
            try
            {
                Call.Call(owner, arguments, out _);
            }
            catch (SlowCallException slow) when (slow.IsLeftOut)
            {
                Record?.Note(hasWorked: false);
                building.Objection = slow.Objection;
                return;
            }
            catch (Exception error) when (Refusals.IncludeForMethod(error))
            {
                // The object guards an invariant, such as a limit or no duplicates.
                refusal = error;
            }
            finally
            {
                Print(
                    script,
                    statement,
                    refusal,
                    hasChanged: script is not null && refusal is not null && Contents.DigestOf(owner) != before);
            }

            Record?.Note(hasWorked: refusal is null);
        }
    }

    /// <summary>A call that was refused is left out, unless it changed the object all the same.</summary>
    private static void Print(CallScript? script, Code? statement, Exception? refusal, bool hasChanged)
    {
        if (refusal is null)
        {
            script?.AddStatement(statement!);
        }
        else if (hasChanged)
        {
            script!.AddStatement(
                Code.Join("try { ", statement!, $" }} catch ({TypeNames.Of(refusal.GetType())}) {{ }}"));
        }
    }
}
