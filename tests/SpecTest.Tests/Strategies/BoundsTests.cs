using System.Numerics;
using System.Text;
using SpecTest.Choices;
using SpecTest.Context;
using SpecTest.Printing;
using SpecTest.Storage;
using SpecTest.Tests.Support;

namespace SpecTest.Tests.Strategies;

public class BoundsTests
{
    private static readonly DateTime s_june = new(2020, 6, 15, 8, 0, 0, DateTimeKind.Utc);

    public static TheoryData<string> Names => [.. Cases().Keys];

    [Theory, MemberData(nameof(Names)), Spec("ENG-002")]
    public void Generated_and_shrunk_values_are_within_bounds(string name) => Assert.Empty(Cases()[name].Strays());

    [Theory, MemberData(nameof(Names)), Spec("ENG-003")]
    public void Recording_does_not_change_a_value_and_replay_rebuilds_it(string name) =>
        Assert.All(Cases()[name].PlainRecordedReplayed(), prints => Assert.Equal((prints.Plain, prints.Plain), (prints.Recorded, prints.Replayed)));

    private static Dictionary<string, ICase> Cases() => new()
    {
        ["integers"] = Case(Strategy.Integers(-7, 1000), x => x is >= -7 and <= 1000),
        ["negative integers"] = Case(Strategy.Integers(int.MinValue, -5), x => x <= -5),
        ["high ulongs"] = Case(Strategy.Integers<ulong>(min: ulong.MaxValue - 1000), x => x >= ulong.MaxValue - 1000),
        ["Int128"] = Case(Strategy.Integers<Int128>(min: 5), x => x >= 5),
        ["BigInteger"] = Case(Strategy.Integers<BigInteger>(max: -3), x => x <= -3),
        ["floats"] = Case(Strategy.Floats(0.25, 0.75), x => x is >= 0.25 and <= 0.75),
        ["non-negative floats"] = Case(Strategy.Floats(min: 0, allowInfinity: false), x => double.IsFinite(x) && !double.IsNegative(x)),
        ["floats but NaN"] = Case(Strategy.Floats(allowNaN: false), x => !double.IsNaN(x)),
        ["money"] = Case(Strategy.Decimals(0.005m, 99.999m, maxPlaces: 2), x => x is >= 0.01m and <= 99.99m && x.Scale <= 2),
        ["negative decimals"] = Case(Strategy.Decimals(max: -1.5m), x => x <= -1.5m),
        ["vast decimals"] = Case(Strategy.Decimals(min: decimal.MaxValue - 1000), x => x >= decimal.MaxValue - 1000),
        ["text"] = Case(Strategy.Text(2, 9), x => x.Length is >= 2 and <= 9 && IsValidUnicode(x)),
        ["text of one length"] = Case(Strategy.Text(20, 20), x => x.Length == 20 && IsValidUnicode(x)),
        ["an alphabet"] = Case(Strategy.Text(1, alphabet: "xé😀"), x => x.Length > 0 && x.EnumerateRunes().All(rune => rune.Value is 'x' or 'é' or 0x1F600)),
        ["only pairs"] = Case(Strategy.Text(1, 5, "😀😁"), x => x.Length is 2 or 4 && IsValidUnicode(x)),
        ["characters"] = Case(Strategy.Characters('\u00C0'), x => x >= '\u00C0' && !char.IsSurrogate(x)),
        ["lists"] = Case(Strategy.Lists(Strategy.Integers(3, 9), 2, 5), x => x.Count is >= 2 and <= 5 && x.TrueForAll(n => n is >= 3 and <= 9)),
        ["unique arrays"] = Case(Strategy.Arrays(Strategy.Integers(0, 6), 4, unique: true), x => x.Length >= 4 && x.Distinct().Count() == x.Length),
        ["dictionaries"] = Case(Strategy.Dictionaries(Strategy.Text(0, 1, "ab"), Strategy.Booleans(), 2), x => x.Count >= 2),
        ["permutations"] = Case(Strategy.Permutations(Enumerable.Range(0, 7)), x => x.Order().SequenceEqual(Enumerable.Range(0, 7))),
        ["filters"] = Case(Strategy.Integers().Where(x => x % 7 == 3), x => x % 7 == 3),
        ["dependent draws"] = Case(
            from n in Strategy.Integers(1, 9) from list in Strategy.Lists(Strategy.Integers(n, 20), n, n) select (n, list),
            x => x.list.Count == x.n && x.list.Min() >= x.n),
        ["composites"] = Case(Strategy.Composite(draw => draw.From(Strategy.Integers(draw.From(Strategy.Integers(5, 50)), 60))), x => x is >= 5 and <= 60),
        ["options"] = Case(Strategy.OneOf(Strategy.Integers(10, 20), Strategy.Integers(-900, -800)).OrNull(), x => x is null or (>= 10 and <= 20) or (>= -900 and <= -800)),
        ["date-times"] = Case(Strategy.DateTimes(s_june, s_june.AddDays(40)), x => x >= s_june && x <= s_june.AddDays(40) && x.Kind == DateTimeKind.Utc),
        ["dates"] = Case(Strategy.Dates(max: new DateOnly(1900, 2, 28)), x => x <= new DateOnly(1900, 2, 28)),
        ["instants"] = Case(Strategy.DateTimeOffsets(min: s_june), x => x >= s_june),
        ["times"] = Case(Strategy.Times(new TimeOnly(9, 0), new TimeOnly(17, 0)), x => x >= new TimeOnly(9, 0) && x <= new TimeOnly(17, 0)),
        ["durations"] = Case(Strategy.TimeSpans(max: TimeSpan.FromHours(-1)), x => x <= TimeSpan.FromHours(-1)),
    };

    private static bool IsValidUnicode(string text) => Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(text)) == text;

    private static BoundedCase<T> Case<T>(Strategy<T> strategy, Func<T, bool> isValid) => new(strategy, isValid);

    private interface ICase
    {
        List<string> Strays();

        IEnumerable<(string Plain, string Recorded, string Replayed)> PlainRecordedReplayed();
    }

    private sealed class BoundedCase<T>(Strategy<T> strategy, Func<T, bool> isValid) : ICase
    {
        /// <summary>Fails on an arbitrary third of the values, so that the shrinker tries all its passes.</summary>
        public List<string> Strays()
        {
            var seen = strategy.Sample(2000, seed: 1).ToList();
            for (ulong seed = 0; seed < 5; seed++)
            {
                Property.Run(strategy, value =>
                {
                    seen.Add(value);
                    return seen.Count < 2003 || Prng.Mix(seed, Prng.HashOf(Print(value))) % 3 != 0;
                }, Runs.Seeded with { Seed = seed });
            }

            return [.. seen.Where(value => !isValid(value)).Select(Print)];
        }

        public IEnumerable<(string Plain, string Recorded, string Replayed)> PlainRecordedReplayed() => Enumerable.Range(0, 200).Select(seed =>
        {
            var recorder = new Recorder(null);
            var (plain, recorded) = (Build((ulong)seed, null), Build((ulong)seed, recorder));
            return (plain, recorded, Build(0, new FlatReplay(ReplayToken.Decode(ReplayToken.Encode(recorder.ToTree().Flatten())))));
        }).Where(prints => prints.plain != "discarded");

        private static string Print(T value) => CSharpPrinter.Print(value, typeof(T));

        private string Build(ulong seed, ChoiceGuide? guide)
        {
            var context = new ExampleContext();
            context.Begin(seed, guide);
            try
            {
                return Print(strategy.Generate(context.Source));
            }
            catch (DiscardException)
            {
                return "discarded";
            }
        }
    }
}
