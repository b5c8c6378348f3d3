using System.Numerics;
using System.Reflection;
using SpecTest.Choices;
using SpecTest.Sampling;
using SpecTest.Strategies;

namespace SpecTest.Derivation;

/// <summary>
/// The values that a caller would give a parameter: a month from 1 to 12, a price of a few digits, text that matches
/// the method's own pattern. They are tried once the code has refused values from the whole range. A hint changes only
/// what is proposed, so the choices are those of the parameter's own strategy, and so are its constraints.
/// </summary>
internal sealed class ArgumentHint(ParameterInfo parameter)
{
    private const int UnhintedOneIn = 12;

    private static readonly (string Word, int Min, int Max)[] s_ranges =
    [
        ("nano", 0, 999), ("milli", 0, 999), ("month", 1, 12), ("week", 1, 52), ("day", 1, 31), ("year", 1900, 2100),
        ("hour", 0, 23), ("minute", 0, 59), ("second", 0, 59), ("percent", 0, 100), ("port", 1, 65535), ("age", 0, 100),
    ];

    private readonly string _name = parameter.Name ?? "";

    private TextHints Texts => field ??= new TextHints(parameter);

    /// <summary>Null for a type that has no everyday values, or that has hints for its own parts.</summary>
    public static ArgumentHint? For(ParameterInfo parameter)
    {
        var declared = parameter.ParameterType;
        var type = Printing.TypeFacts.Target(Spans.StoredAs(declared));
        var isNumber = !type.IsEnum && Type.GetTypeCode(type) is >= TypeCode.SByte and <= TypeCode.Decimal;
        return isNumber || type == typeof(string) ? new(parameter) : null;
    }

    public object? Generate(IStrategy strategy, ChoiceSource source, bool isAlways)
    {
        if (!isAlways && source.Sampler.Random.OneIn(UnhintedOneIn))
        {
            return strategy.GenerateBoxed(source);
        }

        var guide = source.Guide;
        source.Guide = new Suggestion(guide, this, source.Sampler);
        try
        {
            return strategy.GenerateBoxed(source);
        }
        finally
        {
            source.Guide = guide;
        }
    }

    /// <summary>Null for a choice that is not the value itself, such as whether it is null.</summary>
    private Choice? Replace(Choice proposal, ref Prng random) => proposal switch
    {
        IntegerChoice { Range.Role: IntegerRole.Number } integer =>
            Whole(ref random) is var whole && integer.Range.Contains(whole)
                ? integer.With(new BigInteger(whole))
                : integer,
        DecimalChoice number => number.Nearest(new DecimalChoice(number.Range, Amount(ref random))),
        FloatChoice number => number.Nearest(new FloatChoice(number.Range, (double)Amount(ref random))),
        TextChoice text => Texts.Next(ref random) is { } shaped ? text.With(shaped) ?? text : text,
        _ => null,
    };

    private int Whole(ref Prng random)
    {
        var (word, min, max) = Array.Find(s_ranges, range => IsNamedFor(range.Word));
        return word is not null && !random.OneIn(6)
            ? min + random.Below(max - min + 1)
            : random.Below(random.OneIn(3) ? 101 : random.OneIn(2) ? 13 : 6);
    }

    private bool IsNamedFor(string word) => _name.StartsWith(word, StringComparison.OrdinalIgnoreCase);

    private decimal Amount(ref Prng random) => random.Below(4) switch
    {
        0 => random.Below(101) / 100m,
        1 => random.Below(10_001) / 100m,
        _ => Whole(ref random),
    };

    /// <summary>Replaces the proposal for the first value that the strategy draws.</summary>
    private sealed class Suggestion(ChoiceGuide? inner, ArgumentHint hint, Sampler sampler) : ForwardingGuide(inner)
    {
        private bool _isMade;

        public override Choice Choose(Choice proposal)
        {
            var suggested = _isMade ? null : hint.Replace(proposal, ref sampler.Random);
            _isMade |= suggested is not null;
            return base.Choose(suggested ?? proposal);
        }
    }
}
