using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.Loader;
using SpecTest.Fuzzing;
using SpecTest.Tool.Coverage;
using SpecTest.Tool.Fuzzing;

namespace SpecTest.Tool.Tests.Fuzzing;

[Spec("FUZZ-001")]
public class ProbeWeaverTests
{
    private const BindingFlags Declared = BindingFlags.Instance | BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    [Theory, InlineData("Markdig"), InlineData("Mono.Cecil")]
    public void Every_method_of_a_real_library_still_compiles(string library)
    {
        var methods = Instrumented(library).GetTypes().SelectMany(type => type.GetMethods(Declared)).Where(method => method.GetMethodBody() is not null && !method.ContainsGenericParameters);

        Assert.All(methods, method => Assert.Null(Record.Exception(() => RuntimeHelpers.PrepareMethod(method.MethodHandle))));
    }

    [Fact]
    public void An_instrumented_parser_gives_the_results_of_the_original()
    {
        var toHtml = Instrumented("Markdig").GetType("Markdig.Markdown")!.GetMethods().First(method => method.Name == "ToHtml" && method.GetParameters() is [{ Name: "markdown" }, { Name: "pipeline" }, _]);

        Property.Check(Support.ReportSamples.AwkwardText, text => Equals(Markdig.Markdown.ToHtml(text), toHtml.Invoke(null, [text, null, null])), Support.ReportSamples.Seeded);
    }

    private static Assembly Instrumented(string library)
    {
        using var folder = new ModuleFolder(AppContext.BaseDirectory);
        using var image = new MemoryStream();
        var module = folder.Open(Path.Combine(AppContext.BaseDirectory, library + ".dll"));
        new ProbeWeaver(folder.Open(typeof(Probes).Assembly.Location).GetType(typeof(Probes).FullName)).Weave(module);
        module.Write(image);
        image.Position = 0;
        return new AssemblyLoadContext(library).LoadFromStream(image);
    }
}
