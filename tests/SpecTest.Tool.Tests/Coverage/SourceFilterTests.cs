using Mono.Cecil;
using SpecTest.Tool.Coverage;

namespace SpecTest.Tool.Tests.Coverage;

public class SourceFilterTests
{
    [Fact]
    public void A_source_that_a_path_map_hides_is_still_counted()
    {
        using var module = WithSourcesMappedTo("/mapped/Shop.cs");

        var sites = new SourceFilter(AppContext.BaseDirectory).SitesIn(module);

        Assert.Equal(["/mapped/Shop.cs"], sites.Select(site => site.File).Distinct());
    }

    private static ModuleDefinition WithSourcesMappedTo(string path)
    {
        var module = ModuleDefinition.ReadModule(typeof(PropertyTestAttribute).Assembly.Location, new ReaderParameters { ReadSymbols = true, InMemory = true });
        foreach (var point in module.GetTypes().SelectMany(type => type.Methods).SelectMany(method => method.DebugInformation.SequencePoints))
        {
            point.Document.Url = path;
        }

        return module;
    }
}
