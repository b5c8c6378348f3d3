using SpecTest.Configuration;

namespace SpecTest.Tests.Configuration;

public class NearestSpellingTests
{
    [Theory]
    [InlineData("PAY-01", "PAY-001")]
    [InlineData("pya-002", "PAY-002")]
    [InlineData("auth_010", "AUTH-010")]
    [InlineData("REQ-LONG-AUTH-010", "AUTH-010")]
    [InlineData("SHIP-999", null)]
    [InlineData("", null)]
    public void Only_a_candidate_that_resembles_the_text_is_suggested(string text, string? expected)
    {
        var nearest = NearestSpelling.Find(text, ["PAY-001", "PAY-002", "AUTH-010"]);

        Assert.Equal(expected, nearest);
    }
}
