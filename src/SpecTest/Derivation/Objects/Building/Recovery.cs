using System.Diagnostics.CodeAnalysis;
using SpecTest.Choices;
using SpecTest.Sampling;

namespace SpecTest.Derivation;

/// <summary>
/// Goes on after a value turned out impossible to build. One subtype or method that needs such a value would otherwise
/// discard every example that happens to include it.
/// </summary>
internal static class Recovery
{
    /// <summary>False when the value was discarded. Its node has then been taken back, and another may be drawn.</summary>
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
internal sealed class RecoveringStrategy<T>(Strategy<T> options) : Strategy<T>
{
    private const int Attempts = 6;

    private readonly Func<ChoiceSource, T> _generate = options.Generate;

    internal override bool MayRecurse => options.MayRecurse;

    internal override T Generate(ChoiceSource source)
    {
        // In a recursion that cannot be built, each level would repeat all the tries of those below it.
        if (source.Sampler.Depth > 2)
        {
            return options.Generate(source);
        }

        for (var attempt = 1; ; attempt++)
        {
            if (Recovery.TryGenerate(source, _generate, out var value, out var cause))
            {
                return value;
            }

            if (attempt == Attempts)
            {
                throw cause;
            }
        }
    }
}
