using System.Diagnostics.CodeAnalysis;
using SpecTest.Choices;
using SpecTest.Sampling;
using SpecTest.Strategies;

namespace SpecTest.Derivation;

/// <summary>
/// Goes on after a value turned out impossible to build. One subtype or method that needs such a value would otherwise
/// discard every example that happens to include it.
/// </summary>
internal static class Recovery
{
    /// <summary>
    /// False when the value was discarded. Its node has then been taken back, and another may be drawn.
    /// </summary>
    /// <param name="source">The example.</param>
    /// <param name="generate">Must open a group before anything in it can be discarded.</param>
    /// <param name="value">What it gave.</param>
    /// <param name="cause">Why it gave nothing.</param>
    public static bool TryGenerate<T>(
        ChoiceSource source,
        Func<ChoiceSource, T> generate,
        [MaybeNullWhen(false)] out T value,
        [NotNullWhen(false)] out DiscardException? cause)
    {
        var sampler = source.Sampler;
        var before = sampler.Growth;
        var open = (sampler.Nesting, sampler.Depth, sampler.Calls);
        var guide = source.Guide;
        var groups = guide is null ? null : new OpenGroups(guide);
        source.Guide = groups;
        try
        {
            value = generate(source);
            cause = null;
            return true;
        }
        catch (DiscardException discard) when (!discard.IsTooLarge)
        {
            groups?.CloseAll();
            (sampler.Nesting, sampler.Depth, sampler.Calls) = open;
            if (!source.Reject(before))
            {
                throw;
            }

            value = default;
            cause = discard;
            return false;
        }
        finally
        {
            source.Guide = guide;
        }
    }

    private sealed class OpenGroups(ChoiceGuide inner) : ForwardingGuide(inner)
    {
        private int _count;

        public override void Open(GroupKind kind, Type label)
        {
            _count++;
            base.Open(kind, label);
        }

        public override void Close()
        {
            _count--;
            base.Close();
        }

        public void CloseAll()
        {
            while (_count > 0)
            {
                Close();
            }
        }
    }
}

/// <summary>A choice among subtypes or ways, which chooses again when one cannot be built.</summary>
internal sealed class RecoveringStrategy<T>(OneOfStrategy<T> options) : Strategy<T>
{
    private const int FurtherAttempts = 5;

    private readonly Func<ChoiceSource, T> _generate = options.Generate;

    internal override bool MayRecurse => options.MayRecurse;

    internal override T Generate(ChoiceSource source)
    {
        // In a recursion that cannot be built, each level would repeat all the tries of those below it.
        if (source.Sampler.Depth > 2)
        {
            return options.Generate(source);
        }

        return Recovery.TryGenerate(source, _generate, out var value, out var cause) ? value : TryInTurn(source, cause);
    }

    /// <summary>The example's swarm may favour the very option that failed, so each gets a turn.</summary>
    private T TryInTurn(ChoiceSource source, DiscardException firstCause)
    {
        var start = source.Sampler.Random.Below(options.Count);
        for (var turn = 0; turn < FurtherAttempts; turn++)
        {
            var option = (start + turn) % options.Count;
            var generate = source.Sampler.MustEndRecursion ? _generate : inner => options.GenerateOption(inner, option);
            if (Recovery.TryGenerate(source, generate, out var value, out _))
            {
                return value;
            }
        }

        throw firstCause;
    }
}
