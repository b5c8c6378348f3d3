using SpecTest.Configuration;

namespace SpecTest.Tests.Configuration;

[Spec("HYP-071")]
public class VariableNamesTests
{
    [Theory]
    [InlineData("SPEC_TEST_MAX_EXAMPLE", "SPEC_TEST_MAX_EXAMPLES")]
    [InlineData("SPEC_TEST_MAXEXAMPLES", "SPEC_TEST_MAX_EXAMPLES")]
    [InlineData("SPECTEST_SEED", "SPEC_TEST_SEED")]
    [InlineData("SPEC_TEST_DEADLINE_MS", "SPEC_TEST_DEADLINE")]
    [InlineData("SPEC_TEST_PROFLIE", "SPEC_TEST_PROFILE")]
    public void A_near_miss_is_named_with_the_nearest_spelling(string typed, string meant)
    {
        var error = Assert.Throws<ConfigurationException>(() => Check(typed, "5"));

        Assert.Contains($"{typed} is not a setting. Did you mean \"{meant}\"?", error.Message);
    }

    [Theory]
    [InlineData("SPEC_TEST_SEED", "5")]
    [InlineData("SPEC_TEST_JOURNAL", "folder")]
    [InlineData("SPEC_TEST_MAX_EXAMPLE", " ")]
    [InlineData("SPEC_TEST_SEED_FILE", "seeds.txt")]
    [InlineData("SPEC_TEST_", "5")]
    [InlineData("SPEC", "5")]
    public void Valid_blank_and_unrelated_variables_are_left_alone(string name, string value) => Assert.Null(Record.Exception(() => Check(name, value)));

    private static void Check(string name, string value) => VariableNames.Check(new Dictionary<string, string> { [name] = value });
}
