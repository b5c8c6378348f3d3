namespace SpecTest.Contracts.Weaver;

/// <summary>What the build tells the weaver.</summary>
internal sealed record WeaveOptions(string Assembly, IReadOnlyList<string> References, bool IsCSharp = true, string? KeyFile = null, bool IsPublicSigned = false)
{
    /// <summary>Reads lines of the form <c>name=value</c>.</summary>
    public static WeaveOptions Parse(IEnumerable<string> lines)
    {
        var values = lines.Select(line => line.Split('=', 2)).ToLookup(pair => pair[0], pair => pair[^1]);
        return new WeaveOptions(
            values["assembly"].Single(), [.. values["reference"]], values["language"].Contains("C#"), values["key"].FirstOrDefault(), values["public-sign"].Any());
    }
}
