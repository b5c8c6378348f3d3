using SpecTest.Choices;
using SpecTest.Sampling;

namespace SpecTest.Derivation;

/// <summary>A method that an object's history may call.</summary>
/// <param name="Call">The method.</param>
/// <param name="Result">How to take an object of the type from what it returns, if it returns one.</param>
/// <param name="Record">Hears whether it ever changes anything.</param>
internal sealed record HistoryMethod(Invocation Call, Wrapper? Result, MethodRecord? Record);

internal readonly record struct PlannedCall(HistoryMethod Method, object?[] Arguments);

/// <summary>A list of calls. It shrinks as any list does, towards an object that has only been made.</summary>
internal sealed class HistoryStrategy((HistoryMethod Method, HintedArguments Arguments)[] methods) : Strategy<List<PlannedCall>>
{
    private const int NoCallsOneIn = 5;
    private const int RepeatsOneIn = 8;
    private const int MostRandomCalls = 10;
    private const int MostCallsWhenNested = 3;
    private const int LongestWalk = 30;
    private const int MissesBeforeStoppingShort = 3;

    private readonly LongRange _lengths = LongRange.Lengths(0, null);
    private readonly LongRange _branches = LongRange.Branches(methods.Length);

    internal override bool MayRecurse { get; } = Array.Exists(methods, method => method.Arguments.MayRecurse);

    internal override List<PlannedCall> Generate(ChoiceSource source)
    {
        var proposed = Propose(source.Sampler);

        // With one kind of argument throughout, a withdrawal can match a deposit, and a removal an ID that was added.
        var usesHints = source.Sampler.Random.OneIn(2);
        source.Open(GroupKind.Collection, this);
        var length = (int)source.Choose(_lengths, proposed.Count);
        source.Grow(length);
        source.Sampler.Nesting++;
        var calls = new List<PlannedCall>();
        for (var misses = 0; calls.Count < length;)
        {
            var index = calls.Count + misses < proposed.Count
                ? proposed[calls.Count + misses]
                : source.Sampler.Random.Below(methods.Length);
            if (Recovery.TryGenerate(source, inner => GenerateCall(inner, index, usesHints), out var call, out _))
            {
                calls.Add(call);
            }
            else if (++misses == MissesBeforeStoppingShort)
            {
                source.Guide?.Shorten(calls.Count);
                break;
            }
        }

        source.CloseCollection();
        return calls;
    }

    private PlannedCall GenerateCall(ChoiceSource source, int proposal, bool usesHints)
    {
        source.Open(GroupKind.Branch, this);
        var (method, arguments) = methods[source.Choose(_branches, proposal)];
        source.Sampler.OpenHistories++;
        try
        {
            // A method that loops may take as long as its argument is large.
            source.Open(GroupKind.Product, arguments);
            var values = arguments.Generate(source, usesHints || method.Call.IsGuarded);
            source.Close();
            source.Close();
            return new(method, values);
        }
        catch (DiscardException)
        {
            method.Record?.Note(hasWorked: false);
            throw;
        }
        finally
        {
            source.Sampler.OpenHistories--;
        }
    }

    private List<int> Propose(Sampler sampler)
    {
        var isNested = sampler.Nesting > 0 || sampler.Depth > 1;
        if ((MayRecurse && sampler.MustEndRecursion)
            || sampler.Size > 2000
            || sampler.Random.OneIn(isNested ? 2 : NoCallsOneIn))
        {
            return [];
        }

        // The arguments of a call could have histories whose calls have arguments, and so on.
        if (sampler.OpenHistories > (MayRecurse ? 0 : 1))
        {
            return [];
        }

        // A lock-out or a limit shows only after one call has been made many times in a row.
        if (!isNested && sampler.Random.OneIn(RepeatsOneIn))
        {
            return [.. Enumerable.Repeat(sampler.Random.Below(methods.Length), 2 + sampler.Random.Below(LongestWalk))];
        }

        var mayBranchOut = MayRecurse && isNested;
        if (!mayBranchOut && sampler.Size < 200 && sampler.Random.OneIn(2))
        {
            return Walk(sampler);
        }

        var count = 1 + sampler.Random.Below(isNested ? MostCallsWhenNested : MostRandomCalls);
        return [.. Enumerable.Range(0, count).Select(_ => ShapeSampling.Option(sampler, methods.Length))];
    }

    /// <summary>
    /// Most of the methods, in the order of their declarations. Random calls seldom pay an order and then ship it, or
    /// give a builder every part.
    /// </summary>
    private List<int> Walk(Sampler sampler)
    {
        var skippedOneIn = sampler.Random.OneIn(2) ? 3 : 10;
        var end = sampler.Random.OneIn(2) ? methods.Length : 1 + sampler.Random.Below(methods.Length);
        return [.. Enumerable.Range(0, end).Where(_ => !sampler.Random.OneIn(skippedOneIn)).TakeLast(LongestWalk)];
    }
}
