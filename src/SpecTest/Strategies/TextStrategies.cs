using SpecTest.Choices;
using SpecTest.Sampling;

namespace SpecTest.Strategies;

internal sealed class TextStrategy(TextRange range) : Strategy<string>
{
    internal override string Generate(ChoiceSource source)
    {
        source.Grow((int)range.Lengths.Min);
        var text = source.Choose(range, TextSampling.Next(source.Sampler, range));
        source.Grow(text.Length - (int)range.Lengths.Min);
        return text;
    }
}

/// <summary>One member of an alphabet, chosen by its index so that it shrinks in the alphabet's order.</summary>
internal sealed class CodePointStrategy<T>(Alphabet alphabet, Func<int, T> convert) : Strategy<T>
{
    private readonly LongRange _indices = LongRange.Options(alphabet.Count);

    internal override int MaxDistinct => alphabet.Count;

    internal override T Generate(ChoiceSource source)
    {
        var point = TextSampling.Character(source.Sampler, alphabet);
        return convert(source.Guide is null ? point : alphabet[(int)source.Choose(_indices, alphabet.IndexOf(point))]);
    }
}
