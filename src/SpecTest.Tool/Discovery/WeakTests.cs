using SpecTest.Tool.Discovery.Metadata;

namespace SpecTest.Tool.Discovery;

/// <summary>Reads which tests cannot fail, as the generator in the SpecTest package noted when they were compiled.</summary>
internal sealed class WeakTests
{
    private readonly Dictionary<AssemblyView, ILookup<string, string>> _rules = [];

    /// <summary>Whether the generator ran at all. If not, no test is known to be weak, and none to be sound.</summary>
    public static bool AreListedIn(AssemblyView assembly) => assembly.Metadata("SpecTest.TestsChecked").Any();

    /// <summary>"it asserts nothing (STF001)", or null for a test that can fail.</summary>
    public string? WhyCannotFail(MethodView test)
    {
        var assembly = test.Type.Assembly;
        if (!_rules.TryGetValue(assembly, out var rules))
        {
            _rules[assembly] = rules = assembly.Metadata("SpecTest.CannotFail").Select(entry => entry.Split(' ', 2)).ToLookup(entry => entry[^1], entry => entry[0]);
        }

        return rules[$"{test.Type.FullName}.{test.Name}"].Select(rule => $"{Explain(rule)} ({rule})").FirstOrDefault();
    }

    private static string Explain(string rule) => rule switch
    {
        "STF001" => "it asserts nothing",
        "STF002" => "its assertions always hold",
        "STF003" => "it swallows its failures",
        _ => "it drops its assertion's outcome",
    };
}
