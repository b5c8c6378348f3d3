using System.Text;
using System.Text.RegularExpressions;
using SpecTest.Tests.Derivation.Support;

namespace SpecTest.Tests.Derivation;

[Spec("HYP-012")]
public class MatchingTests
{
    public static TheoryData<string> Patterns() =>
    [
        "", "abc", "a|b|", @"^\d{3}-\w+\s?$", @"\A[^a-z]{2,}\z", @"[]a][\]b][a-z-[aeiou]][^]]", @"\p{Lu}\P{L}\p{IsGreek}", @"\x41\u00e9\cA\t\0\101\.\\",
        "(?i)straße(?-i:x)k", "(?s).+", ".*", "(a(b|c)*)+?d{2}", "x{,2}{a}", "(?x) a + # comment\n [ ] b # end", "a(?#note)+", @"(?<q>['""])\w*\k<q>",
        @"(?<n>x|y)(a|b)\1\2", @"(?n)(a)(?<b>[bc])\1", @"\bcat\b.?", "(?!a)[ab]+(?<!a)", "(?>a*)b?", "^a$|^b$", "(?m)^a$\n^b$", "😀{1}(😀)+", @"([^\s\S]|a)",
        "(a?)*(){3}",
    ];

    [Theory]
    [MemberData(nameof(Patterns))]
    public void Generated_and_shrunk_strings_match_as_a_whole(string pattern)
    {
        var whole = new Regex($"\\A(?:{pattern}(?x)\n)\\z");

        Assert.All(Trials.GeneratedAndShrunk(Strategy.Matching(pattern)), text => Assert.Matches(whole, text));
    }

    [Theory]
    [MemberData(nameof(Patterns))]
    public void A_string_is_one_node_and_replays_to_itself(string pattern)
    {
        var strategy = Strategy.Matching(pattern);

        var runs = Enumerable.Range(0, 30).Select(seed => Trials.RecordAndReplay(strategy, (ulong)seed));

        Assert.All(runs, run => Assert.Equal((1, run.Drawn), (run.Nodes, run.Replayed)));
    }

    [Fact]
    public void Any_pattern_that_Regex_accepts_is_generated_or_refused_by_name()
    {
        var tokens = Strategy.SampledFrom(@"a B . \d \W [a-c] [^a] [ ] - ( ( ) ) (?: (?i) (?x) (?<n> (?= | * + ? {2} {1,3} { } ^ $ \b \1 \k<n> \ # \12".Split(' '));
        var patterns = Strategy.Lists(tokens, 1, 8).Select(string.Concat).Where(IsValid).Sample(600, seed: 1);

        var pairs = patterns.SelectMany(pattern => SampleOrNothing(pattern).Select(text => (pattern, text))).ToList();

        Assert.True(pairs.Count > 2000);
        Assert.All(pairs, pair => Assert.Matches($"\\A(?:{pair.pattern}(?x)\n)\\z", pair.text));
    }

    [Fact]
    public void A_dot_gives_valid_text_from_all_planes()
    {
        var texts = Strategy.Matching(".{1,3}.").Sample(500, seed: 1);

        Assert.Contains(texts, text => text.Any(char.IsSurrogate));
        Assert.All(texts, text => Assert.Equal(text, Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(text))));
    }

    [Theory]
    [InlineData(@"[A-Z]{2}-\d{3,}", "", "AA-000")]
    [InlineData(@"(\w+\.)*(com|org)", ".o", "a.org")]
    [InlineData("(ab|cd|ef)+", "ef", "ef")]
    public void A_string_shrinks_to_the_simplest_match(string pattern, string part, string expected) =>
        Assert.Equal(expected, Trials.Smallest(Strategy.Matching(pattern), text => text.Contains(part, StringComparison.Ordinal)));

    [Theory, Spec("HYP-071")]
    [InlineData("(a)?(?(1)b|c)", "conditional")]
    [InlineData("(?<o>a)(?<c-o>b)", "balancing group")]
    [InlineData("(?=abcdefgh).*", "the lookahead (?=abcdefgh)")]
    [InlineData("a^b", "the anchor ^")]
    [InlineData("a{9999999}", "longer than an example may be")]
    [InlineData("[a", "not a regular expression")]
    public void A_pattern_that_cannot_be_generated_has_its_construct_named(string pattern, string expected) =>
        Assert.Contains(expected, Assert.Throws<ConfigurationException>(() => Strategy.Matching(pattern)).Message);

    private static bool IsValid(string pattern) => Record.Exception(() => new Regex(pattern)) is null;

    private static IReadOnlyList<string> SampleOrNothing(string pattern)
    {
        try
        {
            return Strategy.Matching(pattern).Sample(5, seed: 1);
        }
        catch (ConfigurationException refusal) when (refusal.Message.Contains("no string that was tried satisfies", StringComparison.Ordinal))
        {
            return [];
        }
    }
}
