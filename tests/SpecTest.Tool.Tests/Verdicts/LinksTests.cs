using SpecTest.Tool.Specs;
using SpecTest.Tool.Verdicts;
using static SpecTest.Tool.Tests.Support.Samples;

namespace SpecTest.Tool.Tests.Verdicts;

public class LinksTests
{
    [Theory, Spec("TOOL-013")]
    [InlineData("PAY 001", "Error", "is not a requirement ID")]
    [InlineData("PAY-001, FR-1", "Error", "its own argument")]
    [InlineData(null, "Error", "is not a requirement ID")]
    [InlineData("FR-1", "Error", "Write pay/FR-1 or tax/FR-1.")]
    [InlineData("PAY-01", "Warning", "Did you mean PAY-001?")]
    [InlineData("taxes/FR-1", "Warning", "Did you mean tax/FR-1?")]
    public void A_citation_that_means_no_one_requirement_is_explained(string? id, string severity, string advice)
    {
        var test = Test("Split", [id]);

        var problem = Assert.Single(Links.Check(TwoFiles(), [test], test.Citations));

        Assert.Equal(severity, problem.Severity.ToString());
        Assert.Contains(advice, problem.Message);
    }

    [Fact, Spec("TOOL-014")]
    public void A_citation_on_no_test_is_warned_of() =>
        Assert.Contains("no runner executes it", Assert.Single(Links.Check(TwoFiles(), [], Test("Helper", "PAY-001").Citations)).Message);

    [Fact, Spec("TOOL-006")]
    public void Two_spellings_of_one_id_link_once() =>
        Assert.Single(Links.RequirementsOf(Test("Split", "pay-001", "pay/PAY-001").Citations, TwoFiles()));

    private static SpecCatalog TwoFiles() => new([.. Parse("**PAY-001**: a\n**FR-1**: b").Requirements, .. Parse("**FR-1**: c", "tax").Requirements]);
}
