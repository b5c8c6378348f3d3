using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using System.Runtime.CompilerServices;
using SpecTest.Choices;

namespace SpecTest.Sampling;

/// <summary>
/// Where strategies get their choices. A strategy proposes a random value and the source has the last word. With
/// no guide, which is the hot path, the proposal stands and nothing is recorded or allocated.
/// </summary>
/// <remarks>Each strategy adds exactly one node: a single choice, or a group that it opens and closes.</remarks>
internal sealed class ChoiceSource
{
    /// <summary>The most collection elements, characters and deep recursive steps in one example.</summary>
    public const int SizeLimit = 5_000_000;

    public const int DepthLimit = 200;

    public readonly Sampler Sampler = new();

    public ChoiceGuide? Guide;

    /// <summary>
    /// Whether this example's input may be printed, so that the calls that build it are worth noting.
    /// </summary>
    public bool IsPrinted;

    /// <summary>Whether a refused value can be followed by a different one.</summary>
    public bool IsRandom => Guide is null || Guide.IsRandom;

    /// <summary>Which rules the strategies must follow. Only a stored example can ask for earlier ones.</summary>
    public ChoiceFormat Format => Guide is null ? ChoiceFormat.Latest : Guide.Format;

    /// <summary>Begins an example, which is then a pure function of the seed and the guide.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Start(ulong seed, ChoiceGuide? guide)
    {
        Sampler.Start(seed);
        Guide = guide;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Integer(LongRange range) => Choose(range, IntegerSampling.Next(Sampler, range));

    /// <summary>Adds one choice for each value.</summary>
    public void Integers<T>(LongRange range, Span<T> values)
        where T : struct, IBinaryInteger<T>
    {
        IntegerSampling.Fill(Sampler, range, values);
        for (var i = 0; Guide is not null && i < values.Length; i++)
        {
            values[i] = T.CreateTruncating(Guided(Guide, range, long.CreateTruncating(values[i])));
        }
    }

    /// <summary>One of a range of options that have no numeric meaning.</summary>
    public int Option(LongRange options) => (int)Choose(options, ShapeSampling.Option(Sampler, (int)options.Max + 1));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Choose(LongRange range, long proposal) => Guide is null ? proposal : Guided(Guide, range, proposal);

    public BigInteger Choose(IntegerRange range, BigInteger proposal) =>
        Guide is null ? proposal : ((IntegerChoice)Guide.Choose(new IntegerChoice(range, proposal))).Value;

    public double Choose(FloatRange range, double proposal) =>
        Guide is null ? proposal : ((FloatChoice)Guide.Choose(new FloatChoice(range, proposal))).Value;

    public decimal Choose(DecimalRange range, decimal proposal) =>
        Guide is null ? proposal : ((DecimalChoice)Guide.Choose(new DecimalChoice(range, proposal))).Value;

    public string Choose(TextRange range, string proposal) =>
        Guide is null ? proposal : ((TextChoice)Guide.Choose(new TextChoice(range, proposal))).Value;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Open(GroupKind kind, object strategy) => Guide?.Open(kind, strategy.GetType());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Close() => Guide?.Close();

    /// <summary>Opens a collection's group and returns its length.</summary>
    public int OpenCollection(object strategy, LongRange lengths, bool mayRecurse)
    {
        Open(GroupKind.Collection, strategy);
        var length = (int)Choose(lengths, ShapeSampling.Length(Sampler, lengths, mayRecurse));
        Grow(length);
        Sampler.Nesting++;
        return length;
    }

    public void CloseCollection()
    {
        Sampler.Nesting--;
        Close();
    }

    /// <summary>Enters a strategy that may contain itself.</summary>
    public void Descend()
    {
        Sampler.Branches = Sampler.Depth == 0 ? 0 : Sampler.Branches + 1;
        CheckDepth(++Sampler.Depth);
    }

    public void Ascend() => Sampler.Depth--;

    /// <summary>Opens the group of draws that the user's code decides on.</summary>
    public void OpenSequence(object strategy)
    {
        Open(GroupKind.Sequence, strategy);
        CheckDepth(++Sampler.Calls);
    }

    public void CloseSequence()
    {
        Sampler.Calls--;
        Close();
    }

    /// <summary>Counts elements or characters against <see cref="SizeLimit"/>.</summary>
    public void Grow(int elements)
    {
        if (elements > SizeLimit - Sampler.Size)
        {
            ThrowTooLarge($"an input grew past {SizeLimit} elements");
        }

        Sampler.Size += elements;
    }

    /// <summary>Takes back the last node, which a filter refused. Returns whether another try can differ.</summary>
    /// <param name="before">The sampler's growth before that node.</param>
    public bool Reject(Growth before)
    {
        Sampler.TryAgain(before);
        return Guide?.Reject() ?? true;
    }

    private void CheckDepth(int depth)
    {
        if (depth > 8)
        {
            Grow(1);
            if (depth > DepthLimit || !RuntimeHelpers.TryEnsureSufficientExecutionStack())
            {
                ThrowTooLarge($"a recursive strategy nested more than {depth - 1} levels deep");
            }
        }
    }

    private static long Guided(ChoiceGuide guide, LongRange range, long proposal) =>
        range.FromExact(((IntegerChoice)guide.Choose(new IntegerChoice(range.Exact, range.ToExact(proposal)))).Value);

    [DoesNotReturn]
    private static void ThrowTooLarge(string reason) => throw new DiscardException(reason, isTooLarge: true);
}
