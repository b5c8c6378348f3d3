namespace SpecTest.Libraries.Tests;

public class WeakMarkTests
{
    [Fact, Spec("WEAK-007")]
    public void True_properties_pass_and_few_are_marked()
    {
        var reports = Array.ConvertAll(NaturalProperties.All, run => run());

        var failed = reports.Where(report => !report.Contains(" passed ", StringComparison.Ordinal));
        var weak = reports.Where(report => report.Contains("is weak evidence", StringComparison.Ordinal)).ToList();
        Assert.Equal(50, reports.Length);
        Assert.Empty(failed);
        Assert.True(20 * weak.Count <= reports.Length, string.Join('\n', weak));
    }
}
