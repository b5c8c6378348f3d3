using SpecTest.Choices;
using SpecTest.Sampling;

namespace SpecTest.Strategies;

/// <summary>
/// As <see cref="OneOfStrategy{T}"/>, with odds of the caller's. The swarm switches no option off, as that would bend
/// the odds.
/// </summary>
/// <param name="options">The options, each with a weight above zero.</param>
internal sealed class WeightedStrategy<T>((int Weight, Strategy<T> Values)[] options) : Strategy<T>
{
    private const int GuessesAnotherEndOneIn = 8;

    private readonly LongRange _branches = LongRange.Branches(options.Length);
    private readonly Odds _all = new(options.Select(option => option.Weight));
    private readonly Odds _ends = new(options.Select(option => option.Values.MayRecurse ? 0 : option.Weight));

    internal override bool MayRecurse => _ends.Total < _all.Total;

    internal override T Generate(ChoiceSource source)
    {
        var proposal = Propose(source.Sampler);
        source.Open(GroupKind.Branch, this);
        var value = options[source.Choose(_branches, proposal)].Values.Generate(source);
        source.Close();
        return value;
    }

    private int Propose(Sampler sampler)
    {
        ref var random = ref sampler.Random;
        if (!sampler.MustEndRecursion)
        {
            return _all.Pick(ref random);
        }

        // Where no option is sure to end a recursion, the first is the best guess.
        return _ends.Total > 0 ? _ends.Pick(ref random)
            : random.OneIn(GuessesAnotherEndOneIn) ? random.Below(options.Length)
            : 0;
    }

    private sealed class Odds
    {
        private readonly int[] _weights;

        public Odds(IEnumerable<int> weights)
        {
            _weights = [.. weights];
            Total = _weights.Sum(weight => (long)weight);
        }

        public long Total { get; }

        public int Pick(ref Prng random)
        {
            var rest = (long)Math.BigMul(random.Next(), (ulong)Total, out _);
            var index = 0;
            while (rest >= _weights[index])
            {
                rest -= _weights[index++];
            }

            return index;
        }
    }
}
